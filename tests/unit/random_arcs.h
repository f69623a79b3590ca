/* Random batches for the packing solver. */
#ifndef MATCHTOP_TESTS_RANDOM_ARCS_H
#define MATCHTOP_TESTS_RANDOM_ARCS_H

#include "matchtop/model/packing/arc_graph.h"
#include "matchtop/stats/random.h"

/* With the chance `mutual`, an arc brings its reverse: odd cycles of swaps make the relaxation
 * fractional. */
ArcGraph RandomArcs_draw(Random *random, uint32_t pairs, uint32_t donors, double density,
                         double mutual);

#endif
