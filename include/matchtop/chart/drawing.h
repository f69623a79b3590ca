/* The ways in which a chart gets onto the screen. */
#ifndef MATCHTOP_CHART_DRAWING_H
#define MATCHTOP_CHART_DRAWING_H

#include "matchtop/base/text.h"

typedef enum {
    DRAWING_BRAILLE,
    DRAWING_BLOCKS, /* for fonts without braille */
    DRAWING_PIXELS,
    DRAWING_AUTO, /* pixels if the terminal says that it shows them, else braille */
    DRAWING_COUNT
} Drawing;

const char *Drawing_name(Drawing drawing);
bool Drawing_parse(const char *name, Drawing *drawing, Error *error);

#endif
