/* What the views need that takes too long for the loop. Workers fill it in. */
#ifndef MATCHTOP_UI_STATE_RESULT_CACHE_H
#define MATCHTOP_UI_STATE_RESULT_CACHE_H

#include "matchtop/experiment/static_matching.h"
#include "matchtop/experiment/what_if.h"
#include "matchtop/live/live_run.h"

#define RESULT_CACHE_MATCHING_SIZES 16

#define RESULT_CACHE_CHAINS 32

typedef struct {
    Params params;
    Solution solution;
} SolvedChain;

/* Starts zeroed. The curves and the matchings are emptied when their parameters change. */
typedef struct {
    SolvedChain chains[RESULT_CACHE_CHAINS]; /* the latest, since time charts draw past ones too */
    size_t chains_solved;

    WhatIf what_if; /* has no points until it is first wanted */
    size_t cursor;

    Params matching_params;
    uint32_t matching_sizes[RESULT_CACHE_MATCHING_SIZES];
    StaticMatching matchings[RESULT_CACHE_MATCHING_SIZES];
    size_t matchings_wanted, matching_count;
} ResultCache;

/* Each returns true if it dropped what was there. */
bool ResultCache_aim_what_if(ResultCache *cache, const LiveRun *live, Param param);
bool ResultCache_aim_matchings(ResultCache *cache, const Params *params);
/* Drops what is about a pool, whose address the next may get. */
void ResultCache_forget_pool(ResultCache *cache, const Pool *pool);
void ResultCache_free(ResultCache *cache);

/* Whether the two have the same chain. */
bool ResultCache_same_chain(const Params *a, const Params *b);
/* Whether these parameters have a chain that has not been tried. */
bool ResultCache_lacks_chain(const ResultCache *cache, const Params *params);
/* Takes over the solution. */
void ResultCache_add_chain(ResultCache *cache, const Params *params, Solution solution);
/* The exact values for these very parameters if they are there, else the limit or the bounds. */
Prediction ResultCache_theory(const ResultCache *cache, const Params *params);
const SizeLaw *ResultCache_size_law(const ResultCache *cache, const Params *params, Type type);

#endif
