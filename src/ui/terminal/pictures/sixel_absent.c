/* Stands in for sixel.c in a build without libsixel. */
#include "matchtop/ui/terminal/pictures/sixel.h"

bool Sixel_is_built_in(void) {
    return false;
}

void Sixel_encode(Buffer *out, Raster raster, const Medium *medium) {
    (void)out;
    (void)raster;
    (void)medium;
}
