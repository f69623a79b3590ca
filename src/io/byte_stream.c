#include "matchtop/io/byte_stream.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "matchtop/base/memory.h"
#include "matchtop/base/text.h"

static void refuse_size(ByteStream *stream) {
    stream->failed = !Error_input(&stream->error, "%sthe file is over the limit of %zu MB",
                                  stream->unpacked ? "unpacked, " : "", stream->most >> 20);
}

static size_t pull(ByteStream *stream, char *bytes, size_t size) {
    size_t total = 0;
    while (total < size && !stream->ended && !stream->failed) {
        size_t got = size - total;
        stream->failed =
            !stream->source.fill(stream->source.state, bytes + total, &got, &stream->error);
        if (stream->failed)
            break;
        stream->ended = got == 0;
        total += got;
        stream->taken += got;
        if (stream->taken > stream->most)
            refuse_size(stream);
    }
    return total;
}

static ByteStream *new_stream(ByteSource source, size_t most) {
    ByteStream *stream = Memory_zeroed(1, sizeof *stream);
    stream->source = source;
    stream->most = most;
    stream->descriptor = -1;
    return stream;
}

static ByteStream *start(ByteStream *stream, uint64_t stated_size) {
    if (stated_size > stream->most)
        refuse_size(stream);
    stream->head_size = pull(stream, stream->head, BYTE_STREAM_HEAD);
    return stream;
}

static bool unreadable(Error *error) {
    return Error_input(error, "cannot read it: %s", strerror(errno));
}

static bool fill_from_file(void *state, void *bytes, size_t *size, Error *error) {
    const ssize_t got = read(*(int *)state, bytes, *size);
    *size = (size_t)got;
    return got >= 0 || unreadable(error);
}

static void close_file(void *state) {
    if (*(int *)state >= 0)
        close(*(int *)state);
    free(state);
}

ByteStream *ByteStream_of_file(const char *path, size_t most) {
    int *descriptor = Memory_zeroed(1, sizeof *descriptor);
    ByteStream *stream = new_stream((ByteSource){fill_from_file, close_file, descriptor}, most);
    struct stat status = {0};
    *descriptor = open(path, O_RDONLY | O_NOCTTY | O_CLOEXEC);
    if (*descriptor < 0 || fstat(*descriptor, &status) != 0)
        stream->failed = !unreadable(&stream->error);
    else if (S_ISREG(status.st_mode))
        stream->descriptor = *descriptor;
    return start(stream, (uint64_t)status.st_size);
}

typedef struct {
    const char *next;
    size_t left;
} Remainder;

static bool fill_from_memory(void *state, void *bytes, size_t *size, Error *error) {
    (void)error;
    Remainder *rest = state;
    *size = *size < rest->left ? *size : rest->left;
    if (*size) {
        memcpy(bytes, rest->next, *size);
        *rest = (Remainder){rest->next + *size, rest->left - *size};
    }
    return true;
}

ByteStream *ByteStream_of_memory(const void *bytes, size_t size, size_t most) {
    Remainder *rest = Memory_zeroed(1, sizeof *rest);
    *rest = (Remainder){bytes, size};
    return start(new_stream((ByteSource){fill_from_memory, free, rest}, most), size);
}

ByteStream *ByteStream_unpacking(ByteSource source, uint64_t stated_size, size_t most) {
    ByteStream *stream = new_stream(source, most);
    stream->unpacked = true;
    return start(stream, stated_size);
}

void ByteStream_close(ByteStream *stream) {
    stream->source.close(stream->source.state);
    free(stream);
}

size_t ByteStream_read(ByteStream *stream, void *bytes, size_t size) {
    const size_t left = stream->head_size - stream->head_given;
    const size_t early = left < size ? left : size;
    memcpy(bytes, stream->head + stream->head_given, early);
    stream->head_given += early;
    return early + pull(stream, (char *)bytes + early, size - early);
}

bool ByteStream_read_rest(ByteStream *stream, Buffer *buffer) {
    enum { CHUNK = 1 << 16 };
    for (size_t got = CHUNK; got == CHUNK; Buffer_cut(buffer, buffer->size + got))
        got = ByteStream_read(stream, Buffer_room(buffer, CHUNK), CHUNK);
    return !stream->failed;
}

bool ByteStream_peek_back(const ByteStream *stream, size_t back, void *bytes, size_t size) {
    struct stat status;
    return stream->descriptor >= 0 && fstat(stream->descriptor, &status) == 0 &&
           (uint64_t)status.st_size >= back &&
           pread(stream->descriptor, bytes, size, status.st_size - (off_t)back) == (ssize_t)size;
}

bool ByteStream_starts(const ByteStream *stream, const char *mark) {
    return Text_starts(stream->head, mark);
}
