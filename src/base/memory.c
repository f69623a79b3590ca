#include "matchtop/base/memory.h"

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void Memory_exhausted(void) {
    fputs("matchtop: out of memory; try a smaller market, pool or run\n", stderr);
    exit(EXIT_FAILURE);
}

void *Memory_checked(void *block) {
    if (!block)
        Memory_exhausted();
    return block;
}

void *Memory_zeroed(size_t count, size_t size) {
    return Memory_checked(calloc(count ? count : 1, size));
}

void *Memory_resize(void *block, size_t count, size_t size) {
    if (count > PTRDIFF_MAX / size)
        Memory_exhausted();
    return Memory_checked(realloc(block, count ? count * size : 1));
}

void *Memory_reserve(void *block, size_t *capacity, size_t needed, size_t size) {
    if (block && needed <= *capacity)
        return block;
    *capacity = needed > 2 * *capacity ? needed : 2 * *capacity;
    return Memory_resize(block, *capacity, size);
}

char *Memory_text(const char *text) {
    return Memory_checked(strdup(text));
}
