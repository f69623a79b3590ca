#include "matchtop/chart/easel.h"

#include <stdlib.h>
#include <string.h>

#include "matchtop/base/memory.h"
#include "matchtop/chart/inset_painter.h"

struct Easel {
    Lettering *lettering;
    uint32_t *pixels;
    size_t capacity;
};

bool Easel_is_built_in(void) {
    return true;
}

Easel *Easel_new(void) {
    Easel *easel = Memory_zeroed(1, sizeof *easel);
    easel->lettering = Lettering_new(NULL);
    return easel;
}

void Easel_free(Easel *easel) {
    Lettering_close(easel->lettering);
    free(easel->pixels);
    free(easel);
}

Raster Easel_paint(Easel *easel, const Inset *inset, const Theme *theme, Size cell, int height) {
    const int width = inset->rect.width * cell.width;
    const size_t count = (size_t)width * (size_t)height;
    easel->pixels = Memory_reserve(easel->pixels, &easel->capacity, count, sizeof(uint32_t));
    memset(easel->pixels, 0, count * sizeof(uint32_t));
    cairo_surface_t *surface = cairo_image_surface_create_for_data(
        (unsigned char *)easel->pixels, CAIRO_FORMAT_ARGB32, width, height, 4 * width);
    const Painter painter = {cairo_create(surface), easel->lettering, theme};
    const Raster raster = {easel->pixels, width, height, width};
    Lettering_move(easel->lettering, painter.cairo);
    InsetPainter_paint(&painter, inset, cell, &raster);
    cairo_destroy(painter.cairo);
    cairo_surface_destroy(surface);
    return raster;
}
