/* The forms that an exchange around one searcher can take, best first. */
#ifndef MATCHTOP_MODEL_EXCHANGE_SHAPES_H
#define MATCHTOP_MODEL_EXCHANGE_SHAPES_H

#include "matchtop/model/exchange/hall.h"

#define SHAPE_MOST_AGENTS (RULES_LONGEST_CHAIN + 1)
/* Six cycles, and 49 chains with the searcher at any place. */
#define MOST_SHAPES 55
/* Chains of four, with the searcher at four places and the H at three choices of the others. */
#define MOST_EQUAL_SHAPES 12

/* Each gives to the next. A chain starts at its donor, and a cycle at the searcher. */
typedef struct {
    uint8_t benches[SHAPE_MOST_AGENTS]; /* each a BenchId */
    uint8_t size, searcher;
    uint8_t others; /* a bit for each bench that the others come from */
    bool is_chain;
    uint8_t merit; /* by H transplanted, then transplants, then a cycle before a chain */
} Shape;

typedef struct {
    Shape items[MOST_SHAPES];
    size_t count;
    bool possible[1 << BENCH_COUNT]; /* by the benches that have anyone */
} Shapes;

/* Unless `hard_can_give_to_hard`, those with two H in a row are left out. */
Shapes Shapes_for(BenchId searcher, const Rules *rules, bool hard_can_give_to_hard);

#endif
