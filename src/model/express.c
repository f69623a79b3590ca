#include "matchtop/model/express.h"

#define INLINE static inline __attribute__((always_inline))

enum { PROBES_AHEAD = 32, MARKS = 1 << 15, HARD_SEAT_SHIFT = 1 };

/* A matched H's place, which the last of the line takes. The key is moved at once, since the next
 * search may probe it. The rest is in memory that nothing could have asked for in advance, so in a
 * large market it waits until the end. */
typedef struct {
    uint32_t position;
    Waiter successor;
    double day;
    double *term;
} Handover;

/* What a large market needs besides. */
typedef struct {
    Random ahead;
    uint64_t probes[PROBES_AHEAD]; /* the next draws of the ties, whose keys are on their way */
    uint64_t marks[MARKS / 64];    /* positions to be handed over, modulo MARKS */
    Handover handovers[WORLD_BLOCK];
    double terms[WORLD_BLOCK]; /* of arrival_days, which must be added in order */
} Backlog;

/* The line of H and their accounts, held in registers. */
typedef struct {
    Market *market;
    uint32_t *keys, *seats;
    Waiter *waiters;
    int64_t count;
    double arrival_days, perished_days;
    double *next_stay;
    uint64_t matches;
    Backlog *backlog; /* NULL in a small market */
    uint32_t turn;
    Handover *next_handover;
    double *next_term;
} Lane;

INLINE void add_term(Lane *lane, double term) {
    if (lane->backlog)
        *lane->next_term++ = term;
    else
        lane->arrival_days += term;
}

INLINE bool is_marked(const Lane *lane, int64_t position) {
    return lane->backlog && Bits_has(lane->backlog->marks, (uint32_t)position % MARKS);
}

/* An H arrives, or somebody turns critical, waiting or not. Each writes the agent past the line's
 * end and then moves one agent: that one onto itself, or the last into the gap. */
INLINE bool enter_or_leave(Lane *lane, const Event *event) {
    const Event now = *event;
    const int64_t seat = (int32_t)lane->seats[now.slot];
    const int64_t leaves = ~(seat >> 63);
    const int64_t enters = ~Event_critical_mask(&now);
    const int64_t from = lane->count + leaves;
    const int64_t to = lane->count + (((seat >> HARD_SEAT_SHIFT) - lane->count) & leaves);
    if (is_marked(lane, to))
        return false;
    lane->keys[lane->count] = now.key;
    lane->waiters[lane->count] = (Waiter){now.day, now.slot};
    const double since = lane->waiters[to].since;
    const Waiter moved = lane->waiters[from];
    lane->keys[to] = lane->keys[from];
    lane->waiters[to] = moved;
    lane->seats[moved.slot] = (uint32_t)to << HARD_SEAT_SHIFT;
    lane->seats[now.slot] = (uint32_t)to << HARD_SEAT_SHIFT | now.kind;
    lane->count = from - enters;
    add_term(lane, (double)(leaves - enters) * since);
    const double stay = now.day - since;
    lane->perished_days += stay;
    *lane->next_stay = stay;
    lane->next_stay -= leaves;
    return true;
}

INLINE uint64_t draw_ahead(Lane *lane) {
    const uint64_t draw = Random_next(&lane->backlog->ahead);
    __builtin_prefetch(&lane->keys[Random_high_product(draw, (uint64_t)lane->count)]);
    return draw;
}

INLINE uint32_t next_probe(Lane *lane, Random *ties) {
    uint64_t draw = Random_next(ties);
    if (lane->backlog) {
        uint64_t *probe = &lane->backlog->probes[lane->turn++ % PROBES_AHEAD];
        draw = *probe;
        *probe = draw_ahead(lane);
    }
    return (uint32_t)Random_high_product(draw, (uint64_t)lane->count);
}

/* The probes of Search_line. NOBODY where that would read the line through. */
INLINE uint32_t probe(Lane *lane, uint32_t key, Random *ties) {
    const Threshold threshold = lane->market->compatibility.threshold[TYPE_EASY][TYPE_HARD];
    if (!Search_has_plenty((uint32_t)lane->count, threshold))
        return NOBODY;
    for (int64_t tries = lane->count >> 1; tries > 0; tries--) {
        const uint32_t position = next_probe(lane, ties);
        if (Compatibility_of_keys(lane->keys[position], key, threshold))
            return position;
    }
    return NOBODY;
}

INLINE Waiter hand_over(Lane *lane, uint32_t position, Waiter successor) {
    const Waiter matched = lane->waiters[position];
    lane->waiters[position] = successor;
    return matched;
}

INLINE void see_off(Lane *lane, Waiter matched, double day) {
    lane->seats[matched.slot] = NOBODY;
    lane->market->classes[CLASS_HARD].stay[FATE_MATCHED] += day - matched.since;
    Histogram_add(&lane->market->waits->of[TYPE_HARD][FATE_MATCHED], day - matched.since);
}

