/* The fields of output that several commands share. */
#ifndef MATCHTOP_REPORT_FIELDS_H
#define MATCHTOP_REPORT_FIELDS_H

#include "matchtop/experiment/sweep.h"
#include "matchtop/report/table.h"

/* A parameter under its name, or under another. */
void Results_param(Table *table, const char *name, Param param, double value);
/* Those that describe the market, and its pool; not the policy. */
void Results_params(Table *table, const Params *params);
/* Those, with the seed, the length and the changes. */
void Results_scenario(Table *table, const Scenario *scenario);
void Results_changes(Table *table, const Changes *changes);
/* The measures and counts of one group. */
void Results_summary(Table *table, const Summary *summary, Group group, bool omniscient);
void Results_pool_notes(Report *report, const Pool *pool);
/* The parameters and the seed in words. */
Sentence Results_caption(const Params *params, Param omitted, uint64_t seed);

#endif
