/* Stands in for easel.c in a build without cairo. */
#include "matchtop/chart/easel.h"

bool Easel_is_built_in(void) {
    return false;
}

Easel *Easel_new(void) {
    return NULL;
}

void Easel_free(Easel *easel) {
    (void)easel;
}

Raster Easel_paint(Easel *easel, const Inset *inset, const Theme *theme, Size cell, int height) {
    (void)easel;
    (void)inset;
    (void)theme;
    (void)cell;
    (void)height;
    return (Raster){0};
}
