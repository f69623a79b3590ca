/* Puts bytes into a plain file: all of them, or none. Each sets errno if it fails. */
#ifndef MATCHTOP_IO_WHOLE_FILE_H
#define MATCHTOP_IO_WHOLE_FILE_H

#include <stddef.h>

#include "matchtop/io/target.h"

typedef struct {
    const char *start;
    size_t size;
} Content;

/* An old file keeps its owner, its permissions and its other names. */
bool WholeFile_write(const Target *file, Content content);
/* Fails with EEXIST if anything has that name. */
bool WholeFile_create(const char *path, Content content);
/* Tries all but the writing, and leaves nothing changed. */
bool WholeFile_could_write(const Target *file);

#endif
