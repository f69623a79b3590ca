/* The benchmark that knows the future: a maximum matching over a whole history. */
#ifndef MATCHTOP_STUDY_OMNISCIENT_H
#define MATCHTOP_STUDY_OMNISCIENT_H

#include "matchtop/study/history.h"

/* How many agents it matches. Meaningless if cancelled. */
uint64_t Omniscient_matched(const History *history, const Cancel *cancel);

#endif
