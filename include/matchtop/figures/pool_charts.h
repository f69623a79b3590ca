/* Charts of a pool: its make-up, its static matchings, and its pairs one by one. */
#ifndef MATCHTOP_FIGURES_POOL_CHARTS_H
#define MATCHTOP_FIGURES_POOL_CHARTS_H

#include "matchtop/experiment/static_matching.h"
#include "matchtop/figures/marks.h"

#define PRA_BANDS 5

typedef struct {
    uint32_t by_blood[BLOOD_UNKNOWN][BLOOD_UNKNOWN]; /* by patient, then first donor */
    uint32_t by_pra[PRA_BANDS];
    uint32_t with_pra;
    uint32_t by_group[GROUP_COUNT];
} MakeUp;

/* In percent; a band includes its upper end. */
extern const int PRA_BAND_EDGES[PRA_BANDS + 1];

MakeUp MakeUp_of(const Pool *pool);
Chart *PoolCharts_blood(Figure *figure, const Pool *pool);
Chart *PoolCharts_pra(Figure *figure, const Pool *pool);
Chart *PoolCharts_matchings(Figure *figure, const Params *params, const StaticMatching *matchings,
                            size_t count);
/* A point a pair: the measure under greedy against that under patient. */
Chart *PoolCharts_scatter(Figure *figure, const Pool *pool, const Ledger *greedy,
                          const Ledger *patient, Measure measure, double d);

#endif
