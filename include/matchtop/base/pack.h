/* State as compact bytes in memory. One function does both ways for each kind of state, so that
 * what is read cannot drift from what was written. */
#ifndef MATCHTOP_BASE_PACK_H
#define MATCHTOP_BASE_PACK_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Starts zeroed, for writing. */
typedef struct {
    uint8_t *bytes;
    size_t size, capacity;
    bool reading; /* then `size` is how much has been read */
} Pack;

/* As they are. */
void Pack_bytes(Pack *pack, void *data, size_t size);
/* For data that is mostly zeros. */
void Pack_sparse(Pack *pack, void *data, size_t size);
/* A number below 2^31. Returns it, and ignores `number` when reading. It takes two bytes if it is
 * below 32,768. */
uint32_t Pack_number(Pack *pack, uint32_t number);

#define PACK(pack, object) Pack_sparse(pack, &(object), sizeof(object))

#endif
