/* One batch: a maximum matching of a room with the most H. Within each type, agents are favoured
 * in a random order, or oldest first if the room keeps ages. */
#ifndef MATCHTOP_MODEL_CLEARING_CLEARING_H
#define MATCHTOP_MODEL_CLEARING_CLEARING_H

#include "matchtop/model/clearing/links.h"
#include "matchtop/model/clearing/matcher.h"
#include "matchtop/model/room.h"
#include "matchtop/stats/random.h"

typedef struct Clearing Clearing;

/* How a population presents its waiting agents as a graph. */
typedef struct {
    void (*start)(Clearing *clearing);
    /* Work before the first offer, true once it is done. May be NULL. */
    bool (*prepare)(Clearing *clearing, Budget *budget);
    /* The next vertex to offer, or NOBODY once no other could be covered. */
    uint32_t (*next)(Clearing *clearing);
} ClearingOps;

typedef struct {
    uint32_t easy; /* the E are the first vertices; an H is added when it is offered */
    uint32_t hard_kept;
    uint32_t next_oldest;
    uint32_t first_spare;
    uint32_t *keys; /* by vertex */
    uint32_t *spare_keys, *spare_vertices;
} TwoTypeGraph;

/* Beside a TwoTypeGraph. */
typedef struct {
    Links links;
    uint32_t *vertices;     /* by slot */
    uint32_t *spare_places; /* by E: its index in spare_vertices, or NOBODY */
    size_t slot_capacity, easy_capacity;
} SparseGraph;

typedef struct {
    uint32_t *kinds;         /* by vertex; copies of one pair are consecutive */
    uint32_t *order;         /* vertices, as they will be offered */
    uint32_t *first, *spare; /* by kind: its first vertex, and its copies not yet given out */
    uint64_t *live, *with_spare;
} PoolGraph;

struct Clearing {
    const ClearingOps *ops;
    double newcomers_since;
    Room *room;
    const Compatibility *compatibility;
    Random *random;
    Matcher matcher;
    uint32_t *slots; /* by vertex */
    size_t capacity;
    uint32_t offered;
    TwoTypeGraph typed;
    SparseGraph sparse;
    PoolGraph pooled;
};

extern const ClearingOps TWO_TYPE_GRAPH;
extern const ClearingOps SPARSE_GRAPH;
extern const ClearingOps POOL_GRAPH;

/* Starts on a zeroed or used clearing. Nobody may enter or leave the room until it is done.
 * No two of those who came before `newcomers_since` may be compatible. */
void Clearing_start(Clearing *clearing, Room *room, const Compatibility *compatibility,
                    double newcomers_since, Random *random);
/* The same, with a graph of the caller's choice. */
void Clearing_start_as(Clearing *clearing, const ClearingOps *ops, Room *room,
                       const Compatibility *compatibility, double newcomers_since, Random *random);
/* True once `matcher` holds the result. */
bool Clearing_work(Clearing *clearing, Budget *budget);
void Clearing_reserve(Clearing *clearing, size_t vertices);
void Clearing_free(Clearing *clearing);

#endif
