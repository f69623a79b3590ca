#include "matchtop/model/packing/ceiling.h"

#include <stdlib.h>

#include "matchtop/base/memory.h"

enum {
    MOST_EXCHANGES = 256,
    MOST_STEPS = 3000,
    WORTH_STEP = 2 * MOST_EXCHANGES * LONGEST_CHAIN,
    NONE = -1
};

/* Vertices get prices that cover every exchange's worth. A packing is then worth all the prices,
 * less what its exchanges overpay and the prices of those whom it leaves out. */
typedef struct {
    int64_t price;
    int16_t exchanges; /* that hold it */
    int16_t turn;      /* in which the search decides on it, if it has a price */
    bool taken;
} Stake;

typedef struct {
    Exchange exchange;
    int64_t worth, overpaid;
    int16_t next; /* of the same turn */
} Option;

typedef struct {
    uint32_t vertex;
    int16_t first; /* of the options that are decided in this turn */
} Turn;

typedef struct {
    Stake *stakes; /* by vertex */
    Option options[MOST_EXCHANGES];
    Turn turns[MOST_EXCHANGES];
    int option_count, turn_count;
} Auction;

static Score score_of(int64_t worth) {
    Score score;
    for (int criterion = CRITERION_COUNT - 1; criterion >= 0; criterion--) {
        const int64_t rest = (worth + WORTH_STEP / 2) / WORTH_STEP;
        score.of[criterion] = (int32_t)(worth - rest * WORTH_STEP);
        worth = rest;
    }
    return score;
}

static bool add_option(Auction *auction, const ArcGraph *graph, const Exchange *exchange) {
    if (auction->option_count == MOST_EXCHANGES)
        return false;
    auction->options[auction->option_count++] = (Option){
        .exchange = *exchange, .worth = Score_worth(Exchange_score(exchange, graph), WORTH_STEP)};
    for (int i = 0; i < exchange->size; i++)
        auction->stakes[exchange->members[i]].exchanges++;
    return true;
}

/* Adds the chains that are one pair longer. */
static bool extend(Auction *auction, const ArcGraph *graph, Exchange chain) {
    const uint64_t *takers = ArcGraph_row(graph, chain.members[chain.size++ - 1]);
    for (uint32_t word = 0; word < graph->words; word++) {
        for (uint64_t bits = takers[word]; bits; bits &= bits - 1) {
            const uint32_t taker = chain.members[chain.size - 1] = 64 * word + Bits_lowest(bits);
            int place = 0;
            while (chain.members[place] != taker)
                place++;
            if (place == chain.size - 1 && !add_option(auction, graph, &chain))
                return false;
        }
    }
    return true;
}

static bool list_options(Auction *auction, const Catalogue *catalogue) {
    const ArcGraph *graph = catalogue->graph;
    bool fits = catalogue->listed;
    for (size_t i = 0; fits && i < catalogue->cycles.count; i++)
        fits = add_option(auction, graph, &catalogue->cycles.items[i]);
    const int first_chain = auction->option_count;
    for (uint32_t donor = 0; fits && catalogue->rules.chains > 0 && donor < graph->donors; donor++)
        fits = extend(auction, graph, (Exchange){{graph->pairs + donor}, 1, true});
    for (int i = first_chain; fits && i < auction->option_count; i++)
        if (auction->options[i].exchange.size <= catalogue->rules.chains)
            fits = extend(auction, graph, auction->options[i].exchange);
    return fits;
}

static int64_t overpayment(const Auction *auction, const Option *option) {
    int64_t paid = 0;
    for (int i = 0; i < option->exchange.size; i++)
        paid += auction->stakes[option->exchange.members[i]].price;
    return paid - option->worth;
}

/* Any choice gives a true bound. The scarce side, at the lowest price so far, gives a tight one. */
static uint32_t payer_of(const Auction *auction, const ArcGraph *graph, const Exchange *exchange) {
    uint32_t payer = exchange->members[0];
    int64_t best = INT64_MIN;
    for (int i = 0; !exchange->is_chain && i < exchange->size; i++) {
        const Stake *stake = &auction->stakes[exchange->members[i]];
        const int64_t claim = Bits_has(graph->hard, exchange->members[i])
                                  ? INT64_MIN / 2 + stake->exchanges
                                  : stake->exchanges - stake->price;
        if (claim > best) {
            best = claim;
            payer = exchange->members[i];
        }
    }
    return payer;
}

