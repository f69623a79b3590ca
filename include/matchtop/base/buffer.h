/* Bytes that grow, with a NUL after them. */
#ifndef MATCHTOP_BASE_BUFFER_H
#define MATCHTOP_BASE_BUFFER_H

#include <stddef.h>

/* Starts zeroed. */
typedef struct {
    char *bytes;
    size_t size, capacity;
} Buffer;

/* Where up to `size` more bytes can go; Buffer_cut then says how many there are in all. */
char *Buffer_room(Buffer *buffer, size_t size);
void Buffer_cut(Buffer *buffer, size_t size);
void Buffer_add(Buffer *buffer, const void *bytes, size_t size);
void Buffer_add_text(Buffer *buffer, const char *text);
/* Replaces all that it holds, and returns its bytes. */
char *Buffer_set(Buffer *buffer, const void *bytes, size_t size);
void Buffer_drop_first(Buffer *buffer, size_t size);

#endif
