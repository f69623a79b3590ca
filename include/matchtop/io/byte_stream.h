/* Bytes from a file, from memory or out of other bytes, up to a limit. */
#ifndef MATCHTOP_IO_BYTE_STREAM_H
#define MATCHTOP_IO_BYTE_STREAM_H

#include <stdint.h>

#include "matchtop/base/buffer.h"
#include "matchtop/base/error.h"

#define BYTE_STREAM_HEAD 512
/* How an .xlsx starts, and an .xls. */
#define MARK_OF_ZIP "PK\3\4"
#define MARK_OF_OLD_OFFICE "\xD0\xCF\x11\xE0"

typedef struct {
    /* Lowers *size to what it gave, which is 0 only at the end. */
    bool (*fill)(void *state, void *bytes, size_t *size, Error *error);
    void (*close)(void *state);
    void *state;
} ByteSource;

/* After a failure it seems to have ended, so whoever reaches the end must look at `failed`. */
typedef struct {
    ByteSource source;
    size_t most, taken;
    size_t head_size, head_given;
    int descriptor; /* of a plain file, or -1 */
    Error error;    /* without the file's name */
    bool unpacked, ended, failed;
    char head[BYTE_STREAM_HEAD + 1]; /* its start, with zeros after, to tell its kind by */
} ByteStream;

/* These never return NULL. `most` is a whole number of MB. */
ByteStream *ByteStream_of_file(const char *path, size_t most);
/* Borrows the bytes. */
ByteStream *ByteStream_of_memory(const void *bytes, size_t size, size_t most);
/* Refuses at once if what the source says of its own size, or 0, is too much. */
ByteStream *ByteStream_unpacking(ByteSource source, uint64_t stated_size, size_t most);
void ByteStream_close(ByteStream *stream);

/* Gives fewer than `size` only at the end. */
size_t ByteStream_read(ByteStream *stream, void *bytes, size_t size);
bool ByteStream_read_rest(ByteStream *stream, Buffer *buffer);
/* Reads from `back` bytes before the end of a plain file, without moving on. */
bool ByteStream_peek_back(const ByteStream *stream, size_t back, void *bytes, size_t size);
bool ByteStream_starts(const ByteStream *stream, const char *mark);

#endif
