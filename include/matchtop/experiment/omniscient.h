/* The benchmark that knows the future: a maximum matching over a whole history. */
#ifndef MATCHTOP_EXPERIMENT_OMNISCIENT_H
#define MATCHTOP_EXPERIMENT_OMNISCIENT_H

#include "matchtop/experiment/visit_log.h"

/* How many agents it matches. Meaningless if cancelled. */
uint64_t Omniscient_matched(const VisitLog *visit_log, const Cancel *cancel);

#endif
