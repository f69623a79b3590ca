/* Markets that are shown side by side, each named by what sets it apart from the others. */
#ifndef MATCHTOP_SIMULATION_LINEUP_H
#define MATCHTOP_SIMULATION_LINEUP_H

#include "matchtop/simulation/variant.h"

typedef struct {
    Label name; /* "patient", "weekly", "greedy λ=0.5" */
    Policy policy;
} Entrant;

/* By variant, and then the base, whether or not it is among them. */
typedef struct {
    Entrant items[MOST_VARIANTS + 1];
    size_t count;       /* of the variants */
    bool has_base;      /* as its first */
    size_t first_shown; /* 1 where the base is left out */
} Lineup;

Lineup Lineup_of(const Variants *variants, const Params *common);
/* For curves along a parameter, which then names only those that pin it. */
Lineup Lineup_along(const Variants *variants, const Params *common, Param varied);
/* "weekly" for 7 days; NULL for a period that has no such word. */
const char *Lineup_period_word(double period);

#endif
