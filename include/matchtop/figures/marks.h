/* How types, policies and theory look in every chart. */
#ifndef MATCHTOP_FIGURES_MARKS_H
#define MATCHTOP_FIGURES_MARKS_H

#include "matchtop/chart/chart.h"
#include "matchtop/live/gauge.h"
#include "matchtop/simulation/lineup.h"
#include "matchtop/theory/prediction.h"

Ink Type_ink(Type type);
Ink Policy_ink(Policy policy);
Series *Marks_policy_series(Chart *chart, SeriesStyle style, Policy policy);
/* How one of several markets is told from the others, with colour and without. */
typedef struct {
    Label name;
    Policy policy;
    Ink ink;
    char tag;
    int pattern;
    size_t variant; /* as in a Source */
} Look;

/* The first with each policy has that policy's colour. */
Look Marks_look(const Lineup *lineup, size_t place);
Look Marks_gauge_look(const Gauge *gauge);
Series *Marks_series(Chart *chart, SeriesStyle style, Look look);
Series *Marks_gauge_series(Chart *chart, SeriesStyle style, const Gauge *gauge);
/* "Variants on the same arrivals", unless they are not. */
const char *Marks_compared_title(const Variants *variants);
/* "H match rate". */
Label Marks_title(Group group, Measure measure);
/* "exact 479" or "bound ≤41.2%". */
Label Marks_theory_label(const Prediction *theory, Group group, Measure measure);
/* The prediction as a dotted level, if there is one. */
void Marks_add_theory(Chart *chart, const Prediction *theory, Group group, Measure measure,
                      Ink ink);
Point *Marks_add_estimate(Series *series, double x, Estimate estimate, Measure measure);

/* The leading run's line, and around it the band in which 95 of 100 runs lie. */
typedef struct {
    Series *own, *band;
} RunSeries;

RunSeries Marks_run_series(Chart *chart, Type type, Label name);
/* `from` is where the window behind it starts, or NAN. */
void Marks_add_spread(RunSeries runs, double from, double day, Spread spread, Measure measure);
/* Says of a series that it covers a gauge's window. */
void Marks_cover(Series *series, const Gauge *gauge);
/* Fits the y axis from 0, or for a match rate within 0 to 100. */
void Marks_fit(Chart *chart, Measure measure);

#endif
