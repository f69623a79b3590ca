#include "matchtop/model/clearing/matcher.h"

#include <stdlib.h>

#include "matchtop/base/memory.h"

enum { CHUNK_COST = 60, EDGE_COST = 10 };

void Matcher_reset(Matcher *matcher, Graph graph) {
    matcher->graph = graph;
    matcher->count = 0;
    matcher->root = NOBODY;
}

void Matcher_free(Matcher *matcher) {
    free(matcher->vertices);
    free(matcher->outer);
}

void Matcher_add_vertices(Matcher *matcher, uint32_t count) {
    const uint32_t total = matcher->count + count;
    if (total > matcher->capacity) {
        matcher->vertices =
            Memory_reserve(matcher->vertices, &matcher->capacity, total, sizeof *matcher->vertices);
        matcher->outer = Memory_resize(matcher->outer, matcher->capacity, sizeof *matcher->outer);
    }
    for (uint32_t vertex = matcher->count; vertex < total; vertex++)
        matcher->vertices[vertex] = (Vertex){.mate = NOBODY};
    matcher->count = total;
}

static uint32_t find_base(Vertex *vertices, uint32_t vertex) {
    while (vertices[vertex].base != vertex) {
        vertices[vertex].base = vertices[vertices[vertex].base].base;
        vertex = vertices[vertex].base;
    }
    return vertex;
}

static void make_outer(Matcher *matcher, uint32_t vertex) {
    matcher->vertices[vertex].state = VERTEX_OUTER;
    matcher->outer[matcher->queued++] = vertex;
}

/* Every labelled vertex is in the queue or is the mate of one that is. */
static void end_search(Matcher *matcher, VertexState state) {
    for (uint32_t i = 0; i < matcher->queued; i++) {
        Vertex *vertex = &matcher->vertices[matcher->outer[i]];
        vertex->state = state;
        if (vertex->mate != NOBODY)
            matcher->vertices[vertex->mate].state = state;
    }
    matcher->root = NOBODY;
}

/* Swaps matched and unmatched edges along the path from `end` to the root. */
static void flip_path(Matcher *matcher, uint32_t end) {
    end_search(matcher, VERTEX_UNSEEN);
    while (end != NOBODY) {
        const uint32_t parent = matcher->vertices[end].parent;
        const uint32_t next = matcher->vertices[parent].mate;
        Matcher_join(matcher, end, parent);
        end = next;
    }
}

static uint32_t base_above(Vertex *vertices, uint32_t base) {
    const uint32_t mate = vertices[base].mate;
    return mate == NOBODY ? NOBODY : find_base(vertices, vertices[mate].parent);
}

/* Climbs from both bases in turn, so that the cost is that of the blossom, not of the tree. */
static uint32_t common_base(Vertex *vertices, uint32_t a, uint32_t b) {
    uint32_t climbers[2] = {a, b};
    unsigned turn = 0;
    for (; climbers[turn] == NOBODY || !vertices[climbers[turn]].on_path; turn ^= 1) {
        if (climbers[turn] == NOBODY)
            continue;
        vertices[climbers[turn]].on_path = true;
        climbers[turn] = base_above(vertices, climbers[turn]);
    }
    for (; a != NOBODY && vertices[a].on_path; a = base_above(vertices, a))
        vertices[a].on_path = false;
    for (; b != NOBODY && vertices[b].on_path; b = base_above(vertices, b))
        vertices[b].on_path = false;
    return climbers[turn];
}

static void contract(Matcher *matcher, uint32_t vertex, uint32_t across, uint32_t base) {
    Vertex *vertices = matcher->vertices;
    while (find_base(vertices, vertex) != base) {
        vertices[vertex].parent = across;
        across = vertices[vertex].mate;
        if (vertices[across].state == VERTEX_INNER)
            make_outer(matcher, across);
        if (vertices[vertex].base == vertex)
            vertices[vertex].base = base;
        if (vertices[across].base == across)
            vertices[across].base = base;
        vertex = vertices[across].parent;
    }
}

static void follow_edge(Matcher *matcher, uint32_t from, uint32_t to) {
    Vertex *vertices = matcher->vertices;
    Vertex *target = &vertices[to];
    if (target->state == VERTEX_UNSEEN) {
        target->parent = from;
        if (target->mate == NOBODY) {
            flip_path(matcher, to);
            return;
        }
        target->state = VERTEX_INNER;
        target->base = to;
        vertices[target->mate].base = target->mate;
        make_outer(matcher, target->mate);
    } else if (target->state == VERTEX_OUTER) {
        const uint32_t a = find_base(vertices, from);
        const uint32_t b = find_base(vertices, to);
        if (a == b)
            return;
        const uint32_t base = common_base(vertices, a, b);
        contract(matcher, from, to, base);
        contract(matcher, to, from, base);
    }
}

static uint32_t free_spare(const Matcher *matcher, uint32_t vertex, Budget *budget) {
    while (matcher->graph.spare) {
        const uint32_t spare = matcher->graph.spare(matcher->graph.context, vertex, budget);
        if (spare == NOBODY)
            break;
        if (spare != vertex && matcher->vertices[spare].mate == NOBODY &&
            matcher->vertices[spare].state == VERTEX_UNSEEN)
            return spare;
    }
    return NOBODY;
}

/* Ends the search at a new outer vertex that need not stay covered, or that has a free neighbour.
 */
static void check_outer(Matcher *matcher, uint32_t outer, Budget *budget) {
    Vertex *vertex = &matcher->vertices[outer];
    if (!vertex->kept) {
        flip_path(matcher, vertex->mate);
        vertex->mate = NOBODY;
        return;
    }
    const uint32_t spare = free_spare(matcher, outer, budget);
    if (spare != NOBODY)
        follow_edge(matcher, outer, spare);
}

static void scan_outer(Matcher *matcher, Budget *budget) {
    uint32_t found[GRAPH_CHUNK];
    const uint32_t from = matcher->outer[matcher->scanned];
    const uint32_t count =
        matcher->graph.neighbours(matcher->graph.context, from, &matcher->cursor, found);
    *budget -= CHUNK_COST + (Budget)count * EDGE_COST;
    if (matcher->cursor == NOBODY) {
        matcher->cursor = 0;
        matcher->scanned++;
    }
    for (uint32_t i = 0; i < count && matcher->root != NOBODY; i++)
        follow_edge(matcher, from, found[i]);
}

void Matcher_offer(Matcher *matcher, uint32_t vertex, Budget *budget) {
    Vertex *root = &matcher->vertices[vertex];
    root->kept = true;
    *budget -= EDGE_COST;
    if (root->mate != NOBODY || root->state == VERTEX_RETIRED)
        return;
    const uint32_t spare = free_spare(matcher, vertex, budget);
    if (spare != NOBODY) {
        Matcher_join(matcher, vertex, spare);
        return;
    }
    matcher->root = root->base = vertex;
    matcher->queued = matcher->scanned = matcher->cursor = 0;
    matcher->checked = 1;
    make_outer(matcher, vertex);
}

bool Matcher_search(Matcher *matcher, Budget *budget) {
    while (matcher->root != NOBODY && *budget > 0) {
        if (matcher->checked < matcher->queued)
            check_outer(matcher, matcher->outer[matcher->checked++], budget);
        else if (matcher->scanned < matcher->queued)
            scan_outer(matcher, budget);
        else
            end_search(matcher, VERTEX_RETIRED);
    }
    return matcher->root == NOBODY;
}
