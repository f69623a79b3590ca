/* The way of drawing charts that the user has chosen, and what became of it. */
#ifndef MATCHTOP_UI_STATE_CHART_CHOICE_H
#define MATCHTOP_UI_STATE_CHART_CHOICE_H

#include "matchtop/chart/drawing.h"

typedef struct {
    Drawing wish;
    bool forces_pixels; /* by an option, so that the key comes back to that */
    const char *lack;   /* why this terminal gets no pixels unasked, or NULL */
    bool is_ascii;
} ChartChoice;

/* Pixels, braille, blocks, and round again. What would look the same is passed over. */
void ChartChoice_next(ChartChoice *choice);
Sentence ChartChoice_tell(const ChartChoice *choice);

#endif
