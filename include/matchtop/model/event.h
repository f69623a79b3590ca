/* An arrival or a critical moment. */
#ifndef MATCHTOP_MODEL_EVENT_H
#define MATCHTOP_MODEL_EVENT_H

#include "matchtop/model/agent.h"

#define EVENT_CRITICAL NOBODY

typedef struct {
    double day;
    uint32_t slot;
    uint32_t key;
    uint32_t kind; /* of the arriving agent, or EVENT_CRITICAL */
} Event;

/* -1 for a critical moment and 0 for an arrival, for code that must not branch on which. */
static inline int64_t Event_critical_mask(const Event *event) {
    return (int64_t)(int32_t)event->kind >> 63;
}

/* A pool's kinds are equally likely. Without one, `kinds` is 0 and the threshold gives the type. */
static inline uint32_t Event_kind_of(uint64_t traits, uint64_t kinds, uint64_t hard_threshold) {
    return (uint32_t)(kinds ? (traits >> 32) * kinds >> 32 : traits >> 32 >= hard_threshold);
}

#endif
