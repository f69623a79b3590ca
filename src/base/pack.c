#include "matchtop/base/pack.h"

#include <string.h>

#include "matchtop/base/memory.h"

enum { WORD = sizeof(uint64_t), LONGEST_RUN = UINT8_MAX };

static uint8_t *room_for(Pack *pack, size_t size) {
    if (!pack->reading && pack->size + size > pack->capacity)
        pack->bytes = Memory_reserve(pack->bytes, &pack->capacity, pack->size + size, 1);
    return pack->bytes + pack->size;
}

void Pack_bytes(Pack *pack, void *data, size_t size) {
    if (size == 0)
        return;
    uint8_t *at = room_for(pack, size);
    memcpy(pack->reading ? data : at, pack->reading ? at : data, size);
    pack->size += size;
}

uint32_t Pack_number(Pack *pack, uint32_t number) {
    uint8_t *at = room_for(pack, 2 * sizeof(uint16_t));
    uint16_t halves[2] = {(uint16_t)(number << 1 | (number > INT16_MAX)), (uint16_t)(number >> 15)};
    if (pack->reading) {
        memcpy(&halves[0], at, sizeof *halves);
        halves[1] = 0;
        if (halves[0] & 1)
            memcpy(&halves[1], at + sizeof *halves, sizeof *halves);
    } else {
        memcpy(at, halves, sizeof halves);
    }
    pack->size += sizeof *halves << (halves[0] & 1);
    return (uint32_t)halves[0] >> 1 | (uint32_t)halves[1] << 15;
}

static bool is_zero(const uint8_t *bytes) {
    uint64_t word = 0;
    memcpy(&word, bytes, WORD);
    return word == 0;
}

/* A word is a mask of its bytes that are not 0, and then those bytes. After a mask of 0 comes the
 * number of words that are 0. */
static uint8_t *write_words(uint8_t *out, const uint8_t *data, const uint8_t *end) {
    while (data < end) {
        uint8_t *mask = out++;
        unsigned zeros = 0;
        for (; data < end && zeros < LONGEST_RUN && is_zero(data); data += WORD)
            zeros++;
        unsigned bits = 0;
        for (unsigned i = 0; zeros == 0 && i < WORD; i++, data++) {
            *out = *data;
            out += *data != 0;
            bits |= (unsigned)(*data != 0) << i;
        }
        *mask = (uint8_t)bits;
        if (zeros)
            *out++ = (uint8_t)zeros;
    }
    return out;
}

/* Memory that is zero already is left untouched, so that it takes no pages. */
static uint8_t *read_words(uint8_t *in, uint8_t *data, const uint8_t *end) {
    while (data < end) {
        const unsigned mask = *in++;
        for (unsigned zeros = mask ? 0 : *in++; zeros > 0; zeros--, data += WORD)
            if (!is_zero(data))
                memset(data, 0, WORD);
        for (unsigned i = 0; mask && i < WORD; i++)
            *data++ = mask >> i & 1 ? *in++ : 0;
    }
    return in;
}

void Pack_sparse(Pack *pack, void *data, size_t size) {
    if (size >= WORD) {
        uint8_t *end = (uint8_t *)data + size / WORD * WORD;
        uint8_t *at = room_for(pack, size + size / WORD + 1);
        pack->size =
            (size_t)((pack->reading ? read_words(at, data, end) : write_words(at, data, end)) -
                     pack->bytes);
        data = end;
    }
    Pack_bytes(pack, data, size % WORD);
}
