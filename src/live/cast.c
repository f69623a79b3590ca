#include "matchtop/live/cast.h"

#include <string.h>

#include "matchtop/base/number.h"
#include "matchtop/model/exchange/broker.h"

/* A sample is smaller than what a row can hold, since a large market's lines would be a tangle. */
enum {
    WHOLE_ROW = FLOOR_MOST_PLACES - 2,
    SAMPLE = 17,
    EASY_SAMPLE = 7,
    SAMPLED_PAIRS = 5,
    SAMPLED_DEALS = 3
};

static bool same_agent(const Agent *a, const Agent *b) {
    return a->key == b->key && a->since == b->since;
}

static Place place_of(const Compatibility *compatibility, Agent agent, PlaceState state) {
    return (Place){.agent = agent,
                   .type = Agent_is_donor(&agent)
                               ? TYPE_EASY
                               : Class_type(Compatibility_class(compatibility, agent.kind)),
                   .state = state};
}

static uint8_t row_of(const Floor *floor, const Place *place) {
    return (uint8_t)(floor->one_type ? place->agent.key & 1 : place->type);
}

int Places_find(const Place *places, int count, const Agent *agent) {
    while (count-- > 0)
        if (places[count].state != PLACE_EMPTY && same_agent(&places[count].agent, agent))
            break;
    return count;
}

static int column_of(const Floor *floor, const Place *place) {
    const FloorRow *row = &floor->rows[row_of(floor, place)];
    return Places_find(row->places, row->width, &place->agent);
}

/* Keys are random and never change, so the lowest are a fair sample that holds still. */
static void offer(Cast *cast, Place place) {
    int at = Number_min(cast->count, WHOLE_ROW - 1);
    cast->count = at + 1;
    for (; at > 0 && cast->items[at - 1].agent.key > place.agent.key; at--)
        cast->items[at] = cast->items[at - 1];
    cast->items[at] = place;
}

static bool is_large(const Floor *floor, size_t departed) {
    return floor->waiting[TYPE_HARD] + floor->waiting[TYPE_EASY] + floor->donors + departed > 60;
}

static bool is_wanted(const Cast *cast, uint32_t key) {
    return cast->count < WHOLE_ROW || key < cast->items[WHOLE_ROW - 1].agent.key;
}

static void tie_to_member(Place *place, const Hall *hall, uint32_t member) {
    place->state = PLACE_WAITS;
    place->member = member;
    place->is_held = !Hall_is_free(hall, member);
}

static void cast_members(Floor *floor, const Market *market, Cast casts[FLOOR_ROWS],
                         uint32_t in_row[FLOOR_ROWS]) {
    const Hall *hall = &market->broker->hall;
    floor->donors = hall->donors;
    for (uint32_t member = 0; member < hall->member_count; member++) {
        if (!hall->members[member].present)
            continue;
        Place place = place_of(&market->compatibility, hall->members[member].agent, PLACE_WAITS);
        tie_to_member(&place, hall, member);
        floor->waiting[place.type] += !Agent_is_donor(&place.agent);
        in_row[row_of(floor, &place)]++;
        if (is_wanted(&casts[row_of(floor, &place)], place.agent.key))
            offer(&casts[row_of(floor, &place)], place);
    }
}

static void cast_waiting(Floor *floor, const Market *market, Cast casts[FLOOR_ROWS]) {
    const Room *room = &market->room;
    uint32_t in_row[FLOOR_ROWS] = {0};
    if (market->broker)
        cast_members(floor, market, casts, in_row);
    for (uint32_t kind = 0; kind < room->kinds; kind++) {
        Place probe = place_of(&market->compatibility, (Agent){.kind = kind}, PLACE_WAITS);
        floor->waiting[probe.type] += room->lines[kind].count;
        for (uint32_t position = 0; position < room->lines[kind].count; position++) {
            probe.agent.key = room->lines[kind].keys[position];
            Cast *cast = &casts[row_of(floor, &probe)];
            in_row[cast - casts]++;
            if (is_wanted(cast, probe.agent.key))
                offer(cast, place_of(&market->compatibility,
                                     Room_agent(room, (Seat){kind, position}), PLACE_WAITS));
        }
    }
    if (is_large(floor, 0)) {
        casts[0].count = Number_min(casts[0].count, SAMPLE);
        casts[1].count =
            Number_min(casts[1].count, in_row[0] > 2 * in_row[1] ? EASY_SAMPLE : SAMPLE);
    }
}

static void cast_also(const Floor *floor, Cast casts[FLOOR_ROWS], Place place) {
    Cast *cast = &casts[row_of(floor, &place)];
    if (Places_find(cast->items, cast->count, &place.agent) < 0)
        cast->items[cast->count++] = place;
}

