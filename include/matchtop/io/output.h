/* Files written whole or not at all. */
#ifndef MATCHTOP_IO_OUTPUT_H
#define MATCHTOP_IO_OUTPUT_H

#include <stdio.h>

#include "matchtop/base/text.h"

/* Collects a file's content in memory. Must not move while open. */
typedef struct {
    FILE *stream;
    char *bytes;
    size_t size;
} Output;

typedef enum { OUTPUT_REPLACE, OUTPUT_NEVER_REPLACE } OutputMode;

void Output_open(Output *output);
/* Writes to `path`, or to standard output for NULL or "-", and frees the content. */
bool Output_commit(Output *output, const char *path, OutputMode mode, Error *error);
void Output_discard(Output *output);
/* Fails early, before a long computation, if `path` could not be written. */
bool Output_check(const char *path, Error *error);
/* "STEM-N" with the least N for which no file has any of the extensions, which end in NULL. */
Label Output_unused_name(const char *stem, const char *const *extensions);

#endif
