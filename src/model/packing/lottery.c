#include "matchtop/model/packing/lottery.h"

#include <stdlib.h>
#include <string.h>

#include "matchtop/base/memory.h"

enum { MOST_TICKETS = 400, TABLE_BITS = 12, MOST_STATES = 1 << (TABLE_BITS - 1), STEP_COST = 20 };

/* An exchange. Its members and its set are places in the region. */
typedef struct {
    Exchange exchange;
    uint64_t set;
    int32_t worth;
} Ticket;

/* The vertices that are still to be decided, and the best ways to get there. */
typedef struct {
    uint64_t open;
    double ways;
    int32_t worth;
    int16_t from, ticket; /* the last step of one of those ways, drawn uniformly; -1 for none */
    int16_t next;         /* with the same lowest vertex */
} State;

typedef struct {
    uint64_t takers[REGION_MOST_VERTICES];
    Ticket tickets[MOST_TICKETS];
    int ticket_count;
    State states[MOST_STATES];
    int state_count;
    int16_t table[1 << TABLE_BITS];              /* a state's index and 1, by its hash */
    int16_t by_lowest[REGION_MOST_VERTICES + 1]; /* the last is for the empty set */
    Budget effort;
    Random *random;
} Lottery;

static Exchange in_graph(Exchange exchange, const Region *region) {
    for (int i = 0; i < exchange.size; i++)
        exchange.members[i] = region->vertices[exchange.members[i]];
    return exchange;
}

static void add_ticket(Lottery *lottery, const ArcGraph *graph, const Region *region,
                       const Exchange *path, uint64_t set) {
    const Exchange exchange = in_graph(*path, region);
    const int32_t worth =
        (int32_t)Score_worth(Exchange_score(&exchange, graph), INT64_C(2) * REGION_MOST_VERTICES);
    if (lottery->ticket_count < MOST_TICKETS)
        lottery->tickets[lottery->ticket_count++] = (Ticket){*path, set, worth};
    else
        lottery->effort = 0;
}

/* The chains of a donor, or the cycles in which a pair comes first. */
static void list_from(Lottery *lottery, const ArcGraph *graph, PackingRules rules,
                      const Region *region, uint32_t first) {
    Exchange path = {{first}, 1, region->vertices[first] >= graph->pairs};
    const int most = path.is_chain ? rules.chains + 1 : rules.cycles;
    const uint64_t allowed = path.is_chain ? UINT64_MAX : UINT64_MAX << first;
    uint64_t set = UINT64_C(1) << first;
    uint64_t untried[LONGEST_CHAIN + 2] = {0, lottery->takers[first] & allowed};
    while (path.size > 0 && lottery->effort-- > 0) {
        uint64_t *choices = &untried[path.size];
        if (path.size == most || !*choices) {
            set &= ~(UINT64_C(1) << path.members[--path.size]);
            continue;
        }
        const uint32_t next = path.members[path.size++] = Bits_lowest(*choices);
        *choices &= *choices - 1;
        set |= UINT64_C(1) << next;
        untried[path.size] = lottery->takers[next] & allowed & ~set;
        if (path.is_chain || lottery->takers[next] >> first & 1)
            add_ticket(lottery, graph, region, &path, set);
    }
}

/* Leaving out those who are in no exchange any more makes many states one. */
static uint64_t usable_among(Lottery *lottery, uint64_t open) {
    uint64_t usable = 0;
    for (const Ticket *ticket = lottery->tickets; ticket < lottery->tickets + lottery->ticket_count;
         ticket++)
        usable |= ticket->set & ~open ? 0 : ticket->set;
    lottery->effort -= STEP_COST + lottery->ticket_count;
    return usable;
}

static void reach(Lottery *lottery, State way) {
    size_t hash = (size_t)(Random_scramble(way.open) >> (64 - TABLE_BITS));
    while (lottery->table[hash] && lottery->states[lottery->table[hash] - 1].open != way.open)
        hash = (hash + 1) % COUNT_OF(lottery->table);
    if (!lottery->table[hash]) {
        int16_t *first =
            &lottery->by_lowest[way.open ? Bits_lowest(way.open) : REGION_MOST_VERTICES];
        way.next = *first;
        *first = (int16_t)lottery->state_count;
        lottery->states[lottery->state_count++] = way;
        lottery->table[hash] = (int16_t)lottery->state_count;
        lottery->effort *= lottery->state_count < MOST_STATES;
        return;
    }
    State *state = &lottery->states[lottery->table[hash] - 1];
    if (way.worth < state->worth)
        return;
    const double ways = way.ways + (way.worth == state->worth ? state->ways : 0);
    if (ways * Random_uniform(lottery->random) < way.ways)
        *state = (State){way.open, ways, way.worth, way.from, way.ticket, state->next};
    state->ways = ways;
}

/* Its lowest vertex is left out, or in one of its exchanges. */
static void decide(Lottery *lottery, int16_t index) {
    const State state = lottery->states[index];
    const uint64_t lowest = state.open & -state.open;
    reach(lottery, (State){usable_among(lottery, state.open & ~lowest), state.ways, state.worth,
                           index, -1, -1});
    for (int i = 0; i < lottery->ticket_count && lottery->effort > 0; i++) {
        const Ticket *ticket = &lottery->tickets[i];
        if (ticket->set & lowest && !(ticket->set & ~state.open))
            reach(lottery, (State){usable_among(lottery, state.open & ~ticket->set), state.ways,
                                   state.worth + ticket->worth, index, (int16_t)i, -1});
    }
}

static Lottery *new_lottery(const ArcGraph *graph, const Region *region, Budget effort,
                            Random *random) {
    Lottery *lottery = Memory_resize(NULL, 1, sizeof *lottery);
    lottery->ticket_count = lottery->state_count = 0;
    lottery->effort = effort;
    lottery->random = random;
    memset(lottery->table, 0, sizeof lottery->table);
    memset(lottery->by_lowest, -1, sizeof lottery->by_lowest);
    for (int from = 0; from < region->count; from++) {
        const uint64_t *row = ArcGraph_row(graph, region->vertices[from]);
        lottery->takers[from] = 0;
        for (int to = 0; to < region->count; to++)
            lottery->takers[from] |= (uint64_t)(region->vertices[to] < graph->pairs &&
                                                Bits_has(row, region->vertices[to]))
                                     << to;
    }
    return lottery;
}

bool Lottery_draw(const ArcGraph *graph, PackingRules rules, const Region *region, Budget effort,
                  Random *random, ExchangeList *drawn) {
    Lottery *lottery = new_lottery(graph, region, effort, random);
    for (int first = 0; first < region->count; first++)
        list_from(lottery, graph, rules, region, (uint32_t)first);
    reach(lottery, (State){usable_among(lottery, UINT64_MAX), 1, 0, -1, -1, -1});
    for (int lowest = 0; lowest < REGION_MOST_VERTICES; lowest++)
        for (int16_t i = lottery->by_lowest[lowest]; i >= 0 && lottery->effort > 0;
             i = lottery->states[i].next)
            decide(lottery, i);
    const bool done = lottery->effort > 0;
    for (int16_t i = lottery->by_lowest[REGION_MOST_VERTICES]; done && i >= 0;
         i = lottery->states[i].from) {
        if (lottery->states[i].ticket < 0)
            continue;
        const Exchange exchange =
            in_graph(lottery->tickets[lottery->states[i].ticket].exchange, region);
        ExchangeList_add(drawn, &exchange);
    }
    free(lottery);
    return done;
}
