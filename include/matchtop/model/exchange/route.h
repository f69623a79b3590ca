/* All the exchanges of one shape, as a set of candidates for each place but the searcher's. They
 * are counted and sampled without being listed. */
#ifndef MATCHTOP_MODEL_EXCHANGE_ROUTE_H
#define MATCHTOP_MODEL_EXCHANGE_ROUTE_H

#include "matchtop/base/budget.h"
#include "matchtop/model/exchange/shapes.h"

#define ROUTE_MOST_STOPS (SHAPE_MOST_AGENTS - 1)

typedef struct {
    uint64_t *set; /* of places on its bench */
    BenchId bench;
    uint32_t count;
    bool gives_to_next; /* false for the last, and where the searcher stands between */
} Stop;

typedef struct {
    const Shape *shape;
    Stop stops[ROUTE_MOST_STOPS];
    int length;
} Route;

/* One member for each stop of a route. */
typedef struct {
    const Route *route; /* NULL for none */
    uint32_t members[ROUTE_MOST_STOPS];
} Pick;

typedef struct {
    const Hall *hall;
    Random *random;
    Budget *budget;
    uint64_t *scratch; /* ROUTE_MOST_STOPS sets */
    uint32_t words;    /* enough for any bench */
} Walker;

/* Counts the candidates. On a long route it first drops those who lead nowhere. False if a stop is
 * left with none. */
bool Route_prepare(Route *route, const Walker *walker);
/* Each exchange on any of the prepared routes is equally likely. */
Pick Route_pick(const Route *routes, size_t count, const Walker *walker);

#endif
