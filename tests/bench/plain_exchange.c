/* The yardstick for the benchmark of exchanges: a literal simulation, as one would first write it.
 * It takes the uk pool and its random numbers from the library, and nothing of the engine. The
 * other market is the paper's, with p = q = 0.01. Cycles have up to 3 pairs, chains up to 2 and end
 * at the list, and no offer fails or waits. */
#include <glpk.h>
#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "matchtop/base/memory.h"
#include "matchtop/base/number.h"
#include "matchtop/model/pool/synthetic.h"
#include "matchtop/stats/random.h"

#define MEAN_STAY 360.0
#define HARD_SHARE (2.33 / 3.33)
#define ARC_CHANCE 0.1 /* the square root of p and q */
#define MOST_RATE 50.0

typedef struct {
    uint32_t original; /* the pool's pair or altruist that this is a copy of */
    bool altruist, hard, matched;
    double critical_day;
} Member;

typedef struct {
    const Pool *pool; /* NULL for the paper's market */
    double rate, altruist_rate, period;
    Random random;
    double now, warm_up;
    uint32_t capacity, count;
    uint32_t *slots; /* the first `count` are waiting, and the rest are free */
    Member *members; /* by slot */
    bool *arcs;      /* by the slots of giver and receiver */
    uint64_t pairs_arrived, batches, pairs_left, pairs_matched;
} Scheme;

/* The slots of a cycle, or of a chain from its altruist on. */
typedef struct {
    uint32_t size, slots[3];
} Exchange;

static _Noreturn void fail(const char *message) {
    fprintf(stderr, "plain_exchange: %s\n", message);
    exit(EXIT_FAILURE);
}

static double draw_exponential(Scheme *scheme, double mean) {
    return -mean * log(1 - Random_uniform(&scheme->random));
}

static bool gives(const Scheme *scheme, uint32_t from, uint32_t to) {
    return scheme->arcs[(size_t)from * scheme->capacity + to];
}

static bool draw_arc(Scheme *scheme, const Member *from, const Member *to) {
    const Pool *pool = scheme->pool;
    if (to->altruist || from == to)
        return false;
    if (!pool)
        return !(from->hard && to->hard) && Random_uniform(&scheme->random) < ARC_CHANCE;
    if (from->altruist)
        return Altruist_can_give(&pool->altruists[from->original], to->original);
    return from->original != to->original &&
           Bits_has(Pool_arcs(pool, from->original), to->original);
}

static uint32_t admit(Scheme *scheme, bool altruist) {
    if (scheme->count == scheme->capacity)
        fail("the matrix is full");
    const Pool *pool = scheme->pool;
    const uint32_t slot = scheme->slots[scheme->count++];
    Member *member = &scheme->members[slot];
    *member = (Member){.altruist = altruist};
    if (pool)
        member->original =
            Random_below(&scheme->random, altruist ? pool->altruist_count : pool->count);
    member->hard = !altruist && (pool ? pool->pairs[member->original].class == CLASS_HARD
                                      : Random_uniform(&scheme->random) < HARD_SHARE);
    member->critical_day = scheme->now + draw_exponential(scheme, MEAN_STAY);
    for (uint32_t i = 0; i < scheme->count; i++) {
        const uint32_t other = scheme->slots[i];
        const Member *them = &scheme->members[other];
        scheme->arcs[(size_t)slot * scheme->capacity + other] = draw_arc(scheme, member, them);
        scheme->arcs[(size_t)other * scheme->capacity + slot] = draw_arc(scheme, them, member);
    }
    scheme->pairs_arrived += !altruist;
    return slot;
}

/* Takes out the matched, and those whose critical day has passed. */
static void dismiss(Scheme *scheme) {
    for (uint32_t i = scheme->count; i-- > 0;) {
        const uint32_t slot = scheme->slots[i];
        const Member *member = &scheme->members[slot];
        if (!member->matched && member->critical_day > scheme->now)
            continue;
        if (!member->altruist && fmin(member->critical_day, scheme->now) >= scheme->warm_up) {
            scheme->pairs_left++;
            scheme->pairs_matched += member->matched;
        }
        scheme->slots[i] = scheme->slots[--scheme->count];
        scheme->slots[scheme->count] = slot;
    }
}

static void mark_matched(Scheme *scheme, Exchange exchange) {
    for (uint32_t i = 0; i < exchange.size; i++)
        scheme->members[exchange.slots[i]].matched = true;
}

typedef struct {
    Exchange best;
    uint32_t rank, ties;
} Choice;

/* The most H, then the most transplants, then a cycle; ties are uniform. */
static void consider(Scheme *scheme, Choice *choice, Exchange exchange) {
    const bool chain = scheme->members[exchange.slots[0]].altruist;
    uint32_t rank = 10 * (exchange.size - chain) + !chain;
    for (uint32_t i = 0; i < exchange.size; i++)
        rank += scheme->members[exchange.slots[i]].hard ? 100 : 0;
    if (rank > choice->rank)
        *choice = (Choice){exchange, rank, 1};
    else if (rank == choice->rank && Random_below(&scheme->random, ++choice->ties) == 0)
        choice->best = exchange;
}

