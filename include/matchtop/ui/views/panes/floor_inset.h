/* The lines between the two rows of the market's picture, in pixels. */
#ifndef MATCHTOP_UI_VIEWS_PANES_FLOOR_INSET_H
#define MATCHTOP_UI_VIEWS_PANES_FLOOR_INSET_H

#include "matchtop/ui/views/panes/floor_lines.h"

void FloorInset_draw(Picture picture, const Link *links, size_t count);

#endif
