#include "matchtop/ui/terminal/pictures/kitty.h"

#include <stdlib.h>
#include <string.h>
#include <zlib.h>

#include "matchtop/base/memory.h"

/* The next level takes twice as long. */
enum { LEVEL = 3 };
enum { CHUNK_BYTES = 4096 / 4 * 3, ROOM = 1 << 16 };

/* The protocol wants red, green, blue and opacity, not multiplied. */
static void straighten(const uint32_t *pixels, size_t count, uint8_t *bytes) {
    uint8_t straight[4] = {0};
    uint32_t last = 0;
    for (size_t i = 0; i < count; i++) {
        if (pixels[i] != last) {
            last = pixels[i];
            const uint32_t opacity = last >> 24;
            for (int channel = 0; channel < 3; channel++)
                straight[channel] =
                    (uint8_t)(opacity ? ((last >> (16 - 8 * channel) & 0xFF) * 255 + opacity / 2) /
                                            opacity
                                      : 0);
            straight[3] = (uint8_t)opacity;
        }
        memcpy(bytes + 4 * i, straight, 4);
    }
}

static Buffer deflated(Raster raster) {
    Buffer packed = {0};
    z_stream stream = {0};
    const size_t width = (size_t)raster.width;
    uint8_t *row = Memory_resize(NULL, width, 4);
    if (deflateInit(&stream, LEVEL) != Z_OK)
        Memory_exhausted();
    for (int y = 0; y < raster.height; y++) {
        straighten(raster.pixels + (size_t)y * (size_t)raster.stride, width, row);
        stream.next_in = row;
        stream.avail_in = (uInt)(4 * width);
        do {
            stream.next_out = (Bytef *)Buffer_room(&packed, ROOM);
            stream.avail_out = ROOM;
            deflate(&stream, y + 1 == raster.height ? Z_FINISH : Z_NO_FLUSH);
            Buffer_cut(&packed, packed.size + ROOM - stream.avail_out);
        } while (stream.avail_out == 0);
    }
    deflateEnd(&stream);
    free(row);
    return packed;
}

static void add_base64(Buffer *out, const uint8_t *bytes, size_t size) {
    static const char DIGITS[] =
        "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/=";
    enum { PADDING = 64 };
    char *text = Buffer_room(out, (size + 2) / 3 * 4);
    for (size_t start = 0; start < size; start += 3) {
        uint32_t group = 0;
        for (size_t i = start; i < start + 3; i++)
            group = group << 8 | (i < size ? bytes[i] : 0U);
        for (size_t i = 0; i < 4; i++)
            *text++ = DIGITS[start + i > size ? PADDING : group >> (18 - 6 * i) & 63];
    }
    Buffer_cut(out, (size_t)(text - out->bytes));
}

void Kitty_encode(Buffer *out, Raster raster, Size cells, uint32_t id) {
    const Buffer packed = deflated(raster);
    for (size_t start = 0; start < packed.size; start += CHUNK_BYTES) {
        const bool more = start + CHUNK_BYTES < packed.size;
        Buffer_add_text(out, "\033_G");
        if (start == 0)
            Buffer_add_text(out,
                            Label_of("a=T,f=32,o=z,s=%d,v=%d,c=%d,r=%d,i=%u,C=1,q=2,", raster.width,
                                     raster.height, cells.width, cells.height, id)
                                .text);
        Buffer_add_text(out, more ? "m=1;" : "m=0;");
        add_base64(out, (const uint8_t *)packed.bytes + start,
                   more ? CHUNK_BYTES : packed.size - start);
        Buffer_add_text(out, "\033\\");
    }
    free(packed.bytes);
}

void Kitty_delete(Buffer *out, uint32_t id) {
    Buffer_add_text(out, Label_of("\033_Ga=d,d=I,i=%u,q=2\033\\", id).text);
}
