/* Allocation that never returns NULL: without memory the program says so and exits with 1. */
#ifndef MATCHTOP_BASE_MEMORY_H
#define MATCHTOP_BASE_MEMORY_H

#include <stddef.h>

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

_Noreturn void Memory_exhausted(void);
/* Passes on what a library allocated, or exits if that is NULL. */
void *Memory_checked(void *block) __attribute__((returns_nonnull));
void *Memory_zeroed(size_t count, size_t size) __attribute__((returns_nonnull));
void *Memory_resize(void *block, size_t count, size_t size) __attribute__((returns_nonnull));
/* Makes room for `needed` items, at least doubling *capacity when it has to grow. */
void *Memory_reserve(void *block, size_t *capacity, size_t needed, size_t size)
    __attribute__((returns_nonnull));
char *Memory_text(const char *text) __attribute__((returns_nonnull));

#endif
