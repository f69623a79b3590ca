/* The large-market formulas, with the present numbers filled in. */
#ifndef MATCHTOP_NARRATE_FORMULA_H
#define MATCHTOP_NARRATE_FORMULA_H

#include "matchtop/theory/prediction.h"

/* "1/(1+λ)", "1/2.33" and "42.9%". `filled` may be empty; all are if there is no formula. */
typedef struct {
    Label symbols, filled, value;
    const char *relation; /* "", "≤" or "≥" */
} Formula;

/* For the policy in `params`, and a match rate or a waiting time. */
Formula Formula_of(const Params *params, Type type, Measure measure);
/* A theoretical value with the decimals of the measured one, and % for a match rate. */
Label Formula_value(double value, Measure measure, const Params *params);

#endif
