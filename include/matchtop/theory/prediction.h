/* What theory says of the two-type market. */
#ifndef MATCHTOP_THEORY_PREDICTION_H
#define MATCHTOP_THEORY_PREDICTION_H

#include "matchtop/model/measure.h"
#include "matchtop/model/params.h"

typedef enum { THEORY_NONE, THEORY_LIMIT, THEORY_BOUND, THEORY_EXACT } TheoryKind;

/* Bounds are from above on match rates, and from below on the rest. NAN where theory is silent. */
typedef struct {
    TheoryKind kind;
    double of[GROUP_ALL + 1][MEASURE_COUNT];
} Prediction;

const char *TheoryKind_name(TheoryKind kind);
/* "≤" or "≥" for a bound on this measure, else "". */
const char *TheoryKind_relation(TheoryKind kind, Measure measure);
/* Completes match rates and waiting times by type with Little's law and the group of all. */
Prediction Prediction_from(const Params *params, TheoryKind kind,
                           const double match_rate[TYPE_COUNT],
                           const double waiting_time[TYPE_COUNT]);
Prediction Prediction_none(const Params *params);
/* The limit as m grows for greedy and patient, the bounds for batching. */
Prediction Prediction_large_market(const Params *params, Policy policy);
/* Whether so many H wait that an E all but always finds one, which the limits rest on. */
bool Prediction_is_thick(const Params *params);
/* Whether it describes this very market: it is exact, or the market is thick. */
bool Prediction_applies(const Prediction *prediction, const Params *params);
/* For a curve, which has no room to say that a limit is far off. Under rules of exchange, which can
 * thin a market out along the curve, it keeps a limit only while the market is thick. */
Prediction Prediction_for_curve(Prediction prediction, const Params *params);
/* The s of batching's bounds: the share of arrivals who last until the next batch. */
double Prediction_survival(const Params *params);

#endif
