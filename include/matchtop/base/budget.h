/* Lets long computations be sliced or cancelled. Neither ever changes a result. */
#ifndef MATCHTOP_BASE_BUDGET_H
#define MATCHTOP_BASE_BUDGET_H

#include <stdatomic.h>
#include <stdbool.h>
#include <stdint.h>

/* Work that may still be done before returning to the caller, very roughly in nanoseconds. */
typedef int64_t Budget;

#define BUDGET_SLICE INT64_C(500000)
#define BUDGET_UNLIMITED INT64_MAX

/* Set by one thread to ask another to stop. */
typedef atomic_bool Cancel;

static inline bool Cancel_requested(const Cancel *cancel) {
    return cancel && atomic_load_explicit(cancel, memory_order_relaxed);
}

#endif
