#include "matchtop/experiment/omniscient.h"

#include <math.h>
#include <stdlib.h>

#include "matchtop/base/memory.h"

/* Edges are not stored. Arrivals are cut into spans, each with a list of the agents present at its
 * start; an agent's neighbours are among those, and the arrivals from there to its own end. */
typedef struct {
    const History *history;
    uint32_t span;
    uint32_t *carried, *carried_keys;
    size_t *first_carried;         /* by span, and one more */
    Threshold loosest[TYPE_COUNT]; /* over all eras and partners */
} Overlaps;

static uint32_t end_of(const History *history, uint32_t agent) {
    return history->visits[agent].end < history->count ? history->visits[agent].end
                                                       : history->count;
}

static void list_carried(Overlaps *overlaps) {
    const History *history = overlaps->history;
    double overlap = 0;
    for (uint32_t agent = 0; agent < history->count; agent++)
        overlap += end_of(history, agent) - agent;
    overlaps->span = 16 + (uint32_t)(overlap / history->count / 2);
    const size_t spans = history->count / overlaps->span + 1;
    overlaps->first_carried = Memory_zeroed(spans + 1, sizeof(size_t));
    size_t capacity = 0;
    size_t count = 0;
    for (size_t span = 1; span < spans; span++) {
        const uint32_t start = (uint32_t)span * overlaps->span;
        const size_t previous_end = count;
        overlaps->first_carried[span] = count;
        overlaps->carried = Memory_reserve(
            overlaps->carried, &capacity,
            2 * count - overlaps->first_carried[span - 1] + overlaps->span, sizeof(uint32_t));
        for (size_t i = overlaps->first_carried[span - 1]; i < previous_end; i++)
            if (end_of(history, overlaps->carried[i]) > start)
                overlaps->carried[count++] = overlaps->carried[i];
        for (uint32_t agent = start - overlaps->span; agent < start; agent++)
            if (end_of(history, agent) > start)
                overlaps->carried[count++] = agent;
    }
    overlaps->first_carried[spans] = count;
    overlaps->carried_keys = Memory_zeroed(count + KEYS_PADDING, sizeof(uint32_t));
    for (size_t i = 0; i < count; i++)
        overlaps->carried_keys[i] = history->keys[overlaps->carried[i]];
}

static uint32_t neighbours(void *context, uint32_t agent, uint32_t *cursor, uint32_t *found) {
    const Overlaps *overlaps = context;
    const History *history = overlaps->history;
    const uint32_t span = agent / overlaps->span;
    const uint32_t carried =
        (uint32_t)(overlaps->first_carried[span + 1] - overlaps->first_carried[span]);
    const uint32_t total = carried + end_of(history, agent) - span * overlaps->span;
    const bool among_carried = *cursor < carried;
    const size_t start = among_carried ? overlaps->first_carried[span] + *cursor
                                       : span * overlaps->span + *cursor - carried;
    uint32_t length = (among_carried ? carried : total) - *cursor;
    if (length > GRAPH_CHUNK)
        length = GRAPH_CHUNK;
    *cursor = *cursor + length == total ? NOBODY : *cursor + length;

    const Pool *pool = history->params.pool;
    const uint32_t kind = history->visits[agent].kind;
    uint64_t candidates = 0;
    if (!pool)
        candidates =
            Compatibility_mask((among_carried ? overlaps->carried_keys : history->keys) + start,
                               length, history->keys[agent], overlaps->loosest[kind]);
    for (uint32_t i = 0; pool && i < length; i++)
        candidates |=
            (uint64_t)Bits_has(
                Pool_row(pool, kind),
                history->visits[among_carried ? overlaps->carried[start + i] : start + i].kind)
            << i;
    uint32_t count = 0;
    for (; candidates; candidates &= candidates - 1) {
        const size_t index = start + Bits_lowest(candidates);
        found[count] = among_carried ? overlaps->carried[index] : (uint32_t)index;
        count += History_has_edge(history, agent, found[count]);
    }
    return count;
}

