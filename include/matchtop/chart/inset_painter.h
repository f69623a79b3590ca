/* An inset drawn with cairo: a chart without its title, fitted to the terminal's cells. */
#ifndef MATCHTOP_CHART_INSET_PAINTER_H
#define MATCHTOP_CHART_INSET_PAINTER_H

#include "matchtop/chart/easel.h"
#include "matchtop/chart/painter.h"

/* `raster` is what the painter draws on. */
void InsetPainter_paint(const Painter *painter, const Inset *inset, Size cell,
                        const Raster *raster);

#endif
