/* Bytes put aside in a temporary file that has no name, so that it goes when the program does. */
#ifndef MATCHTOP_BASE_SPOOL_H
#define MATCHTOP_BASE_SPOOL_H

#include <stdbool.h>
#include <stddef.h>

#include "matchtop/base/text.h"

typedef struct {
    int file;
    size_t size;
} Spool;

/* In TMPDIR, or else /tmp. False, with nothing to close, if there is no room. */
bool Spool_write(Spool *spool, const void *bytes, size_t size);
/* The caller frees them. NULL if they cannot be read. */
void *Spool_read(const Spool *spool);
void Spool_close(Spool *spool);
/* A new file in the temporary folder that is to outlast the program; -1 if there can be none. */
int Spool_open_named(Sentence *path);

#endif
