/* Gives places in a packing to lower-numbered pairs, without changing its score. */
#ifndef MATCHTOP_MODEL_PACKING_SENIORITY_H
#define MATCHTOP_MODEL_PACKING_SENIORITY_H

#include "matchtop/model/packing/exchange_list.h"

/* Afterwards no uncovered pair could take the place of a higher-numbered one of its type. */
void Seniority_apply(ExchangeList *packing, const ArcGraph *graph, const ArcGraph *reversed,
                     const Cancel *cancel);

#endif