/* Beside a sample go only the first pair, and a few that come from it. */
static void cast_pairs(const Floor *floor, const Market *market, const EventLog *event_log,
                       Cast casts[FLOOR_ROWS]) {
    const bool all = !is_large(floor, event_log->departed_count);
    int pairs = 0;
    for (size_t i = 0; i + 1 < event_log->departed_count; i += 2) {
        const Place a = place_of(&market->compatibility, event_log->departed[i], PLACE_MATCHED);
        const Place b = place_of(&market->compatibility, event_log->departed[i + 1], PLACE_MATCHED);
        const int needed = 1 + (row_of(floor, &a) == row_of(floor, &b));
        const bool was_shown = column_of(floor, &a) >= 0 || column_of(floor, &b) >= 0;
        if ((all || i == 0 || (was_shown && pairs < SAMPLED_PAIRS)) &&
            Number_max(casts[row_of(floor, &a)].count, casts[row_of(floor, &b)].count) + needed <=
                FLOOR_MOST_PLACES) {
            cast_also(floor, casts, a);
            cast_also(floor, casts, b);
            pairs++;
        }
    }
}

/* Shows it as it is now, if it still waits. */
static void find_member(const Hall *hall, Place *place) {
    for (uint32_t member = 0; member < hall->member_count; member++)
        if (hall->members[member].present &&
            same_agent(&hall->members[member].agent, &place->agent))
            tie_to_member(place, hall, member);
}

static bool is_served(const EventLog *event_log, const Agent *agent) {
    for (const Deal *deal = event_log->deals; deal < event_log->deals + event_log->deal_count;
         deal++)
        for (int i = 0; Deal_serves(deal, i); i++)
            if (same_agent(&deal->agents[i], agent))
                return true;
    return false;
}

static bool has_perished(const EventLog *event_log, const Agent *agent) {
    for (size_t i = 0; i < event_log->departed_count; i++)
        if (same_agent(&event_log->departed[i], agent))
            return true;
    return false;
}

/* In a full row a bystander makes room. A pair that has just become a bridge donor is shown as the
 * pair, for this event. */
static void cast_as_told(const Floor *floor, const Market *market, const EventLog *event_log,
                         const Agent *agent, Cast casts[FLOOR_ROWS]) {
    Place place = place_of(&market->compatibility, *agent,
                           has_perished(event_log, agent) ? PLACE_PERISHED : PLACE_MATCHED);
    if (!is_served(event_log, agent))
        find_member(&market->broker->hall, &place);
    for (Cast *cast = casts; cast < casts + FLOOR_ROWS; cast++) {
        const int at = Places_find(cast->items, cast->count, agent);
        if (at >= 0 && cast->items[at].state != PLACE_WAITS)
            return;
        if (at >= 0)
            cast->items[at] = cast->items[--cast->count];
    }
    place.takes_part = true;
    Cast *cast = &casts[row_of(floor, &place)];
    for (int i = cast->count; cast->count == FLOOR_MOST_PLACES && i-- > 0;)
        if (!cast->items[i].takes_part)
            cast->items[i] = cast->items[--cast->count];
    if (cast->count < FLOOR_MOST_PLACES)
        cast->items[cast->count++] = place;
}

/* Beside a sample go only the first few offers, and the one that is told of. */
static void cast_deals(const Floor *floor, const Market *market, const EventLog *event_log,
                       Cast casts[FLOOR_ROWS]) {
    const size_t most =
        is_large(floor, 2 * event_log->deal_count) ? SAMPLED_DEALS : EVENT_LOG_DEALS;
    const News *cause = &floor->event.news;
    for (size_t i = 0; i <= event_log->deal_count && i <= most; i++) {
        const Deal *deal = i == 0 ? &floor->event.sequel.deal : &event_log->deals[i - 1];
        for (int j = 0; j < deal->size; j++)
            cast_as_told(floor, market, event_log, &deal->agents[j], casts);
    }
    if (!News_is_en_masse(cause))
        cast_as_told(floor, market, event_log, &cause->agent, casts);
}

void Casts_choose(Cast casts[FLOOR_ROWS], Floor *floor, const Market *market,
                  const EventLog *event_log) {
    memset(floor->waiting, 0, sizeof floor->waiting);
    floor->donors = 0;
    cast_waiting(floor, market, casts);
    if (!event_log)
        return;
    if (market->broker) {
        cast_deals(floor, market, event_log, casts);
        return;
    }
    const News *news = &floor->event.news;
    if (news->kind == NEWS_WAITS || news->kind == NEWS_PERISHED)
        cast_also(floor, casts,
                  place_of(&market->compatibility, news->agent,
                           news->kind == NEWS_WAITS ? PLACE_WAITS : PLACE_PERISHED));
    cast_pairs(floor, market, event_log, casts);
}
