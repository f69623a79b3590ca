#include "matchtop/model/packing/decisions.h"

#include <stdlib.h>
#include <string.h>

#include "matchtop/base/memory.h"

void Decisions_init(Decisions *decisions, const ArcGraph *graph, const ArcGraph *reversed) {
    decisions->whole = graph;
    decisions->whole_reversed = reversed;
    decisions->graph = ArcGraph_new(graph->pairs, graph->donors);
    decisions->reversed = ArcGraph_new(graph->pairs, 0);
    decisions->required = Memory_zeroed(graph->words, sizeof *decisions->required);
    decisions->count = 0;
    memcpy(decisions->graph.hard, graph->hard, graph->words * sizeof *graph->hard);
    Decisions_apply(decisions);
}

void Decisions_free(Decisions *decisions) {
    ArcGraph_free(&decisions->graph);
    ArcGraph_free(&decisions->reversed);
    free(decisions->required);
}

static void remove_arc(Decisions *decisions, uint32_t from, uint32_t to) {
    Bits_remove(ArcGraph_row(&decisions->graph, from), to);
    if (from < decisions->graph.pairs)
        Bits_remove(ArcGraph_row(&decisions->reversed, to), from);
}

static void insist_on(Decisions *decisions, uint32_t from, uint32_t to) {
    Bits_add(decisions->required, to);
    for (uint32_t other = 0; other < ArcGraph_vertices(&decisions->graph); other++) {
        if (other != from)
            remove_arc(decisions, other, to);
        if (other != to && other < decisions->graph.pairs)
            remove_arc(decisions, from, other);
    }
}

static void copy_arcs(ArcGraph *copy, const ArcGraph *graph) {
    memcpy(copy->arcs, graph->arcs,
           (size_t)ArcGraph_vertices(graph) * graph->words * sizeof *copy->arcs);
}

void Decisions_apply(Decisions *decisions) {
    copy_arcs(&decisions->graph, decisions->whole);
    copy_arcs(&decisions->reversed, decisions->whole_reversed);
    memset(decisions->required, 0, decisions->graph.words * sizeof *decisions->required);
    for (int i = 0; i < decisions->count; i++) {
        const Decision *decision = &decisions->items[i];
        if (decision->used)
            insist_on(decisions, decision->from, decision->to);
        else
            remove_arc(decisions, decision->from, decision->to);
    }
}

bool Decisions_backtrack(Decisions *decisions) {
    while (decisions->count > 0 && decisions->items[decisions->count - 1].is_second)
        decisions->count--;
    if (decisions->count == 0)
        return false;
    Decision *last = &decisions->items[decisions->count - 1];
    last->used = !last->used;
    last->is_second = true;
    return true;
}
