#include "matchtop/model/exchange/hall.h"

#include <stdlib.h>
#include <string.h>

#include "matchtop/base/memory.h"

void Hall_init(Hall *hall, const Params *params) {
    *hall = (Hall){.pool = params->pool};
    if (params->pool)
        hall->no_arcs = Memory_zeroed(params->pool->words, sizeof *hall->no_arcs);
    if (params->pool && params->pool->givers) {
        hall->kinds_free = Memory_zeroed(params->pool->words, sizeof *hall->kinds_free);
        hall->first_copy = Memory_zeroed(params->pool->count, sizeof *hall->first_copy);
    }
    Hall_change(hall, params);
}

void Hall_free(Hall *hall) {
    for (uint32_t i = 0; i < hall->member_count; i++)
        free(hall->members[i].failures);
    for (Bench *bench = hall->benches; bench < hall->benches + BENCH_COUNT; bench++) {
        free(bench->members);
        free(bench->keys);
        free(bench->kinds);
        free(bench->arcs);
    }
    free(hall->members);
    free(hall->unused);
    free(hall->no_arcs);
    free(hall->kinds_free);
    free(hall->first_copy);
}

bool Hall_change(Hall *hall, const Params *params) {
    const ArcOdds across = ArcOdds_of(params->p);
    const ArcOdds odds[TYPE_COUNT][TYPE_COUNT] = {{ArcOdds_of(0), across},
                                                  {across, ArcOdds_of(params->q)}};
    const bool differ = memcmp(odds, hall->odds, sizeof odds) != 0;
    memcpy(hall->odds, odds, sizeof odds);
    return differ;
}

static void reserve_members(Hall *hall, uint32_t count) {
    if (count <= hall->capacity)
        return;
    hall->members = Memory_reserve(hall->members, &hall->capacity, count, sizeof *hall->members);
    hall->unused = Memory_resize(hall->unused, hall->capacity, sizeof *hall->unused);
}

void Hall_add_unused(Hall *hall) {
    reserve_members(hall, hall->member_count + 1);
    hall->unused[hall->unused_count++] = hall->member_count++;
}

static void forget_failure(Member *member, uint32_t other, Way way) {
    Failure *failure = member->failures;
    while (failure->other != other || failure->way != way)
        failure++;
    *failure = member->failures[--member->failure_count];
}

void Hall_dismiss(Hall *hall, uint32_t member) {
    Member *own = &hall->members[member];
    for (uint32_t i = 0; i < own->failure_count; i++)
        forget_failure(&hall->members[own->failures[i].other], member,
                       own->failures[i].way == WAY_OUT ? WAY_IN : WAY_OUT);
    hall->failures -= own->failure_count;
    hall->donors -= own->bench == BENCH_DONORS;
    free(own->failures);
    *own = (Member){.position = NOBODY};
    hall->unused[hall->unused_count++] = member;
}

void Hall_make_bridge(Hall *hall, uint32_t member) {
    hall->members[member].agent.kind |= KIND_BRIDGE;
    hall->members[member].bench = BENCH_DONORS;
    hall->donors++;
}

static void grow(Bench *bench) {
    bench->capacity = bench->capacity ? 2 * bench->capacity : 16;
    bench->members = Memory_resize(bench->members, bench->capacity, sizeof *bench->members);
    bench->keys = Memory_resize(bench->keys, bench->capacity + KEYS_PADDING, sizeof *bench->keys);
    bench->kinds = Memory_resize(bench->kinds, bench->capacity, sizeof *bench->kinds);
    bench->arcs = Memory_resize(bench->arcs, bench->capacity, sizeof *bench->arcs);
}

static void put(Hall *hall, Bench *bench, uint32_t position, uint32_t member) {
    Member *own = &hall->members[member];
    own->position = position;
    bench->members[position] = member;
    bench->keys[position] = own->agent.key;
    bench->kinds[position] = own->agent.kind & ~KIND_DONOR;
    if (hall->pool)
        bench->arcs[position] = Hall_pool_row(hall, own->agent.kind);
}

