/* Agents and the groups they are counted in. */
#ifndef MATCHTOP_MODEL_AGENT_H
#define MATCHTOP_MODEL_AGENT_H

#include <stdbool.h>
#include <stdint.h>

#define NOBODY UINT32_MAX

typedef enum { TYPE_HARD, TYPE_EASY, TYPE_COUNT } Type;

/* Disjoint sets of agents, from which every reported group is a union. */
typedef enum {
    CLASS_HARD = TYPE_HARD,
    CLASS_EASY = TYPE_EASY,
    CLASS_OVER_DEMANDED,            /* with PRA up to 95% */
    CLASS_OVER_DEMANDED_SENSITISED, /* with a higher or unknown PRA */
    CLASS_COUNT
} Class;

/* Marks on the kind of a donor without a patient. The rest of it is the type that the donor gives
 * as, or in a pool the altruist or pair that it is a copy of. */
#define KIND_ALTRUIST (UINT32_C(1) << 30)
#define KIND_BRIDGE (UINT32_C(1) << 29)
#define KIND_DONOR (KIND_ALTRUIST | KIND_BRIDGE)

typedef struct {
    double since;  /* the day it arrived */
    uint32_t slot; /* unique among those who have not yet turned critical */
    uint32_t key;  /* random; two keys decide a pair's compatibility in the two-type model */
    uint32_t kind; /* its Type, or in a pool the pair that it is a copy of */
} Agent;

static inline bool Agent_is_donor(const Agent *agent) {
    return agent->kind & KIND_DONOR;
}

static inline Type Class_type(Class class) {
    return class == CLASS_HARD ? TYPE_HARD : TYPE_EASY;
}

static inline const char *Type_name(Type type) {
    return type == TYPE_HARD ? "H" : "E";
}

#endif
