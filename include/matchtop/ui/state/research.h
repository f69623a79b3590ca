/* What the views need that takes too long for the loop. Workers fill it in. */
#ifndef MATCHTOP_UI_STATE_RESEARCH_H
#define MATCHTOP_UI_STATE_RESEARCH_H

#include "matchtop/experiment/static_matching.h"
#include "matchtop/experiment/what_if.h"
#include "matchtop/live/live_run.h"

#define RESEARCH_MATCHING_SIZES 16

#define RESEARCH_CHAINS 32

typedef struct {
    Params params;
    Solution solution;
} SolvedChain;

/* Starts zeroed. The curves and the matchings are emptied when their parameters change. */
typedef struct {
    SolvedChain chains[RESEARCH_CHAINS]; /* the latest, since time charts draw past ones too */
    size_t chains_solved;

    WhatIf what_if; /* has no points until it is first wanted */
    size_t cursor;

    Params matching_params;
    uint32_t matching_sizes[RESEARCH_MATCHING_SIZES];
    StaticMatching matchings[RESEARCH_MATCHING_SIZES];
    size_t matchings_wanted, matching_count;
} Research;

/* Each returns true if it dropped what was there. */
bool Research_aim_what_if(Research *research, const LiveRun *live, Param param);
bool Research_aim_matchings(Research *research, const Params *params);
void Research_free(Research *research);

/* Whether the two have the same chain. */
bool Research_same_chain(const Params *a, const Params *b);
/* Whether these parameters have a chain that has not been tried. */
bool Research_lacks_chain(const Research *research, const Params *params);
/* Takes over the solution. */
void Research_add_chain(Research *research, const Params *params, Solution solution);
/* The exact values for these very parameters if they are there, else the limit or the bounds. */
Prediction Research_theory(const Research *research, const Params *params);
const SizeLaw *Research_size_law(const Research *research, const Params *params, Type type);

#endif
