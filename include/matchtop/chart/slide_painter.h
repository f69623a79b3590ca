/* One page of a deck drawn with cairo. */
#ifndef MATCHTOP_CHART_SLIDE_PAINTER_H
#define MATCHTOP_CHART_SLIDE_PAINTER_H

#include "matchtop/chart/deck.h"
#include "matchtop/chart/painter.h"

/* In points, from the origin. */
Box SlidePainter_page(Shape shape);
void SlidePainter_slide(const Painter *painter, const Slide *slide, Shape shape);

#endif
