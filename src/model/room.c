#include "matchtop/model/room.h"

#include <stdlib.h>
#include <string.h>

#include "matchtop/base/memory.h"

void Room_init(Room *room, const Pool *pool) {
    *room = (Room){.kinds = pool ? pool->count : TYPE_COUNT};
    while (UINT32_C(1) << room->kind_bits < room->kinds)
        room->kind_bits++;
    room->lines = Memory_zeroed(room->kinds, sizeof *room->lines);
    if (pool)
        room->kinds_waiting = Memory_zeroed(pool->words, sizeof *room->kinds_waiting);
}

void Room_free(Room *room) {
    for (uint32_t kind = 0; kind < room->kinds; kind++) {
        free(room->lines[kind].keys);
        free(room->lines[kind].waiters);
    }
    free(room->lines);
    free(room->seats);
    free(room->ages);
    free(room->kinds_waiting);
}

void Line_grow(Line *line) {
    line->capacity = line->capacity ? 2 * line->capacity : 4;
    line->keys = Memory_resize(line->keys, line->capacity + KEYS_PADDING, sizeof *line->keys);
    line->waiters = Memory_resize(line->waiters, line->capacity, sizeof *line->waiters);
}

void Room_reserve_slots(Room *room, uint32_t count) {
    if (count > room->slot_capacity) {
        room->seats = Memory_reserve(room->seats, &room->slot_capacity, count, sizeof *room->seats);
        if (room->ages)
            room->ages = Memory_resize(room->ages, room->slot_capacity, sizeof *room->ages);
    }
    for (; room->slot_count < count; room->slot_count++)
        room->seats[room->slot_count] = NOBODY;
}

uint32_t Room_count(const Room *room) {
    uint32_t count = 0;
    for (uint32_t kind = 0; kind < room->kinds; kind++)
        count += room->lines[kind].count;
    return count;
}

uint32_t Room_list(const Room *room, uint32_t *slots) {
    uint32_t count = 0;
    for (const Line *line = room->lines; line < room->lines + room->kinds; line++)
        for (uint32_t position = 0; position < line->count; position++)
            slots[count++] = line->waiters[position].slot;
    return count;
}

void Room_swap(Room *room, uint32_t kind, uint32_t a, uint32_t b) {
    Line *line = &room->lines[kind];
    const uint32_t key = line->keys[a];
    const Waiter waiter = line->waiters[a];
    line->keys[a] = line->keys[b];
    line->waiters[a] = line->waiters[b];
    Room_note_seat(room, line->waiters[b].slot, (Seat){kind, a});
    line->keys[b] = key;
    line->waiters[b] = waiter;
    Room_note_seat(room, waiter.slot, (Seat){kind, b});
}

void Room_link_age(Room *room, uint32_t kind, uint32_t slot) {
    Line *line = &room->lines[kind];
    room->ages[slot] = (AgeLink){line->newest, NOBODY};
    *(line->newest == NOBODY ? &line->oldest : &room->ages[line->newest].newer) = slot;
    line->newest = slot;
}

void Room_unlink_age(Room *room, uint32_t kind, uint32_t slot) {
    Line *line = &room->lines[kind];
    const AgeLink link = room->ages[slot];
    *(link.older == NOBODY ? &line->oldest : &room->ages[link.older].newer) = link.newer;
    *(link.newer == NOBODY ? &line->newest : &room->ages[link.newer].older) = link.older;
}

static int compare_ages(const void *left, const void *right) {
    const Waiter *a = left;
    const Waiter *b = right;
    if (a->since != b->since)
        return a->since < b->since ? -1 : 1;
    return (a->slot > b->slot) - (a->slot < b->slot);
}

void Room_sort_by_age(const Room *room, uint32_t *slots, size_t count) {
    Waiter *waiters = Memory_resize(NULL, count, sizeof *waiters);
    for (size_t i = 0; i < count; i++)
        waiters[i] = (Waiter){Room_agent(room, Room_seat(room, slots[i])).since, slots[i]};
    qsort(waiters, count, sizeof *waiters, compare_ages);
    for (size_t i = 0; i < count; i++)
        slots[i] = waiters[i].slot;
    free(waiters);
}

void Room_keep_ages(Room *room, bool keep) {
    if (keep == (room->ages != NULL))
        return;
    free(room->ages);
    room->ages = NULL;
    if (!keep)
        return;
    room->ages = Memory_resize(NULL, room->slot_capacity, sizeof *room->ages);
    for (uint32_t kind = 0; kind < room->kinds; kind++)
        room->lines[kind].oldest = room->lines[kind].newest = NOBODY;
    uint32_t *slots = Memory_zeroed(Room_count(room), sizeof *slots);
    const uint32_t count = Room_list(room, slots);
    Room_sort_by_age(room, slots, count);
    for (uint32_t i = 0; i < count; i++)
        Room_link_age(room, Room_seat(room, slots[i]).kind, slots[i]);
    free(slots);
}
