/* A heat map drawn with cairo. */
#ifndef MATCHTOP_CHART_HEAT_PAINTER_H
#define MATCHTOP_CHART_HEAT_PAINTER_H

#include "matchtop/chart/painter.h"

void HeatPainter_chart(const Painter *painter, const Chart *chart, Box box);

#endif
