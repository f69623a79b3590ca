#include "matchtop/ui/terminal/pictures/sixel.h"

#include <sixel.h>
#include <stdlib.h>

#include "matchtop/base/memory.h"
#include "matchtop/base/number.h"
#include "matchtop/ui/terminal/pictures/indexed.h"

/* libsixel has no way to give the second parameter, by which unset pixels stay as they are. */
#define OPENING "\033P0;1;0"

bool Sixel_is_built_in(void) {
    return true;
}

/* NOLINTNEXTLINE(readability-non-const-parameter): libsixel sets the type */
static int collect(char *bytes, int size, void *out) {
    Buffer_add(out, bytes, (size_t)size);
    return size;
}

void Sixel_encode(Buffer *out, Raster raster, const Medium *medium) {
    const Indexed indexed =
        Indexed_of(raster, medium->theme.colours[INK_BACKGROUND], medium->registers);
    unsigned char palette[3 * INDEXED_MOST_COLOURS];
    for (int i = 0; i < 3 * INDEXED_MOST_COLOURS; i++)
        palette[i] = (unsigned char)Colour_channel(indexed.colours[i / 3], i % 3);
    /* With two colours, one of them clear, libsixel would define neither. */
    const int count = Number_max(indexed.count, 3);
    sixel_dither_t *dither = NULL;
    sixel_output_t *output = NULL;
    if (SIXEL_FAILED(sixel_dither_new(&dither, count, NULL)) ||
        SIXEL_FAILED(sixel_output_new(&output, collect, out, NULL)))
        Memory_exhausted();
    sixel_dither_set_palette(dither, palette);
    sixel_dither_set_pixelformat(dither, SIXEL_PIXELFORMAT_PAL8);
    if (!medium->is_opaque)
        sixel_dither_set_transparent(dither, 0);
    sixel_output_set_skip_dcs_envelope(output, 1);
    sixel_output_set_palette_type(output, SIXEL_PALETTETYPE_RGB);
    sixel_output_set_encode_policy(output, medium->is_opaque ? SIXEL_ENCODEPOLICY_SIZE
                                                             : SIXEL_ENCODEPOLICY_FAST);
    Buffer_add_text(out, OPENING);
    if (SIXEL_FAILED(sixel_encode(indexed.pixels, raster.width, raster.height, 1, dither, output)))
        Memory_exhausted();
    Buffer_add_text(out, "\033\\");
    sixel_output_unref(output);
    sixel_dither_unref(dither);
    free(indexed.pixels);
}