static void search(Scheme *scheme, uint32_t searcher) {
    const uint32_t *waiting = scheme->slots;
    const bool altruist = scheme->members[searcher].altruist;
    Choice choice = {.rank = 0};
    for (uint32_t i = 0; i < scheme->count; i++) {
        const uint32_t a = waiting[i];
        if (gives(scheme, searcher, a)) {
            if (altruist || gives(scheme, a, searcher))
                consider(scheme, &choice, (Exchange){2, {searcher, a}});
            for (uint32_t j = 0; j < scheme->count; j++)
                if (gives(scheme, a, waiting[j]) &&
                    (altruist || gives(scheme, waiting[j], searcher)))
                    consider(scheme, &choice, (Exchange){3, {searcher, a, waiting[j]}});
        }
        if (altruist || !scheme->members[a].altruist)
            continue;
        const bool starts = gives(scheme, a, searcher);
        if (starts)
            consider(scheme, &choice, (Exchange){2, {a, searcher}});
        for (uint32_t j = 0; j < scheme->count; j++) {
            const uint32_t b = waiting[j];
            if (starts && gives(scheme, searcher, b))
                consider(scheme, &choice, (Exchange){3, {a, searcher, b}});
            if (gives(scheme, a, b) && gives(scheme, b, searcher))
                consider(scheme, &choice, (Exchange){3, {a, b, searcher}});
        }
    }
    mark_matched(scheme, choice.best);
    if (choice.best.size)
        dismiss(scheme);
}

/* Row 1 + slot lets an agent take part once. A pair's relay row lets its donor give second in a
 * chain only if its patient receives first. */
typedef struct {
    const Scheme *scheme;
    glp_prob *problem;
    Exchange *used; /* whom each column takes out of the pool */
    size_t capacity;
} Programme;

static int add_relay_row(Programme *programme) {
    const int row = glp_add_rows(programme->problem, 1);
    glp_set_row_bnds(programme->problem, row, GLP_UP, 0, 0);
    return row;
}

/* `relay` is a row, or 0 for a cycle. Each aim's weight exceeds all that the later ones add up to.
 */
static void add_column(Programme *programme, Exchange used, int relay) {
    const Scheme *scheme = programme->scheme;
    const bool starts_chain = scheme->members[used.slots[0]].altruist;
    const double hard_weight = scheme->count + 1;
    double weight = starts_chain || used.size == 3 ? -1 : 0;
    int rows[5] = {0};
    double values[5] = {0};
    int length = 0;
    for (uint32_t i = 0; i < used.size; i++) {
        const Member *member = &scheme->members[used.slots[i]];
        if (!member->altruist)
            weight += hard_weight * (hard_weight + member->hard);
        rows[++length] = 1 + (int)used.slots[i];
        values[length] = 1;
    }
    if (relay) {
        rows[++length] = relay;
        values[length] = starts_chain ? -1 : 1;
    }
    const int column = glp_add_cols(programme->problem, 1);
    glp_set_col_kind(programme->problem, column, GLP_BV);
    glp_set_obj_coef(programme->problem, column, weight);
    glp_set_mat_col(programme->problem, column, length, rows, values);
    programme->used =
        Memory_reserve(programme->used, &programme->capacity, (size_t)column, sizeof(Exchange));
    programme->used[column - 1] = used;
}

/* Each is listed once, from its earliest place in the waiting list. */
static void add_cycles(Programme *programme) {
    const Scheme *scheme = programme->scheme;
    const uint32_t *waiting = scheme->slots;
    for (uint32_t i = 0; i < scheme->count; i++) {
        for (uint32_t j = i + 1; j < scheme->count; j++) {
            const uint32_t a = waiting[i], b = waiting[j];
            if (!gives(scheme, a, b))
                continue;
            if (gives(scheme, b, a))
                add_column(programme, (Exchange){2, {a, b}}, 0);
            for (uint32_t k = i + 1; k < scheme->count; k++)
                if (gives(scheme, b, waiting[k]) && gives(scheme, waiting[k], a))
                    add_column(programme, (Exchange){3, {a, b, waiting[k]}}, 0);
        }
    }
}

/* A column for each arc at each position, where an altruist can reach it. */
static void add_chains(Programme *programme) {
    const Scheme *scheme = programme->scheme;
    const uint32_t *waiting = scheme->slots;
    for (uint32_t i = 0; i < scheme->count; i++) {
        const uint32_t first = waiting[i];
        int relay = 0;
        for (uint32_t j = 0; j < scheme->count; j++) {
            if (scheme->members[waiting[j]].altruist && gives(scheme, waiting[j], first)) {
                relay = relay ? relay : add_relay_row(programme);
                add_column(programme, (Exchange){2, {waiting[j], first}}, relay);
            }
        }
        for (uint32_t j = 0; relay && j < scheme->count; j++)
            if (gives(scheme, first, waiting[j]))
                add_column(programme, (Exchange){1, {waiting[j]}}, relay);
    }
}

