#include "matchtop/io/compression.h"

#include <lzma.h>
#include <stdlib.h>
#include <string.h>
#include <zlib.h>

#include "matchtop/base/memory.h"

enum { CHUNK = 1 << 16, MOST_LAYERS = 3, MOST_XZ_MEMORY = 256 << 20 };

typedef struct {
    ByteStream *packed;
    z_stream gzip;
    lzma_stream xz;
    bool between_members, ended;
    uint8_t input[CHUNK];
} Unpacker;

static bool damaged(const Unpacker *unpacker, const char *kind, bool cut_short, Error *error) {
    if (!unpacker->packed->failed)
        return Error_input(error, "this %s file is %s", kind, cut_short ? "cut short" : "damaged");
    *error = unpacker->packed->error;
    return false;
}

/* A file may hold several members, and zeros after the last. */
static bool fill_from_gzip(void *state, void *bytes, size_t *size, Error *error) {
    Unpacker *unpacker = state;
    z_stream *gzip = &unpacker->gzip;
    gzip->next_out = bytes;
    gzip->avail_out = (uInt)(*size < CHUNK ? *size : CHUNK);
    while (gzip->next_out == bytes && !unpacker->ended) {
        if (gzip->avail_in == 0) {
            gzip->next_in = unpacker->input;
            gzip->avail_in = (uInt)ByteStream_read(unpacker->packed, unpacker->input, CHUNK);
            unpacker->ended =
                gzip->avail_in == 0 && unpacker->between_members && !unpacker->packed->failed;
        }
        if (unpacker->ended)
            break;
        if (unpacker->between_members && gzip->avail_in && *gzip->next_in == 0) {
            gzip->next_in++;
            gzip->avail_in--;
            continue;
        }
        const int result = inflate(gzip, Z_NO_FLUSH);
        unpacker->between_members = result == Z_STREAM_END;
        if (result == Z_MEM_ERROR)
            Memory_exhausted();
        if (result == Z_STREAM_END)
            inflateReset(gzip);
        else if (result != Z_OK)
            return damaged(unpacker, "gzip", result == Z_BUF_ERROR, error);
    }
    *size = (size_t)(gzip->next_out - (Bytef *)bytes);
    return true;
}

static bool fill_from_xz(void *state, void *bytes, size_t *size, Error *error) {
    Unpacker *unpacker = state;
    lzma_stream *xz = &unpacker->xz;
    xz->next_out = bytes;
    xz->avail_out = *size;
    while (xz->next_out == bytes && !unpacker->ended) {
        if (xz->avail_in == 0) {
            xz->next_in = unpacker->input;
            xz->avail_in = ByteStream_read(unpacker->packed, unpacker->input, CHUNK);
        }
        const lzma_ret result = lzma_code(xz, xz->avail_in ? LZMA_RUN : LZMA_FINISH);
        unpacker->ended = result == LZMA_STREAM_END && !unpacker->packed->failed;
        if (result == LZMA_MEM_ERROR)
            Memory_exhausted();
        if (result == LZMA_MEMLIMIT_ERROR)
            return Error_input(error, "this xz file needs over %d MB to unpack; use xz -d first",
                               MOST_XZ_MEMORY >> 20);
        if (result != LZMA_OK && !unpacker->ended)
            return damaged(unpacker, "xz", result == LZMA_BUF_ERROR, error);
    }
    *size -= xz->avail_out;
    return true;
}

static void close_unpacker(void *state) {
    Unpacker *unpacker = state;
    inflateEnd(&unpacker->gzip);
    lzma_end(&unpacker->xz);
    ByteStream_close(unpacker->packed);
    free(unpacker);
}

/* The end of a file that is cut short is any number, but few are within deflate's reach. */
static uint64_t stated_gzip_size(const ByteStream *packed) {
    enum { BEST_RATIO = 1032 };
    uint8_t end[4];
    if (!ByteStream_peek_back(packed, sizeof end, end, sizeof end))
        return 0;
    const uint32_t size = (uint32_t)end[3] << 24 | (uint32_t)(end[2] << 16 | end[1] << 8 | end[0]);
    return ByteStream_peek_back(packed, size / BEST_RATIO, end, 0) ? size : 0;
}

static uint64_t stated_xz_size(const ByteStream *packed) {
    uint8_t bytes[CHUNK];
    lzma_stream_flags footer;
    lzma_index *index = NULL;
    uint64_t memory = MOST_XZ_MEMORY;
    size_t position = 0;
    if (!ByteStream_peek_back(packed, LZMA_STREAM_HEADER_SIZE, bytes, LZMA_STREAM_HEADER_SIZE) ||
        lzma_stream_footer_decode(&footer, bytes) != LZMA_OK || footer.backward_size > CHUNK)
        return 0;
    const size_t length = (size_t)footer.backward_size;
    if (!ByteStream_peek_back(packed, LZMA_STREAM_HEADER_SIZE + length, bytes, length) ||
        lzma_index_buffer_decode(&index, &memory, NULL, bytes, &position, length) != LZMA_OK)
        return 0;
    const uint64_t size = lzma_index_uncompressed_size(index);
    lzma_index_end(index, NULL);
    return size;
}

static ByteStream *unpack(ByteStream *packed, bool gzip) {
    enum { GZIP_ONLY = 16 };
    Unpacker *unpacker = Memory_zeroed(1, sizeof *unpacker);
    unpacker->packed = packed;
    if (gzip ? inflateInit2(&unpacker->gzip, MAX_WBITS + GZIP_ONLY) != Z_OK
             : lzma_stream_decoder(&unpacker->xz, MOST_XZ_MEMORY, LZMA_CONCATENATED) != LZMA_OK)
        Memory_exhausted();
    const uint64_t size = gzip ? stated_gzip_size(packed) : stated_xz_size(packed);
    ByteStream *stream = ByteStream_unpacking(
        (ByteSource){gzip ? fill_from_gzip : fill_from_xz, close_unpacker, unpacker}, size,
        packed->most);
    if (gzip && size > packed->most)
        Error_add_prefix(&stream->error, "either it is cut short or, ");
    return stream;
}

ByteStream *Compression_open(ByteStream *stream, Label *layers) {
    *layers = (Label){""};
    for (int layer = 0; layer < MOST_LAYERS && !stream->failed; layer++) {
        const bool gzip = ByteStream_starts(stream, "\037\213");
        if (!gzip && !ByteStream_starts(stream, "\3757zXZ"))
            break;
        stream = unpack(stream, gzip);
        *layers = Label_of("%s%s%.40s", gzip ? "gzip" : "xz", layer ? ", then " : "", layers->text);
    }
    return stream;
}

size_t Compression_plain_length(const char *path) {
    const bool packed = Text_ends_any_case(path, ".gz") || Text_ends_any_case(path, ".xz");
    return strlen(path) - (packed ? strlen(".gz") : 0);
}

bool Compression_has_extension(const char *path, const char *extension) {
    const size_t length = Compression_plain_length(path);
    const size_t wanted = strlen(extension);
    return length >= wanted &&
           Text_same_any_case(Label_of("%.*s", (int)wanted, path + length - wanted).text,
                              extension);
}
