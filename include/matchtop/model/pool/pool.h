/* A fixed list of patient-donor pairs and altruists, and who can give to whom. A PoolBuilder makes
 * it. */
#ifndef MATCHTOP_MODEL_POOL_POOL_H
#define MATCHTOP_MODEL_POOL_POOL_H

#include "matchtop/base/bits.h"
#include "matchtop/base/text.h"
#include "matchtop/model/agent.h"
#include "matchtop/model/pool/blood.h"
#include "matchtop/model/pool/sheet_choice.h"

#define POOL_MOST_PAIRS 20000
/* Beyond it, rows are so long that reading through those who wait is quicker. */
#define POOL_MOST_WITH_GIVERS 4096

typedef struct {
    char *id;
    Blood patient;
    unsigned donors; /* bit b is set if the patient has a donor of Blood b */
    double pra;      /* 0 to 1, or NAN */
    /* That a blood-compatible donor suits the patient; NAN unless it differs from 1 - PRA. */
    double suit_chance;
    Class class;
    uint32_t partners;
} Pair;

/* A donor without a patient. */
typedef struct {
    char *id;
    Blood blood;
    uint64_t *arcs; /* bit v: can give to the patient of pair v; NULL if to nobody */
} Altruist;

typedef struct {
    char *name;
    char *second_file; /* that was read with it, or NULL */
    SheetChoice sheet_choice;
    bool synthetic;
    bool hangs_on_draw; /* a file's pairs are so few that the draw of their arcs sways any answer */
    uint64_t seed;      /* of whatever in it was drawn */
    bool has_blood_types;
    uint32_t count, words;
    uint32_t altruist_count, hard_count;
    uint64_t mutual_edges;
    Pair *pairs;
    Altruist *altruists; /* they take no part in swaps */
    uint64_t *arcs;      /* bit v of row u: a donor of u can give to the patient of v */
    uint64_t *givers;    /* its transpose; NULL in a large pool */
    uint64_t *swaps;     /* the same for arcs that go both ways, between different pairs */
    uint64_t *of_type[TYPE_COUNT];
    Sentence *notices;
    size_t notice_count;
} Pool;

void Pool_free(Pool *pool);
/* The name as shown to users: marked if synthetic. */
Label Pool_title(const Pool *pool);
/* The first of a pair's donors. */
Blood Pair_donor(const Pair *pair);

static inline uint64_t *Pool_swaps(const Pool *pool, uint32_t pair) {
    return pool->swaps + (size_t)pair * pool->words;
}

static inline uint64_t *Pool_arcs(const Pool *pool, uint32_t pair) {
    return pool->arcs + (size_t)pair * pool->words;
}

static inline uint64_t *Pool_givers(const Pool *pool, uint32_t pair) {
    return pool->givers + (size_t)pair * pool->words;
}

static inline bool Altruist_can_give(const Altruist *altruist, uint32_t pair) {
    return altruist->arcs && Bits_has(altruist->arcs, pair);
}

#endif
