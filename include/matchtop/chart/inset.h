/* A chart that takes its place on a canvas as a picture, to be painted later in pixels. */
#ifndef MATCHTOP_CHART_INSET_H
#define MATCHTOP_CHART_INSET_H

#include "matchtop/chart/canvas.h"
#include "matchtop/chart/chart.h"

struct Inset {
    Rect rect;
    Rect area;     /* the data's cells; around them are the labels */
    Ticks rows;    /* of the y axis */
    Ticks columns; /* labelled only if `rect` has a row under `area` */
    const Chart *chart;
    Chart *owned; /* the same chart, if it is its own */
};

/* With a chart of its own. */
Inset Inset_copy(const Inset *inset);
void Inset_free(Inset *inset);
/* The same for as long as it shows the same kind of thing in the same place. A picture without
 * axes joins things in the text around it, so it is true of one frame alone. */
uint32_t Inset_subject(const Inset *inset);
/* The same for as long as it would be painted the same. */
uint32_t Inset_fingerprint(const Inset *inset);

#endif
