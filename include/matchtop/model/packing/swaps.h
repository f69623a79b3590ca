/* The best packing of two-way swaps alone. */
#ifndef MATCHTOP_MODEL_PACKING_SWAPS_H
#define MATCHTOP_MODEL_PACKING_SWAPS_H

#include "matchtop/model/packing/exchange_list.h"

/* The most pairs, then the most H, then the lowest-numbered. */
ExchangeList Swaps_match(const ArcGraph *graph, const ArcGraph *reversed, const Cancel *cancel);

#endif
