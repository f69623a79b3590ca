/* The worth of a packing, which is its three criteria in one number. */
#ifndef MATCHTOP_TESTS_BRUTE_PACKING_H
#define MATCHTOP_TESTS_BRUTE_PACKING_H

#include "matchtop/model/packing/packing.h"

enum { MOST_VERTICES = 12, PER_TRANSPLANT = 1 << 20, PER_HARD = 1 << 10 };

/* Of all packings of a graph with up to MOST_VERTICES. */
int BrutePacking_best(const ArcGraph *graph, PackingRules rules);
/* Of this one. Fails the test unless the graph and the rules allow it. */
int BrutePacking_check(const ArcGraph *graph, PackingRules rules, const Packing *packing);

#endif
