/* Output that is collected in memory, and then written whole or not at all. */
#ifndef MATCHTOP_IO_OUTPUT_H
#define MATCHTOP_IO_OUTPUT_H

#include <stdio.h>

#include "matchtop/base/text.h"

/* Must not move while open. */
typedef struct {
    FILE *stream;
    char *bytes;
    size_t size;
} Output;

typedef enum {
    OUTPUT_REPLACE,
    OUTPUT_RESULT, /* replaces too, and if it cannot, is put in the temporary folder, not lost */
    OUTPUT_NEVER_REPLACE
} OutputMode;

void Output_open(Output *output);
/* Writes to `path`, or to standard output for NULL or "-", and frees the content. */
bool Output_commit(Output *output, const char *path, OutputMode mode, Error *error);
/* The same to STEM-N with the first of the extensions, which end in NULL. N is the least for which
 * no file has any of them. `name` is left without an extension. */
bool Output_commit_numbered(Output *output, const char *stem, const char *const *extensions,
                            Label *name, Error *error);
void Output_discard(Output *output);
/* Fails early, before a long computation, if `path` could not be written. */
bool Output_check(const char *path, Error *error);
/* Also if it is a workbook, whose owner expects a sheet and not its loss. */
bool Output_check_text(const char *path, Error *error);

#endif
