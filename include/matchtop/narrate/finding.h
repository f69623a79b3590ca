/* A comparison of a market with its baseline, as data. Sentences and claims are renderings of it.
 */
#ifndef MATCHTOP_NARRATE_FINDING_H
#define MATCHTOP_NARRATE_FINDING_H

#include "matchtop/live/gauge.h"
#include "matchtop/narrate/rounded.h"
#include "matchtop/theory/prediction.h"

typedef enum { BASIS_MEASURED, BASIS_THEORY } Basis;
typedef enum { HORIZON_NOW, HORIZON_LONG_RUN } Horizon;

typedef struct {
    Policy policy, against;
    const char *name, *against_name;          /* borrowed from the live run */
    const Variant *variant, *against_variant; /* the same */
    Group group;
    Measure measure;
    Basis basis;
    TheoryKind kind; /* THEORY_NONE if measured */
    Horizon horizon;
    Estimate difference; /* policy minus against; as shown if measured; no interval for theory */
    Rounded shown;       /* for theory, with an interval of 0 */
} Finding;

/* The two findings that go together: what a policy does to a group's wait and match rate. */
typedef struct {
    Finding wait, rate;
} Verdict;

/* One market's own figure, as shown. */
Rounded Level_measured(const Gauge *gauge, Group group, Measure measure);
Finding Finding_measured(const Gauge *gauge, Group group, Measure measure);
Verdict Verdict_measured(const Gauge *gauge, Group group);
/* `theory` has a prediction for each market. Not known unless they apply to these very markets. */
Verdict Verdict_theory(const Gauge *gauge, const Prediction *theory, Group group);
bool Verdict_is_known(const Verdict *verdict);
/* 1 if the policy is the better for the group, -1 if the worse, 0 if no difference shows. */
int Finding_gain(const Finding *finding);
/* Whether it is a gain for now, of which the long run is known to keep next to nothing. */
bool Finding_is_passing_gain(const Finding *finding, const Finding *long_run);

const char *Basis_name(Basis basis);
const char *Horizon_name(Horizon horizon);

#endif
