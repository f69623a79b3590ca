/* The agents waiting in one market: a line for each kind, in no particular order, so that entering
 * and leaving cost O(1). */
#ifndef MATCHTOP_MODEL_ROOM_H
#define MATCHTOP_MODEL_ROOM_H

#include "matchtop/model/compatibility.h"

typedef struct __attribute__((packed, aligned(4))) {
    double since;
    uint32_t slot;
} Waiter;

typedef struct {
    uint32_t *keys; /* apart from the waiters, so that a search reads nothing else */
    Waiter *waiters;
    uint32_t count, capacity;
    uint32_t oldest, newest; /* slots; kept only while the room keeps ages */
} Line;

/* Where a waiting agent stands. The kind is NOBODY for none. */
typedef struct {
    uint32_t kind, position;
} Seat;

#define NO_SEAT ((Seat){NOBODY, 0})

typedef struct {
    uint32_t older, newer;
} AgeLink;

typedef struct {
    Line *lines;
    uint32_t kinds;
    uint32_t slot_count;
    size_t slot_capacity;
    unsigned kind_bits;
    uint32_t *seats;         /* by slot: the position above the kind's bits, or NOBODY */
    AgeLink *ages;           /* by slot; NULL unless the longest wait wins ties */
    uint64_t *kinds_waiting; /* NULL in the two-type model */
} Room;

void Room_init(Room *room, const Pool *pool);
void Room_free(Room *room);
void Room_reserve_slots(Room *room, uint32_t count);
void Room_keep_ages(Room *room, bool keep);
uint32_t Room_count(const Room *room);
/* Sorts slots of waiting agents, the longest-waiting first. */
void Room_sort_by_age(const Room *room, uint32_t *slots, size_t count);
/* Writes the slot of everyone waiting and returns how many. */
uint32_t Room_list(const Room *room, uint32_t *slots);
void Room_swap(Room *room, uint32_t kind, uint32_t a, uint32_t b);

/* The slow parts of entering and leaving. */
void Line_grow(Line *line);
void Room_link_age(Room *room, uint32_t kind, uint32_t slot);
void Room_unlink_age(Room *room, uint32_t kind, uint32_t slot);

/* Kinds arrive evenly, so the more bits they take, the fewer a position needs. */
static inline void Room_note_seat(Room *room, uint32_t slot, Seat seat) {
    room->seats[slot] = seat.position << room->kind_bits | seat.kind;
}

static inline bool Room_holds(const Room *room, uint32_t slot) {
    return room->seats[slot] != NOBODY;
}

static inline Seat Room_unpack_seat(const Room *room, uint32_t packed) {
    return (Seat){packed & ((UINT32_C(1) << room->kind_bits) - 1), packed >> room->kind_bits};
}

/* Of an agent that the room holds. */
static inline Seat Room_seat(const Room *room, uint32_t slot) {
    return Room_unpack_seat(room, room->seats[slot]);
}

/* Whether it is worth fetching ahead what is about to be touched. */
static inline bool Room_is_large(const Room *room) {
    return room->slot_count >= 1 << 15;
}

static inline Agent Room_agent(const Room *room, Seat seat) {
    const Line *line = &room->lines[seat.kind];
    const Waiter waiter = line->waiters[seat.position];
    return (Agent){waiter.since, waiter.slot, line->keys[seat.position], seat.kind};
}

/* One in eight lies across two lines of the cache. */
static inline __attribute__((always_inline)) void Waiter_prefetch(const Waiter *waiter) {
    __builtin_prefetch(waiter);
    __builtin_prefetch(&waiter->slot);
}

/* Starts fetching the agent in a slot, without a branch on whether one waits there. */
static inline __attribute__((always_inline)) void Room_prefetch(const Room *room, uint32_t slot) {
    const Seat seat = Room_unpack_seat(room, room->seats[slot] & (0U - Room_holds(room, slot)));
    const Line *line = &room->lines[seat.kind];
    if (!line->keys)
        return;
    Waiter_prefetch(&line->waiters[seat.position]);
    __builtin_prefetch(&line->keys[seat.position]);
}

static inline __attribute__((always_inline)) void Room_enter(Room *room, const Agent *agent) {
    Line *line = &room->lines[agent->kind];
    if (__builtin_expect(line->count == line->capacity, 0))
        Line_grow(line);
    const uint32_t position = line->count++;
    line->keys[position] = agent->key;
    line->waiters[position] = (Waiter){agent->since, agent->slot};
    Room_note_seat(room, agent->slot, (Seat){agent->kind, position});
    if (room->kinds_waiting)
        Bits_add(room->kinds_waiting, agent->kind);
    if (__builtin_expect(room->ages != NULL, 0))
        Room_link_age(room, agent->kind, agent->slot);
}

static inline __attribute__((always_inline)) Agent Room_leave(Room *room, Seat seat) {
    const Agent agent = Room_agent(room, seat);
    Line *line = &room->lines[seat.kind];
    const uint32_t last = --line->count;
    const Waiter moved = line->waiters[last];
    line->keys[seat.position] = line->keys[last];
    line->waiters[seat.position] = moved;
    Room_note_seat(room, moved.slot, seat);
    room->seats[agent.slot] = NOBODY;
    if (room->kinds_waiting)
        room->kinds_waiting[seat.kind / 64] ^= (uint64_t)(last == 0) << seat.kind % 64;
    if (__builtin_expect(room->ages != NULL, 0))
        Room_unlink_age(room, seat.kind, agent.slot);
    return agent;
}

#endif
