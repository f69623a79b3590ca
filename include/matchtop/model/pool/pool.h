/* A fixed list of patient-donor pairs and who can swap with whom. */
#ifndef MATCHTOP_MODEL_POOL_POOL_H
#define MATCHTOP_MODEL_POOL_POOL_H

#include "matchtop/base/bits.h"
#include "matchtop/base/text.h"
#include "matchtop/model/agent.h"
#include "matchtop/model/pool/blood.h"
#include "matchtop/stats/random.h"

#define POOL_MOST_PAIRS 20000
#define POOL_MOST_NOTICES 6

typedef struct {
    char *id;
    Blood patient;
    unsigned donors; /* bit b is set if the patient has a donor of Blood b */
    double pra;      /* 0 to 1, or NAN */
    Class class;
    uint32_t partners;
} Pair;

typedef struct {
    char *name;
    bool synthetic;
    bool has_blood_types;
    uint32_t count, words;
    uint32_t altruists, hard_count;
    uint64_t mutual_edges;
    Pair *pairs;
    uint64_t *rows; /* bit v of row u: an arc while building, a possible swap once finished */
    uint64_t *of_type[TYPE_COUNT];
    Sentence notices[POOL_MOST_NOTICES];
    size_t notice_count;
} Pool;

Pool *Pool_new(const char *name, uint32_t count);
void Pool_free(Pool *pool);
void Pool_add_notice(Pool *pool, Sentence notice);
/* Gives an arc to each blood-compatible donor and patient with chance 1 - PRA. */
void Pool_draw_arcs(Pool *pool, Random *random);
/* Keeps the mutual arcs and sorts the pairs into classes. */
void Pool_finish(Pool *pool);
/* The name as shown to users: marked if synthetic. */
Label Pool_title(const Pool *pool);
/* The first of a pair's donors. */
Blood Pair_donor(const Pair *pair);

static inline uint64_t *Pool_row(const Pool *pool, uint32_t pair) {
    return pool->rows + (size_t)pair * pool->words;
}

#endif
