/* One batch in a hall: the graph of those who are free, and the offers that clear it best. */
#ifndef MATCHTOP_MODEL_EXCHANGE_ROUND_H
#define MATCHTOP_MODEL_EXCHANGE_ROUND_H

#include "matchtop/model/exchange/finder.h"
#include "matchtop/model/exchange/solver.h"

/* Starts zeroed. */
typedef struct {
    Solver solver;
    uint32_t counts[BENCH_COUNT];   /* that take part: the first on each bench */
    uint32_t *members;              /* by vertex */
    uint32_t *vertices[TYPE_COUNT]; /* by place on the bench */
    uint32_t drawn;                 /* rows of the graph */
    uint64_t arcs;
    uint32_t left_out;
    uint64_t *found;
} Round;

/* Nobody may come or go until it has ended. */
void Round_start(Round *round, Hall *hall, PackingRules rules, Random *random);
/* True once the solver's packing is there. */
bool Round_work(Round *round, const Hall *hall, Budget *budget);
Offer Round_offer(const Round *round, size_t index);
void Round_end(Round *round);

#endif
