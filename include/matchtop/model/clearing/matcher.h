/* Maximum matching on a general graph, by Edmonds' blossom search.
 *
 * The sets of vertices that some matching covers form a matroid. So offering the vertices one by
 * one, and keeping each that can be covered along with those kept before, gives a maximum matching
 * that favours the earlier vertices: offer the H first and it has the most H. Edges are asked for
 * only when needed, and a search can stop and go on later. */
#ifndef MATCHTOP_MODEL_CLEARING_MATCHER_H
#define MATCHTOP_MODEL_CLEARING_MATCHER_H

#include <stdbool.h>
#include <stddef.h>

#include "matchtop/base/budget.h"
#include "matchtop/model/agent.h"

#define GRAPH_CHUNK 64

typedef struct {
    void *context;
    /* Writes up to GRAPH_CHUNK more neighbours and returns how many. *cursor starts at 0, and is
     * set to NOBODY after the last. */
    uint32_t (*neighbours)(void *context, uint32_t vertex, uint32_t *cursor, uint32_t *found);
    /* A short cut, which may be NULL: a neighbour that is likely to be free and that it has not
     * given before, or NOBODY. */
    uint32_t (*spare)(void *context, uint32_t vertex, Budget *budget);
} Graph;

typedef enum __attribute__((packed)) {
    VERTEX_UNSEEN,
    VERTEX_OUTER,
    VERTEX_INNER,
    VERTEX_RETIRED, /* in the tree of a failed search, which no later path can enter */
} VertexState;

typedef struct {
    uint32_t mate, parent, base;
    VertexState state;
    bool kept, on_path;
} Vertex;

typedef struct {
    Graph graph;
    Vertex *vertices;
    uint32_t *outer; /* the search's queue */
    size_t capacity;
    uint32_t count;
    uint32_t root; /* NOBODY between searches */
    uint32_t queued, checked, scanned, cursor;
} Matcher;

/* Empties a zeroed or used matcher. */
void Matcher_reset(Matcher *matcher, Graph graph);
void Matcher_free(Matcher *matcher);
void Matcher_add_vertices(Matcher *matcher, uint32_t count);
/* Keeps the vertex if it can be covered. Call Matcher_work until it is true before the next offer.
 */
void Matcher_offer(Matcher *matcher, uint32_t vertex, Budget *budget);
bool Matcher_search(Matcher *matcher, Budget *budget);

static inline bool Matcher_work(Matcher *matcher, Budget *budget) {
    return matcher->root == NOBODY || Matcher_search(matcher, budget);
}

static inline void Matcher_join(Matcher *matcher, uint32_t a, uint32_t b) {
    matcher->vertices[a].mate = b;
    matcher->vertices[b].mate = a;
}

#endif
