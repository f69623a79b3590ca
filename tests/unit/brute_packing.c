#include "brute_packing.h"

#include "unit.h"

static bool gives(const ArcGraph *graph, uint32_t from, uint32_t to) {
    return to < graph->pairs && Bits_has(ArcGraph_row(graph, from), to);
}

static int pair_worth(const ArcGraph *graph, uint32_t pair) {
    return PER_TRANSPLANT + PER_HARD * Bits_has(graph->hard, pair);
}

/* The worth of one exchange of exactly these vertices, or 0. `ends` are those at which a path from
 * the highest through them all can end. */
static int set_worth(const ArcGraph *graph, PackingRules rules, uint32_t set, uint32_t ends) {
    const uint32_t highest = 31 - (uint32_t)__builtin_clz(set);
    const bool is_chain = highest >= graph->pairs;
    const int size = (int)Bits_count(set);
    bool possible = is_chain && ends && size > 1;
    int worth = is_chain || size == 3 ? -1 : 0;
    for (uint32_t pair = 0; pair < graph->pairs; pair++) {
        possible |= (ends >> pair & 1) && gives(graph, pair, highest);
        worth += set >> pair & 1 ? pair_worth(graph, pair) : 0;
    }
    return possible && size <= (is_chain ? rules.chains + 1 : rules.cycles) ? worth : 0;
}

int BrutePacking_best(const ArcGraph *graph, PackingRules rules) {
    const uint32_t sets = 1U << (graph->pairs + graph->donors);
    uint32_t ends[1 << MOST_VERTICES] = {0};
    int worth[1 << MOST_VERTICES] = {0};
    int best[1 << MOST_VERTICES] = {0};
    for (uint32_t set = 1; set < sets; set++) {
        const uint32_t top = 1U << (31 - __builtin_clz(set));
        const uint32_t rest = set ^ top;
        ends[set] |= rest ? 0 : top;
        for (uint32_t from = ends[set]; from; from &= from - 1)
            for (uint64_t to = *ArcGraph_row(graph, Bits_lowest(from)) & (top - 1) & ~set; to;
                 to &= to - 1)
                ends[set | 1U << Bits_lowest(to)] |= 1U << Bits_lowest(to);
        worth[set] = set_worth(graph, rules, set, ends[set]);
        best[set] = best[rest];
        for (uint32_t others = rest; others; others = (others - 1) & rest)
            if (worth[top | others] + best[rest ^ others] > best[set])
                best[set] = worth[top | others] + best[rest ^ others];
    }
    return best[sets - 1];
}

int BrutePacking_check(const ArcGraph *graph, PackingRules rules, const Packing *packing) {
    bool *used = Memory_zeroed(graph->pairs + graph->donors, sizeof *used);
    uint32_t transplants = 0;
    int worth = 0;
    for (size_t i = 0; i < packing->count; i++) {
        const Exchange *item = &packing->items[i];
        assert_in_range(item->size, 2, item->is_chain ? rules.chains + 1 : rules.cycles);
        assert_int_equal(item->is_chain, item->members[0] >= graph->pairs);
        worth -= item->is_chain || item->size == 3;
        for (int place = 0; place < item->size; place++) {
            const uint32_t member = item->members[place];
            assert_true(member < graph->pairs + graph->donors && !used[member]);
            used[member] = true;
            if (item->is_chain && place == 0)
                continue;
            assert_true(gives(graph, item->members[(place ? place : item->size) - 1], member));
            worth += pair_worth(graph, member);
            transplants++;
        }
    }
    assert_int_equal(packing->transplants, transplants);
    free(used);
    return worth;
}
