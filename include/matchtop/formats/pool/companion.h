/* A second file that lies beside a pool's and has its name, such as a .dat. */
#ifndef MATCHTOP_FORMATS_POOL_COMPANION_H
#define MATCHTOP_FORMATS_POOL_COMPANION_H

#include "matchtop/formats/pool/format.h"

typedef struct {
    char *path;
    TextStream *text; /* NULL if there is none to read */
} Companion;

/* It may be compressed. One that is empty or a Git LFS pointer is passed over, with a notice that
 * ends in `loss`. */
Companion Companion_open(const PoolSource *source, const char *extension, const char *loss);
/* Returns `valid`, unless the file could not be read whole. */
bool Companion_close(Companion *companion, bool valid, Error *error);

#endif