INLINE bool match(Lane *lane, const Event *event) {
    Market *market = lane->market;
    Random ties = market->ties;
    const uint32_t position = probe(lane, event->key, &ties);
    /* One near the end might be moved before it is handed over. */
    if (position == NOBODY || (lane->backlog && position + WORLD_BLOCK >= lane->count))
        return false;
    market->ties = ties;
    const Waiter successor = lane->waiters[--lane->count];
    lane->keys[position] = lane->keys[lane->count];
    lane->seats[successor.slot] = position << HARD_SEAT_SHIFT;
    /* It is added and taken off again, which may round. */
    market->classes[CLASS_EASY].arrival_days += event->day;
    market->classes[CLASS_EASY].arrival_days -= event->day;
    lane->matches++;
    if (lane->backlog) {
        __builtin_prefetch(&lane->waiters[position]);
        Bits_add(lane->backlog->marks, position % MARKS);
        *lane->next_handover++ = (Handover){position, successor, event->day, lane->next_term++};
        return true;
    }
    const Waiter matched = hand_over(lane, position, successor);
    see_off(lane, matched, event->day);
    lane->arrival_days -= matched.since;
    return true;
}

INLINE void look_ahead(const Lane *lane, const Event *event) {
    __builtin_prefetch(&lane->seats[event[WORLD_LOOKAHEAD].slot]);
    const int32_t seat = (int32_t)lane->seats[event[WORLD_LOOKAHEAD / 2].slot];
    const int32_t position = (seat & ~(seat >> 31)) >> HARD_SEAT_SHIFT;
    __builtin_prefetch(&lane->waiters[position]);
    __builtin_prefetch(&lane->keys[position]);
}

INLINE void open_backlog(Lane *lane, Backlog *backlog) {
    lane->backlog = backlog;
    backlog->ahead = lane->market->ties;
    for (int i = 0; i < PROBES_AHEAD; i++)
        backlog->probes[i] = draw_ahead(lane);
    memset(backlog->marks, 0, sizeof backlog->marks);
    lane->next_handover = backlog->handovers;
    lane->next_term = backlog->terms;
}

INLINE void clear_backlog(Lane *lane) {
    Backlog *backlog = lane->backlog;
    Waiter matched[WORLD_BLOCK];
    const size_t count = (size_t)(lane->next_handover - backlog->handovers);
    for (size_t i = 0; i < count; i++) {
        const Handover *handover = &backlog->handovers[i];
        matched[i] = hand_over(lane, handover->position, handover->successor);
        *handover->term = -matched[i].since;
        __builtin_prefetch(&lane->seats[matched[i].slot]);
    }
    for (const double *term = backlog->terms; term < lane->next_term; term++)
        lane->arrival_days += *term;
    for (size_t i = 0; i < count; i++)
        see_off(lane, matched[i], backlog->handovers[i].day);
}

INLINE void close_accounts(const Lane *lane, const double *stays) {
    Market *market = lane->market;
    Line *line = &market->room.lines[TYPE_HARD];
    Ledger *hard = &market->classes[CLASS_HARD];
    Ledger *easy = &market->classes[CLASS_EASY];
    const uint64_t perished = (uint64_t)(lane->next_stay - stays);
    hard->arrived += perished + lane->matches + (uint64_t)lane->count - line->count;
    hard->left[FATE_PERISHED] += perished;
    hard->left[FATE_MATCHED] += lane->matches;
    hard->stay[FATE_PERISHED] = lane->perished_days;
    hard->arrival_days = lane->arrival_days;
    easy->arrived += lane->matches;
    easy->left[FATE_MATCHED] += lane->matches;
    line->count = (uint32_t)lane->count;
    market->waits->of[TYPE_EASY][FATE_MATCHED].bins[0] += lane->matches;
    for (uint64_t i = 0; i < perished; i++)
        /* NOLINTNEXTLINE(clang-analyzer-core.CallAndMessage): next_stay moves by 0 or 1 */
        Histogram_add(&market->waits->of[TYPE_HARD][FATE_PERISHED], stays[i]);
}

INLINE Lane open_lane(Market *market, double *stays) {
    const Line *line = &market->room.lines[TYPE_HARD];
    return (Lane){.market = market,
                  .keys = line->keys,
                  .seats = market->room.seats,
                  .waiters = line->waiters,
                  .count = line->count,
                  .arrival_days = market->classes[CLASS_HARD].arrival_days,
                  .perished_days = market->classes[CLASS_HARD].stay[FATE_PERISHED],
                  .next_stay = stays};
}

INLINE bool handle(Lane *lane, const Event *event) {
    return event->kind == TYPE_EASY ? match(lane, event) : enter_or_leave(lane, event);
}

static const Event *drive_small(Market *market, const Event *event, const Event *end) {
    double stays[WORLD_BLOCK];
    Lane lane = open_lane(market, stays);
    while (event < end && handle(&lane, event))
        event++;
    close_accounts(&lane, stays);
    return event;
}

static __attribute__((noinline)) const Event *drive_large(Market *market, const Event *event,
                                                          const Event *end) {
    double stays[WORLD_BLOCK];
    Backlog backlog;
    Lane lane = open_lane(market, stays);
    open_backlog(&lane, &backlog);
    for (; event < end; event++) {
        look_ahead(&lane, event);
        if (!handle(&lane, event))
            break;
    }
    clear_backlog(&lane);
    close_accounts(&lane, stays);
    return event;
}

const Event *Express_consume(Market *market, const Event *event, const Event *end) {
    Line *line = &market->room.lines[TYPE_HARD];
    while (line->capacity - line->count < end - event)
        Line_grow(line);
    /* In a short line, most matches are near the end. */
    const bool large = market->room.slot_count >= EXPRESS_LARGE && line->count >= 32 * WORLD_BLOCK;
    return large ? drive_large(market, event, end) : drive_small(market, event, end);
}
