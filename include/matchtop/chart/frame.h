/* The area between a chart's axes, and its series drawn there with cairo. */
#ifndef MATCHTOP_CHART_FRAME_H
#define MATCHTOP_CHART_FRAME_H

#include "matchtop/chart/painter.h"

typedef struct {
    const Painter *painter;
    cairo_t *cairo;
    const Chart *chart;
    Box area;
    double weight; /* of its lines; 1 on paper */
    double pixel;  /* the size of one, if edges are to be sharp; else 0 */
} Frame;

double Frame_x(const Frame *frame, double x);
double Frame_y(const Frame *frame, double y);
/* The nearest edge of a pixel. */
double Frame_snap(const Frame *frame, double place);
/* With the pen as it is. */
void Frame_line(const Frame *frame, double x0, double y0, double x1, double y1);
void Frame_series(const Frame *frame, const Series *series);
double Frame_sample_width(const Frame *frame, const Series *series);
/* For a legend whose baseline is at y. */
void Frame_sample(const Frame *frame, const Series *series, double x, double y);

#endif
