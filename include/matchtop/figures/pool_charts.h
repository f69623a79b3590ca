/* Charts of a pool: its make-up, its static matchings, and its pairs one by one. */
#ifndef MATCHTOP_FIGURES_POOL_CHARTS_H
#define MATCHTOP_FIGURES_POOL_CHARTS_H

#include "matchtop/experiment/static_matching.h"
#include "matchtop/figures/marks.h"
#include "matchtop/model/pool/make_up.h"

Chart *PoolCharts_blood(Figure *figure, const Pool *pool);
Chart *PoolCharts_pra(Figure *figure, const Pool *pool);
Chart *PoolCharts_matchings(Figure *figure, const Params *params, const StaticMatching *matchings,
                            size_t count);
/* How each pair of a pool fared in one market. */
typedef struct {
    const char *name;
    const Ledger *pairs;
} PairResults;

/* A point a pair: the measure in one market against that in another. */
Chart *PoolCharts_scatter(Figure *figure, const Pool *pool, PairResults across, PairResults up,
                          Measure measure, double d);

#endif
