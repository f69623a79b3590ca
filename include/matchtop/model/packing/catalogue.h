/* All the exchanges that the rules allow in a graph. The cycles are listed if they are few, and
 * whatever is not listed is hunted for each time. */
#ifndef MATCHTOP_MODEL_PACKING_CATALOGUE_H
#define MATCHTOP_MODEL_PACKING_CATALOGUE_H

#include "matchtop/model/packing/hunt.h"

typedef struct {
    const ArcGraph *graph, *reversed;
    PackingRules rules;
    uint64_t *usable; /* no other vertex is in any exchange */
    ExchangeList cycles;
    bool listed;
} Catalogue;

Catalogue Catalogue_new(const ArcGraph *graph, const ArcGraph *reversed, PackingRules rules,
                        size_t most_listed, const Cancel *cancel);
void Catalogue_free(Catalogue *catalogue);
/* Replaces `found`. False if it ran out of room or effort. */
bool Catalogue_find(const Catalogue *catalogue, Wanted wanted, Effort *effort, ExchangeList *found);
/* Adds exchanges to a packing until there is none among the uncovered. */
void Catalogue_complete(const Catalogue *catalogue, ExchangeList *packing, const Cancel *cancel);

#endif
