#include "matchtop/model/exchange/round.h"

#include <stdlib.h>

#include "matchtop/base/memory.h"
#include "matchtop/model/exchange/arcs.h"

/* A market that was larger can leave more behind than its parameters allow. Their arcs would fill
 * the memory, so they wait for a later batch. */
#define MOST_ON_A_BENCH ((uint32_t)(1.5 * PARAMS_MOST_BATCHED))

enum { FEW_ARCS = 120, FEW_SCARCE = 20, FEW_ARCS_OF_SCARCE = 800, ROW_COST = 60, WORD_COST = 60 };

/* The solver leans towards low numbers, so the two benches are merged at random. */
static void number_vertices(Round *round, const Hall *hall, Random *random) {
    const ArcGraph *graph = &round->solver.graph;
    uint32_t taken[TYPE_COUNT] = {0, 0};
    round->members = Memory_resize(NULL, graph->pairs + graph->donors, sizeof *round->members);
    for (Type type = 0; type < TYPE_COUNT; type++)
        round->vertices[type] = Memory_resize(NULL, round->counts[type], sizeof(uint32_t));
    for (uint32_t vertex = 0; vertex < graph->pairs; vertex++) {
        const Type type = Random_below(random, graph->pairs - vertex) <
                                  round->counts[TYPE_HARD] - taken[TYPE_HARD]
                              ? TYPE_HARD
                              : TYPE_EASY;
        round->members[vertex] = hall->benches[type].members[taken[type]];
        round->vertices[type][taken[type]++] = vertex;
        if (type == TYPE_HARD)
            Bits_add(graph->hard, vertex);
    }
    for (uint32_t donor = 0; donor < graph->donors; donor++)
        round->members[graph->pairs + donor] = hall->benches[BENCH_DONORS].members[donor];
}

void Round_start(Round *round, Hall *hall, PackingRules rules, Random *random) {
    uint32_t *counts = round->counts;
    for (BenchId bench = 0; bench < BENCH_COUNT; bench++) {
        const uint32_t count = hall->benches[bench].count;
        Hall_arrange(hall, bench, random, rules.favours_earlier);
        counts[bench] = count < MOST_ON_A_BENCH ? count : MOST_ON_A_BENCH;
        round->left_out += count - counts[bench];
    }
    round->solver.graph =
        ArcGraph_new(counts[BENCH_HARD] + counts[BENCH_EASY], counts[BENCH_DONORS]);
    round->solver.rules = rules;
    round->solver.ties = Random_seeded(Random_next(random), STREAM_TIES);
    number_vertices(round, hall, random);
    round->found = Memory_zeroed(Bits_words(hall->member_count), sizeof *round->found);
}

static void draw_row(Round *round, const Hall *hall, uint32_t vertex) {
    uint64_t *row = ArcGraph_row(&round->solver.graph, vertex);
    for (Type type = 0; type < TYPE_COUNT; type++) {
        const uint32_t count = round->counts[type];
        if (!Arcs_find(hall, round->members[vertex], WAY_OUT, (BenchId)type, NULL, round->found))
            continue;
        if (count % 64)
            round->found[count / 64] &= (UINT64_C(1) << count % 64) - 1;
        for (uint32_t word = 0; word < Bits_words(count); word++)
            for (uint64_t bits = round->found[word]; bits; bits &= bits - 1, round->arcs++)
                Bits_add(row, round->vertices[type][64 * word + Bits_lowest(bits)]);
    }
}

/* Starting a thread would take longer. In the paper's market every exchange has an E or a donor, so
 * with few of those the programme is small however many H wait. */
static bool is_small(const Round *round, const Hall *hall) {
    const bool few_scarce =
        !hall->pool && round->counts[BENCH_EASY] + round->counts[BENCH_DONORS] <= FEW_SCARCE;
    return round->arcs <= (few_scarce ? FEW_ARCS_OF_SCARCE : FEW_ARCS);
}

bool Round_work(Round *round, const Hall *hall, Budget *budget) {
    const ArcGraph *graph = &round->solver.graph;
    for (; round->drawn < graph->pairs + graph->donors; round->drawn++) {
        if (*budget <= 0)
            return false;
        draw_row(round, hall, round->drawn);
        *budget -= ROW_COST + WORD_COST * (Budget)(graph->words + Bits_words(round->left_out));
    }
    round->solver.is_small = is_small(round, hall);
    return Solver_work(&round->solver, budget);
}

Offer Round_offer(const Round *round, size_t index) {
    const Exchange *exchange = &round->solver.packing.items[index];
    Offer offer = {.size = exchange->size, .is_chain = exchange->is_chain};
    for (int i = 0; i < offer.size; i++)
        offer.members[i] = round->members[exchange->members[i]];
    return offer;
}

void Round_end(Round *round) {
    Solver_free(&round->solver);
    free(round->found);
    free(round->members);
    for (Type type = 0; type < TYPE_COUNT; type++)
        free(round->vertices[type]);
    *round = (Round){.drawn = 0};
}
