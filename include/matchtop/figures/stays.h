/* Charts of how long agents stay. */
#ifndef MATCHTOP_FIGURES_STAYS_H
#define MATCHTOP_FIGURES_STAYS_H

#include "matchtop/figures/marks.h"

/* The stays of one type in one market. */
typedef struct {
    Type type;
    Distribution of[FATE_COUNT];
    double mean;
} Stays;

/* Over the gauge's window. */
Stays Stays_of(const Gauge *gauge, Type type);
Distribution Stays_all(const Stays *stays);
/* Matched and perished stacked, with those matched on arrival in a bar left of 0. `params` has the
 * market's policy. */
Chart *Stays_histogram(Figure *figure, const Stays *stays, const Params *params,
                       const Prediction *theory, int most_bars);
/* An empty chart for CDFs of stays with about this mean. */
Chart *Stays_cdf_chart(Figure *figure, Label title, double mean);
void Stays_add_cdf(const Chart *chart, Series *series, const Distribution *stays);
void Stays_add_exponential(Chart *chart, Ink ink, Label name, double mean);

#endif
