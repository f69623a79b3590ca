#include "matchtop/experiment/omniscient.h"

#include <math.h>
#include <stdlib.h>

#include "matchtop/base/memory.h"

/* Edges are not stored. Arrivals are cut into spans, each with a list of the agents present at its
 * start; an agent's neighbours are among those, and the arrivals from there to its own end. */
typedef struct {
    const VisitLog *visit_log;
    uint32_t span;
    uint32_t *carried, *carried_keys;
    size_t *first_carried;         /* by span, and one more */
    Threshold loosest[TYPE_COUNT]; /* over all eras and partners */
} Overlaps;

static uint32_t end_of(const VisitLog *visit_log, uint32_t agent) {
    return visit_log->visits[agent].end < visit_log->count ? visit_log->visits[agent].end
                                                           : visit_log->count;
}

static void list_carried(Overlaps *overlaps) {
    const VisitLog *visit_log = overlaps->visit_log;
    double overlap = 0;
    for (uint32_t agent = 0; agent < visit_log->count; agent++)
        overlap += end_of(visit_log, agent) - agent;
    overlaps->span = 16 + (uint32_t)(overlap / visit_log->count / 2);
    const size_t spans = visit_log->count / overlaps->span + 1;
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
            if (end_of(visit_log, overlaps->carried[i]) > start)
                overlaps->carried[count++] = overlaps->carried[i];
        for (uint32_t agent = start - overlaps->span; agent < start; agent++)
            if (end_of(visit_log, agent) > start)
                overlaps->carried[count++] = agent;
    }
    overlaps->first_carried[spans] = count;
    overlaps->carried_keys = Memory_zeroed(count + KEYS_PADDING, sizeof(uint32_t));
    for (size_t i = 0; i < count; i++)
        overlaps->carried_keys[i] = visit_log->keys[overlaps->carried[i]];
}

static uint32_t neighbours(void *context, uint32_t agent, uint32_t *cursor, uint32_t *found) {
    const Overlaps *overlaps = context;
    const VisitLog *visit_log = overlaps->visit_log;
    const uint32_t span = agent / overlaps->span;
    const uint32_t carried =
        (uint32_t)(overlaps->first_carried[span + 1] - overlaps->first_carried[span]);
    const uint32_t total = carried + end_of(visit_log, agent) - span * overlaps->span;
    const bool among_carried = *cursor < carried;
    const size_t start = among_carried ? overlaps->first_carried[span] + *cursor
                                       : span * overlaps->span + *cursor - carried;
    uint32_t length = (among_carried ? carried : total) - *cursor;
    if (length > GRAPH_CHUNK)
        length = GRAPH_CHUNK;
    *cursor = *cursor + length == total ? NOBODY : *cursor + length;

    const Pool *pool = visit_log->params.pool;
    const uint32_t kind = visit_log->visits[agent].kind;
    uint64_t candidates = 0;
    if (!pool)
        candidates =
            Compatibility_mask((among_carried ? overlaps->carried_keys : visit_log->keys) + start,
                               length, visit_log->keys[agent], overlaps->loosest[kind]);
    for (uint32_t i = 0; pool && i < length; i++)
        candidates |=
            (uint64_t)Bits_has(
                Pool_swaps(pool, kind),
                visit_log->visits[among_carried ? overlaps->carried[start + i] : start + i].kind)
            << i;
    uint32_t count = 0;
    for (; candidates; candidates &= candidates - 1) {
        const size_t index = start + Bits_lowest(candidates);
        found[count] = among_carried ? overlaps->carried[index] : (uint32_t)index;
        count += VisitLog_has_edge(visit_log, agent, found[count]);
    }
    return count;
}

static bool is_hard(const VisitLog *visit_log, uint32_t agent) {
    return Compatibility_class(&visit_log->eras[0].compatibility, visit_log->visits[agent].kind) ==
           CLASS_HARD;
}

static bool is_better_partner(const VisitLog *visit_log, uint32_t a, uint32_t b) {
    if (b == NOBODY)
        return true;
    return is_hard(visit_log, a) != is_hard(visit_log, b)
               ? is_hard(visit_log, a)
               : visit_log->visits[a].end < visit_log->visits[b].end;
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
    const VisitLog *visit_log = overlaps->visit_log;
    Deadline *deadlines = Memory_resize(NULL, visit_log->count, sizeof *deadlines);
    for (uint32_t agent = 0; agent < visit_log->count; agent++)
        deadlines[agent] = (Deadline){visit_log->visits[agent].end, agent};
    qsort(deadlines, visit_log->count, sizeof *deadlines, compare_deadlines);
    for (uint32_t i = 0; i < visit_log->count && !Cancel_requested(cancel); i++) {
        const uint32_t agent = deadlines[i].agent;
        uint32_t best = NOBODY;
        for (uint32_t cursor = 0; cursor != NOBODY && matcher->vertices[agent].mate == NOBODY;) {
            uint32_t found[GRAPH_CHUNK];
            const uint32_t count = neighbours(overlaps, agent, &cursor, found);
            for (uint32_t j = 0; j < count; j++)
                if (matcher->vertices[found[j]].mate == NOBODY &&
                    is_better_partner(visit_log, found[j], best))
                    best = found[j];
        }
        if (best != NOBODY)
            Matcher_join(matcher, agent, best);
    }
    free(deadlines);
}

static void augment_from(Matcher *matcher, const VisitLog *visit_log, bool hard,
                         const Cancel *cancel) {
    for (uint32_t agent = 0; agent < visit_log->count && !Cancel_requested(cancel); agent++) {
        if (is_hard(visit_log, agent) != hard)
            continue;
        Budget budget = BUDGET_SLICE;
        Matcher_offer(matcher, agent, &budget);
        while (!Matcher_work(matcher, &budget) && !Cancel_requested(cancel))
            budget = BUDGET_SLICE;
    }
}

uint64_t Omniscient_matched(const VisitLog *visit_log, const Cancel *cancel) {
    if (visit_log->count == 0)
        return 0;
    Overlaps overlaps = {.visit_log = visit_log, .loosest = {NEVER_COMPATIBLE, NEVER_COMPATIBLE}};
    for (const Era *era = visit_log->eras; era < visit_log->eras + visit_log->era_count; era++)
        for (Type own = 0; own < TYPE_COUNT; own++)
            for (Type other = 0; other < TYPE_COUNT; other++)
                if (era->compatibility.threshold[own][other] > overlaps.loosest[own])
                    overlaps.loosest[own] = era->compatibility.threshold[own][other];
    list_carried(&overlaps);

    Matcher matcher = {0};
    Matcher_reset(&matcher, (Graph){&overlaps, neighbours, NULL});
    Matcher_add_vertices(&matcher, visit_log->count);
    for (uint32_t agent = 0; agent < visit_log->count; agent++)
        matcher.vertices[agent].kept = true;
    match_by_deadline(&overlaps, &matcher, cancel);
    augment_from(&matcher, visit_log, false, cancel);
    augment_from(&matcher, visit_log, true, cancel);

    uint64_t matched = 0;
    for (uint32_t agent = 0; agent < visit_log->count; agent++)
        matched += matcher.vertices[agent].mate != NOBODY;
    Matcher_free(&matcher);
    free(overlaps.carried);
    free(overlaps.carried_keys);
    free(overlaps.first_carried);
    return matched;
}
