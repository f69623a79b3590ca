#include "matchtop/base/buffer.h"

#include <string.h>

#include "matchtop/base/memory.h"

char *Buffer_room(Buffer *buffer, size_t size) {
    if (buffer->size + size >= buffer->capacity)
        buffer->bytes =
            Memory_reserve(buffer->bytes, &buffer->capacity, buffer->size + size + 1, 1);
    return buffer->bytes + buffer->size;
}

void Buffer_cut(Buffer *buffer, size_t size) {
    buffer->size = size;
    *Buffer_room(buffer, 0) = '\0';
}

void Buffer_add(Buffer *buffer, const void *bytes, size_t size) {
    if (size)
        memcpy(Buffer_room(buffer, size), bytes, size);
    Buffer_cut(buffer, buffer->size + size);
}

char *Buffer_set(Buffer *buffer, const void *bytes, size_t size) {
    buffer->size = 0;
    Buffer_add(buffer, bytes, size);
    return buffer->bytes;
}

void Buffer_drop_first(Buffer *buffer, size_t size) {
    if (size)
        memmove(buffer->bytes, buffer->bytes + size, buffer->size - size);
    Buffer_cut(buffer, buffer->size - size);
}

void Buffer_add_text(Buffer *buffer, const char *text) {
    Buffer_add(buffer, text, strlen(text));
}
