/* All that decides a live run. Played afresh, it gives the same figures on every day. */
#ifndef MATCHTOP_LIVE_SCRIPT_H
#define MATCHTOP_LIVE_SCRIPT_H

#include "matchtop/simulation/scenario.h"

/* It owns its lists. */
typedef struct {
    Params start;
    uint64_t seed;
    Variants variants;
    Changes changes;
    Changes zeros;            /* of the statistics; only their days count */
    unsigned policies_listed; /* a bit for each, if several were asked for */
    double horizon;           /* the furthest day that it has been played to */
    double reach;             /* the same, with the futures that it has left */
} Script;

/* A lone policy or a list of them is compared as all three. */
Script Script_of(const Scenario *scenario);
/* To play it by. It borrows the changes. */
Scenario Script_scenario(const Script *script);
Script Script_copy(const Script *script);
void Script_free(Script *script);
/* Whether every change can be made, in every variant. */
bool Script_check(const Script *script, Error *error);
/* Leaves the future that was played after `day`. What is scheduled beyond it stays. */
void Script_fork(Script *script, double day);
/* Two scripts with the same one have the same run up to that day. */
uint64_t Script_fingerprint(const Script *script, double day);

#endif
