/* Finds an odd set of vertices that the programme's fractional solution pairs off wholly. */
#ifndef MATCHTOP_MODEL_PACKING_ODD_SET_H
#define MATCHTOP_MODEL_PACKING_ODD_SET_H

#include "matchtop/model/packing/programme.h"

/* Writes it to `vertices`, if there is one. */
bool OddSet_find(const Programme *programme, Effort *effort, uint64_t *vertices);

#endif
