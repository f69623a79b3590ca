/* A short checksum, to tell whether something has changed. It starts from 0 or from another. */
#ifndef MATCHTOP_BASE_DIGEST_H
#define MATCHTOP_BASE_DIGEST_H

#include <stddef.h>
#include <stdint.h>

#define DIGEST_NUMBERS(digest, ...)                                                                \
    Digest_bytes(digest, (const double[]){__VA_ARGS__}, sizeof((const double[]){__VA_ARGS__}))

uint32_t Digest_bytes(uint32_t digest, const void *bytes, size_t size);
uint32_t Digest_text(uint32_t digest, const char *text);

#endif