static bool is_hard(const History *history, uint32_t agent) {
    return Compatibility_class(&history->eras[0].compatibility, history->visits[agent].kind) ==
           CLASS_HARD;
}

static bool is_better_partner(const History *history, uint32_t a, uint32_t b) {
    if (b == NOBODY)
        return true;
    return is_hard(history, a) != is_hard(history, b)
               ? is_hard(history, a)
               : history->visits[a].end < history->visits[b].end;
}

typedef struct {
    uint32_t end, agent;
} Deadline;

static int compare_deadlines(const void *a, const void *b) {
    const uint32_t first = ((const Deadline *)a)->end;
    const uint32_t second = ((const Deadline *)b)->end;
    return (first > second) - (first < second);
}

/* A start that leaves few paths to find: at its last moment, each takes the most urgent partner. */
static void match_by_deadline(Overlaps *overlaps, Matcher *matcher, const Cancel *cancel) {
    const History *history = overlaps->history;
    Deadline *deadlines = Memory_resize(NULL, history->count, sizeof *deadlines);
    for (uint32_t agent = 0; agent < history->count; agent++)
        deadlines[agent] = (Deadline){history->visits[agent].end, agent};
    qsort(deadlines, history->count, sizeof *deadlines, compare_deadlines);
    for (uint32_t i = 0; i < history->count && !Cancel_requested(cancel); i++) {
        const uint32_t agent = deadlines[i].agent;
        uint32_t best = NOBODY;
        for (uint32_t cursor = 0; cursor != NOBODY && matcher->vertices[agent].mate == NOBODY;) {
            uint32_t found[GRAPH_CHUNK];
            const uint32_t count = neighbours(overlaps, agent, &cursor, found);
            for (uint32_t j = 0; j < count; j++)
                if (matcher->vertices[found[j]].mate == NOBODY &&
                    is_better_partner(history, found[j], best))
                    best = found[j];
        }
        if (best != NOBODY)
            Matcher_join(matcher, agent, best);
    }
    free(deadlines);
}

static void augment_from(Matcher *matcher, const History *history, bool hard,
                         const Cancel *cancel) {
    for (uint32_t agent = 0; agent < history->count && !Cancel_requested(cancel); agent++) {
        if (is_hard(history, agent) != hard)
            continue;
        Budget budget = BUDGET_SLICE;
        Matcher_offer(matcher, agent, &budget);
        while (!Matcher_work(matcher, &budget) && !Cancel_requested(cancel))
            budget = BUDGET_SLICE;
    }
}

uint64_t Omniscient_matched(const History *history, const Cancel *cancel) {
    if (history->count == 0)
        return 0;
    Overlaps overlaps = {.history = history, .loosest = {NEVER_COMPATIBLE, NEVER_COMPATIBLE}};
    for (const Era *era = history->eras; era < history->eras + history->era_count; era++)
        for (Type own = 0; own < TYPE_COUNT; own++)
            for (Type other = 0; other < TYPE_COUNT; other++)
                if (era->compatibility.threshold[own][other] > overlaps.loosest[own])
                    overlaps.loosest[own] = era->compatibility.threshold[own][other];
    list_carried(&overlaps);

    Matcher matcher = {0};
    Matcher_reset(&matcher, (Graph){&overlaps, neighbours, NULL});
    Matcher_add_vertices(&matcher, history->count);
    for (uint32_t agent = 0; agent < history->count; agent++)
        matcher.vertices[agent].kept = true;
    match_by_deadline(&overlaps, &matcher, cancel);
    augment_from(&matcher, history, false, cancel);
    augment_from(&matcher, history, true, cancel);

    uint64_t matched = 0;
    for (uint32_t agent = 0; agent < history->count; agent++)
        matched += matcher.vertices[agent].mate != NOBODY;
    Matcher_free(&matcher);
    free(overlaps.carried);
    free(overlaps.carried_keys);
    free(overlaps.first_carried);
    return matched;
}