/* Returns their sum. The turns are in the order in which vertices first got a price. */
static int64_t set_prices(Auction *auction, const ArcGraph *graph) {
    int64_t total = 0;
    for (const Option *option = auction->options; option < auction->options + auction->option_count;
         option++) {
        const int64_t owed = -overpayment(auction, option);
        if (owed <= 0)
            continue;
        const uint32_t payer = payer_of(auction, graph, &option->exchange);
        if (auction->stakes[payer].price == 0)
            auction->turns[auction->turn_count++] = (Turn){payer, NONE};
        auction->stakes[payer].price += owed;
        total += owed;
    }
    return total;
}

/* Swaps are listed first, and seldom stand in each other's way. So the turns are taken backwards,
 * which meets the conflicts early. */
static void deal_options(Auction *auction) {
    for (int turn = 0; turn < auction->turn_count; turn++)
        auction->stakes[auction->turns[turn].vertex].turn = (int16_t)turn;
    for (int i = auction->option_count - 1; i >= 0; i--) {
        Option *option = &auction->options[i];
        int16_t turn = 0;
        for (int place = 0; place < option->exchange.size; place++)
            if (auction->stakes[option->exchange.members[place]].turn > turn)
                turn = auction->stakes[option->exchange.members[place]].turn;
        option->overpaid = overpayment(auction, option);
        option->next = auction->turns[turn].first;
        auction->turns[turn].first = (int16_t)i;
    }
}

static bool is_open(const Auction *auction, const Exchange *exchange) {
    for (int i = 0; i < exchange->size; i++)
        if (auction->stakes[exchange->members[i]].taken)
            return false;
    return true;
}

static void mark(Auction *auction, int option, bool taken) {
    const Exchange *exchange = &auction->options[option].exchange;
    for (int i = 0; i < exchange->size; i++)
        auction->stakes[exchange->members[i]].taken = taken;
}

/* What the search has done in one turn. */
typedef struct {
    int64_t loss_before;
    int option; /* the one taken, or NONE */
    bool begun;
} Move;

/* Takes the turn's next option, or at last none. False when that too has been tried. */
static bool move_on(Auction *auction, int turn, Move *move, int64_t least, int64_t *loss) {
    if (move->begun && move->option == NONE)
        return false;
    if (move->begun)
        mark(auction, move->option, false);
    const Stake *stake = &auction->stakes[auction->turns[turn].vertex];
    int option = stake->taken  ? NONE
                 : move->begun ? auction->options[move->option].next
                               : auction->turns[turn].first;
    while (option != NONE && (move->loss_before + auction->options[option].overpaid >= least ||
                              !is_open(auction, &auction->options[option].exchange)))
        option = auction->options[option].next;
    *loss = move->loss_before + (option != NONE ? auction->options[option].overpaid
                                 : stake->taken ? 0
                                                : stake->price);
    if (option != NONE)
        mark(auction, option, true);
    move->option = option;
    move->begun = true;
    return *loss < least;
}

/* Lowers *least to the least loss of any packing. */
static bool search(Auction *auction, int64_t *least) {
    Move moves[MOST_EXCHANGES];
    const int top = auction->turn_count - 1;
    int turn = top;
    if (top < 0)
        return true;
    moves[top] = (Move){.begun = false};
    for (int steps = 0; turn <= top && *least > 0; steps++) {
        int64_t loss = 0;
        if (steps == MOST_STEPS)
            return false;
        if (!move_on(auction, turn, &moves[turn], *least, &loss))
            turn++;
        else if (turn == 0)
            *least = loss;
        else
            moves[--turn] = (Move){.loss_before = loss};
    }
    return true;
}

bool Ceiling_find(const Catalogue *catalogue, Score *score) {
    Auction auction;
    auction.stakes = Memory_zeroed(ArcGraph_vertices(catalogue->graph), sizeof *auction.stakes);
    auction.option_count = auction.turn_count = 0;
    auction.turns[0] = (Turn){.first = NONE};
    bool found = list_options(&auction, catalogue);
    if (found) {
        const int64_t prices = set_prices(&auction, catalogue->graph);
        int64_t least = prices - Score_worth(*score, WORTH_STEP);
        deal_options(&auction);
        found = search(&auction, &least);
        if (found)
            *score = score_of(prices - least);
    }
    free(auction.stakes);
    return found;
}