static void run_batch(Scheme *scheme) {
    /* GLPK breaks ties by the order of the columns. */
    Random_shuffle(&scheme->random, scheme->slots, scheme->count);
    Programme programme = {.scheme = scheme, .problem = glp_create_prob()};
    glp_set_obj_dir(programme.problem, GLP_MAX);
    uint32_t highest = 0;
    for (uint32_t i = 0; i < scheme->count; i++)
        highest = scheme->slots[i] > highest ? scheme->slots[i] : highest;
    glp_add_rows(programme.problem, 1 + (int)highest);
    for (uint32_t i = 0; i < scheme->count; i++)
        glp_set_row_bnds(programme.problem, 1 + (int)scheme->slots[i], GLP_UP, 0, 1);
    add_cycles(&programme);
    add_chains(&programme);
    glp_iocp options;
    glp_init_iocp(&options);
    options.presolve = GLP_ON;
    options.msg_lev = GLP_MSG_OFF;
    if (glp_intopt(programme.problem, &options) || glp_mip_status(programme.problem) != GLP_OPT)
        fail("GLPK found no optimum");
    for (int column = glp_get_num_cols(programme.problem); programme.used && column > 0; column--)
        if (glp_mip_col_val(programme.problem, column) > 0.5)
            mark_matched(scheme, programme.used[column - 1]);
    glp_delete_prob(programme.problem);
    free(programme.used);
    dismiss(scheme);
    scheme->batches++;
}

static void play(Scheme *scheme, double last_day) {
    const bool batching = scheme->period > 0;
    const double mean_gap = 1 / (scheme->rate + scheme->altruist_rate);
    double next_arrival = draw_exponential(scheme, mean_gap);
    double next_batch = batching ? scheme->period : INFINITY;
    while (scheme->now < last_day) {
        scheme->now = fmin(fmin(next_arrival, next_batch), last_day);
        dismiss(scheme);
        if (scheme->now == next_batch) {
            run_batch(scheme);
            next_batch += scheme->period;
        } else if (scheme->now == next_arrival) {
            const bool altruist =
                Random_uniform(&scheme->random) < scheme->altruist_rate * mean_gap;
            const uint32_t slot = admit(scheme, altruist);
            if (!batching)
                search(scheme, slot);
            next_arrival += draw_exponential(scheme, mean_gap);
        }
    }
}

/* Prints the pairs that arrived, the batches, and the match rate in the DAYS after the warm-up. */
int main(int argc, char **argv) {
    Scheme scheme = {.random = Random_seeded(1, STREAM_WORLD)};
    double days = 0;
    double *const numbers[] = {&scheme.rate, &scheme.altruist_rate, &scheme.period, &scheme.warm_up,
                               &days};
    Error error;
    bool good =
        argc == 2 + COUNT_OF(numbers) && (Text_same(argv[1], "uk") || Text_same(argv[1], "paper"));
    for (size_t i = 0; good && i < COUNT_OF(numbers); i++)
        good = Number_parse(argv[2 + i], numbers[i], &error) && *numbers[i] >= 0;
    if (!good || scheme.rate == 0 || scheme.rate + scheme.altruist_rate > MOST_RATE)
        fail("give uk|paper RATE ALTRUIST_RATE T WARMUP_DAYS DAYS, with rates of at most 50 "
             "together and T = 0 for greedy");
    Pool *pool = Text_same(argv[1], "uk") ? Synthetic_draw("uk", SYNTHETIC_DEFAULT_PAIRS, 1) : NULL;
    scheme.pool = pool;
    /* Were nobody matched, the number waiting would be Poisson with this mean. */
    const double present = (scheme.rate + scheme.altruist_rate) * MEAN_STAY;
    scheme.capacity = (uint32_t)(present + 8 * sqrt(present)) + 16;
    scheme.slots = Memory_zeroed(scheme.capacity, sizeof *scheme.slots);
    scheme.members = Memory_zeroed(scheme.capacity, sizeof *scheme.members);
    scheme.arcs = Memory_zeroed((size_t)scheme.capacity * scheme.capacity, sizeof *scheme.arcs);
    for (uint32_t slot = 0; slot < scheme.capacity; slot++)
        scheme.slots[slot] = slot;
    play(&scheme, scheme.warm_up + days);
    printf("%" PRIu64 " %" PRIu64 " %.4f\n", scheme.pairs_arrived, scheme.batches,
           scheme.pairs_left ? (double)scheme.pairs_matched / (double)scheme.pairs_left : NAN);
    free(scheme.slots);
    free(scheme.members);
    free(scheme.arcs);
    Pool_free(pool);
    return EXIT_SUCCESS;
}
