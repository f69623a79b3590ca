/* The words among an inset's data, each put where it hides least. */
#ifndef MATCHTOP_CHART_INSET_LABELS_H
#define MATCHTOP_CHART_INSET_LABELS_H

#include "matchtop/chart/easel.h"
#include "matchtop/chart/frame.h"

/* In the units that an inset is drawn in, which grow with the terminal's cells. */
#define INSET_TYPE 11.0
#define INSET_HALF_DIGIT 4.0

/* Once the data are on `raster`. */
void InsetLabels_draw(const Frame *frame, const Raster *raster);

#endif
