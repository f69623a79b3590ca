#include "matchtop/model/clearing/links.h"

#include <stdlib.h>

#include "matchtop/base/memory.h"

enum { FEWEST_WAITING = 256, MOST_PARTNERS = 12 };

bool Links_pay(const Room *room, const Compatibility *compatibility) {
    if (compatibility->pool)
        return false;
    const Threshold *thresholds = compatibility->threshold[TYPE_EASY];
    const double easy = room->lines[TYPE_EASY].count;
    const double waiting = easy + room->lines[TYPE_HARD].count;
    return waiting >= FEWEST_WAITING &&
           waiting * thresholds[TYPE_HARD] + easy * thresholds[TYPE_EASY] <= MOST_PARTNERS * 0x1p31;
}

void Links_start(Links *links, const Room *room, const Compatibility *compatibility,
                 double newcomers_since) {
    const Line *easy = &room->lines[TYPE_EASY];
    links->room = room;
    links->compatibility = compatibility;
    links->newcomers_since = newcomers_since;
    links->count = links->old_easy = links->hard_done = 0;
    links->first =
        Memory_reserve(links->first, &links->slot_capacity, room->slot_count, sizeof *links->first);
    for (const Line *line = room->lines; line < room->lines + TYPE_COUNT; line++)
        for (uint32_t position = 0; position < line->count; position++)
            links->first[line->waiters[position].slot] = NOBODY;
    links->easy_keys = Memory_reserve(links->easy_keys, &links->easy_capacity,
                                      easy->count + KEYS_PADDING, sizeof *links->easy_keys);
    links->easy_slots =
        Memory_resize(links->easy_slots, links->easy_capacity, sizeof *links->easy_slots);
    uint32_t first_new = easy->count;
    for (uint32_t position = 0; position < easy->count; position++) {
        const Waiter waiter = easy->waiters[position];
        const uint32_t place = waiter.since < newcomers_since ? links->old_easy++ : --first_new;
        links->easy_keys[place] = easy->keys[position];
        links->easy_slots[place] = waiter.slot;
    }
    links->easy_done = links->old_easy;
}

static void add_link(Links *links, uint32_t from, uint32_t to) {
    links->links =
        Memory_reserve(links->links, &links->capacity, links->count + 1, sizeof *links->links);
    links->links[links->count] = (EdgeEnd){to, links->first[from]};
    links->first[from] = (uint32_t)links->count++;
}

/* With the first `count` of the H, or of the E as they are listed here. */
static void link_newcomer(Links *links, const Agent *agent, Type type, uint32_t count,
                          Budget *budget) {
    const Line *hard = &links->room->lines[TYPE_HARD];
    const uint32_t *keys = type == TYPE_HARD ? hard->keys : links->easy_keys;
    const Threshold threshold = links->compatibility->threshold[agent->kind][type];
    for (uint32_t start = 0; threshold != NEVER_COMPATIBLE && start < count; start += 64) {
        start = Compatibility_skip(keys, start, count, agent->key, threshold);
        for (uint64_t mask = Compatibility_mask(keys + start, count - start, agent->key, threshold);
             mask; mask &= mask - 1) {
            const uint32_t place = start + Bits_lowest(mask);
            const uint32_t partner =
                type == TYPE_HARD ? hard->waiters[place].slot : links->easy_slots[place];
            add_link(links, agent->slot, partner);
            add_link(links, partner, agent->slot);
        }
    }
    *budget -= 50 + count / 2;
}

bool Links_work(Links *links, Budget *budget) {
    const Line *lines = links->room->lines;
    for (; links->easy_done < lines[TYPE_EASY].count; links->easy_done++) {
        if (*budget <= 0)
            return false;
        const uint32_t place = links->easy_done;
        const Agent agent = {
            .slot = links->easy_slots[place], .key = links->easy_keys[place], .kind = TYPE_EASY};
        link_newcomer(links, &agent, TYPE_HARD, lines[TYPE_HARD].count, budget);
        link_newcomer(links, &agent, TYPE_EASY, place, budget);
    }
    for (; links->hard_done < lines[TYPE_HARD].count; links->hard_done++, *budget -= 2) {
        if (*budget <= 0)
            return false;
        const Agent agent = Room_agent(links->room, (Seat){TYPE_HARD, links->hard_done});
        if (agent.since >= links->newcomers_since)
            link_newcomer(links, &agent, TYPE_EASY, links->old_easy, budget);
    }
    return true;
}

void Links_free(Links *links) {
    free(links->first);
    free(links->links);
    free(links->easy_keys);
    free(links->easy_slots);
}