void Hall_seat(Hall *hall, uint32_t member) {
    Member *own = &hall->members[member];
    Bench *bench = &hall->benches[own->bench];
    if (hall->kinds_free && own->bench != BENCH_DONORS) {
        const uint32_t kind = own->agent.kind;
        own->next_copy = Bits_has(hall->kinds_free, kind) ? hall->first_copy[kind] : NOBODY;
        hall->first_copy[kind] = member;
        Bits_add(hall->kinds_free, kind);
    }
    if (bench->count == bench->capacity)
        grow(bench);
    put(hall, bench, bench->count++, member);
}

void Hall_unseat(Hall *hall, uint32_t member) {
    Member *own = &hall->members[member];
    Bench *bench = &hall->benches[own->bench];
    put(hall, bench, own->position, bench->members[--bench->count]);
    own->position = NOBODY;
    if (!hall->kinds_free || own->bench == BENCH_DONORS)
        return;
    const uint32_t kind = own->agent.kind;
    uint32_t *link = &hall->first_copy[kind];
    while (*link != member)
        link = &hall->members[*link].next_copy;
    *link = own->next_copy;
    hall->kinds_free[kind / 64] ^= (uint64_t)(hall->first_copy[kind] == NOBODY) << kind % 64;
}

static void add_failure(Member *member, Failure failure) {
    const uint32_t count = member->failure_count++;
    /* Its room is never less than the next power of two. */
    if ((count & (count - 1)) == 0)
        member->failures =
            Memory_resize(member->failures, count ? 2 * (size_t)count : 1, sizeof failure);
    member->failures[count] = failure;
}

void Hall_note_failure(Hall *hall, uint32_t from, uint32_t to) {
    add_failure(&hall->members[from], (Failure){to, WAY_OUT});
    add_failure(&hall->members[to], (Failure){from, WAY_IN});
    hall->failures++;
}

typedef struct {
    double since;
    uint32_t member;
} Age;

static int compare_ages(const void *left, const void *right) {
    const Age *a = left;
    const Age *b = right;
    if (a->since != b->since)
        return a->since < b->since ? -1 : 1;
    return (a->member > b->member) - (a->member < b->member);
}

static void sort_by_age(const Hall *hall, Bench *bench) {
    Age *ages = Memory_resize(NULL, bench->count, sizeof *ages);
    for (uint32_t i = 0; i < bench->count; i++)
        ages[i] = (Age){hall->members[bench->members[i]].agent.since, bench->members[i]};
    qsort(ages, bench->count, sizeof *ages, compare_ages);
    for (uint32_t i = 0; i < bench->count; i++)
        bench->members[i] = ages[i].member;
    free(ages);
}

void Hall_arrange(Hall *hall, BenchId bench, Random *random, bool by_age) {
    Bench *own = &hall->benches[bench];
    if (by_age)
        sort_by_age(hall, own);
    else
        Random_shuffle(random, own->members, own->count);
    for (uint32_t i = 0; i < own->count; i++)
        put(hall, own, i, own->members[i]);
}

static void transfer_member(Pack *pack, Hall *hall, Member *member) {
    if (pack->reading)
        *member = (Member){.position = NOBODY};
    member->present = Pack_number(pack, member->present);
    if (!member->present)
        return;
    Pack_bytes(pack, &member->agent, offsetof(Agent, kind) + sizeof member->agent.kind);
    member->bench = Hall_bench_for(hall, &member->agent);
    const uint32_t count = Pack_number(pack, member->failure_count);
    while (member->failure_count < count)
        add_failure(member, (Failure){0, WAY_OUT});
    Pack_bytes(pack, member->failures, count * sizeof *member->failures);
}

void Hall_transfer(Pack *pack, Hall *hall) {
    PACK(pack, hall->odds);
    PACK(pack, hall->member_count);
    PACK(pack, hall->unused_count);
    PACK(pack, hall->donors);
    PACK(pack, hall->failures);
    reserve_members(hall, hall->member_count);
    Pack_bytes(pack, hall->unused, hall->unused_count * sizeof *hall->unused);
    for (uint32_t i = 0; i < hall->member_count; i++)
        transfer_member(pack, hall, &hall->members[i]);
    for (const Bench *bench = hall->benches; bench < hall->benches + BENCH_COUNT; bench++) {
        const uint32_t count = Pack_number(pack, bench->count);
        for (uint32_t i = 0; i < count; i++) {
            const uint32_t member = Pack_number(pack, pack->reading ? 0 : bench->members[i]);
            if (pack->reading)
                Hall_seat(hall, member);
        }
    }
}
