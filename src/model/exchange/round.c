#include "matchtop/model/exchange/round.h"

#include <stdlib.h>
#include <string.h>

#include "matchtop/base/memory.h"
#include "matchtop/model/exchange/arcs.h"

/* A market that was larger can leave more behind than its parameters allow. Their arcs would fill
 * the memory, so they wait for a later batch. */
#define MOST_ON_A_BENCH ((uint32_t)(1.5 * PARAMS_MOST_BATCHED))

enum { FEW_ARCS = 120, ROW_COST = 60, WORD_COST = 60 };

void Round_start(Round *round, Hall *hall, PackingRules rules, Random *random) {
    uint32_t *counts = round->counts;
    for (BenchId bench = 0; bench < BENCH_COUNT; bench++) {
        const uint32_t count = hall->benches[bench].count;
        Hall_arrange(hall, bench, random, rules.favours_earlier);
        counts[bench] = count < MOST_ON_A_BENCH ? count : MOST_ON_A_BENCH;
        round->left_out += count - counts[bench];
    }
    round->firsts[BENCH_EASY] = 64 * Bits_words(counts[BENCH_HARD]);
    round->firsts[BENCH_DONORS] = round->firsts[BENCH_EASY] + counts[BENCH_EASY];
    Solver *solver = &round->solver;
    solver->graph = ArcGraph_new(round->firsts[BENCH_DONORS], counts[BENCH_DONORS]);
    solver->rules = rules;

    for (uint32_t vertex = 0; vertex < counts[BENCH_HARD]; vertex++)
        Bits_add(solver->graph.hard, vertex);
    round->found = Memory_zeroed(Bits_words(hall->member_count), sizeof *round->found);
}

/* NOBODY for the padding. */
static uint32_t member_of(const Round *round, const Hall *hall, uint32_t vertex) {
    const BenchId bench = vertex >= round->firsts[BENCH_DONORS] ? BENCH_DONORS
                          : vertex >= round->firsts[BENCH_EASY] ? BENCH_EASY
                                                                : BENCH_HARD;
    const uint32_t position = vertex - round->firsts[bench];
    return position < round->counts[bench] ? hall->benches[bench].members[position] : NOBODY;
}

static void draw_row(Round *round, const Hall *hall, uint32_t member, uint64_t *row) {
    for (BenchId bench = 0; bench < BENCH_DONORS; bench++) {
        const uint32_t count = round->counts[bench];
        if (!Arcs_find(hall, member, WAY_OUT, bench, NULL, round->found))
            continue;
        if (count % 64)
            round->found[count / 64] &= (UINT64_C(1) << count % 64) - 1;
        memcpy(row + round->firsts[bench] / 64, round->found, Bits_words(count) * sizeof *row);
        for (uint32_t word = 0; word < Bits_words(count) && round->arcs <= FEW_ARCS; word++)
            round->arcs += Bits_count(round->found[word]);
    }
}

bool Round_work(Round *round, const Hall *hall, Budget *budget) {
    const ArcGraph *graph = &round->solver.graph;
    for (; round->drawn < graph->pairs + graph->donors; round->drawn++) {
        if (*budget <= 0)
            return false;
        const uint32_t member = member_of(round, hall, round->drawn);
        if (member == NOBODY)
            continue;
        draw_row(round, hall, member, ArcGraph_row(graph, round->drawn));
        *budget -= ROW_COST + WORD_COST * (Budget)(graph->words + Bits_words(round->left_out));
    }
    round->solver.is_small = round->arcs <= FEW_ARCS;
    return Solver_work(&round->solver, budget);
}

Offer Round_offer(const Round *round, const Hall *hall, size_t index) {
    const Exchange *exchange = &round->solver.packing.items[index];
    Offer offer = {.size = exchange->size, .is_chain = exchange->is_chain};
    for (int i = 0; i < offer.size; i++)
        offer.members[i] = member_of(round, hall, exchange->members[i]);
    return offer;
}

void Round_end(Round *round) {
    Solver_free(&round->solver);
    free(round->found);
    *round = (Round){.drawn = 0};
}
