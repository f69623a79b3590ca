/* Arcs from lists of donors' antigens and patients' antibodies. */
#ifndef MATCHTOP_FORMATS_POOL_TISSUE_H
#define MATCHTOP_FORMATS_POOL_TISSUE_H

#include "matchtop/model/pool/builder.h"

/* An arc needs compatible blood and no shared name. The lists, by pair, are cut up in place. */
bool Tissue_find_arcs(PoolBuilder *builder, char *const *antigens, char *const *antibodies,
                      uint32_t *failed_pair, Error *error);

#endif
