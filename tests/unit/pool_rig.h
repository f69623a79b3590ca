/* Pools from text in memory, described in a line. */
#ifndef MATCHTOP_TESTS_POOL_RIG_H
#define MATCHTOP_TESTS_POOL_RIG_H

#include "matchtop/formats/pool/pool_file.h"

/* The ids, altruists' with a star; the arcs, as "0>1 a0>1"; then each notice after a bar. */
Sentence PoolRig_describe(const Pool *pool);
/* That, or the error. The file is called "f". */
Sentence PoolRig_read(const char *text);

/* A text, and what its description must hold. */
typedef struct {
    const char *text, *expected;
} PoolCase;

void PoolRig_expect(const PoolCase *cases, size_t count);

#endif
