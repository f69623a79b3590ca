/* What the views need that takes too long for the loop. Workers fill it in. */
#ifndef MATCHTOP_UI_RESEARCH_H
#define MATCHTOP_UI_RESEARCH_H

#include "matchtop/study/census.h"
#include "matchtop/study/whatif.h"

#define RESEARCH_CENSUS_SIZES 16

/* Starts zeroed. Each part is emptied the moment that its parameters change. */
typedef struct {
    Params chain_params;
    Solution chains[POLICY_COUNT];
    bool solved[POLICY_COUNT];

    WhatIf whatif; /* has no points until it is first wanted */
    size_t cursor;

    Params census_params;
    uint32_t census_sizes[RESEARCH_CENSUS_SIZES];
    Census censuses[RESEARCH_CENSUS_SIZES];
    size_t census_wanted, census_count;
} Research;

/* Each returns true if it dropped what was there. */
bool Research_aim_chains(Research *research, const Params *params);
bool Research_aim_what_if(Research *research, const Params *params, Param param, uint64_t seed);
bool Research_aim_census(Research *research, const Params *params);
void Research_free(Research *research);

/* The exact values for these very parameters if they are there, else the limit or the bounds. */
Prediction Research_theory(const Research *research, const Params *params);
const SizeLaw *Research_size_law(const Research *research, const Params *params, Type type);
/* Whether the chain was tried and found too large. */
bool Research_gave_up(const Research *research, const Params *params);

#endif
