/* The best score of a graph with few exchanges, by a short search. The programme still chooses the
 * packing, but need not go on to prove it, which is most of its work in a thin market. */
#ifndef MATCHTOP_MODEL_PACKING_CEILING_H
#define MATCHTOP_MODEL_PACKING_CEILING_H

#include "matchtop/model/packing/catalogue.h"

/* Raises *score, which some packing must have, to the best of all. False, leaving it as it was, if
 * there are too many exchanges or the search is not short. */
bool Ceiling_find(const Catalogue *catalogue, Score *score);

#endif
