#include "matchtop/live/floor.h"

#include <string.h>

#include "matchtop/base/number.h"

/* A sample is smaller than what a row can hold, since a large market's lines would be a tangle. */
enum { WHOLE_ROW = FLOOR_MOST_PLACES - 2, SAMPLE = 17, EASY_SAMPLE = 7, SAMPLED_PAIRS = 5 };

/* Those who are to be shown in one row. */
typedef struct {
    Place items[FLOOR_MOST_PLACES];
    int count;
} Cast;

static bool same_agent(const Agent *a, const Agent *b) {
    return a->key == b->key && a->since == b->since;
}

static Place place_of(const Market *market, Agent agent, PlaceState state) {
    return (Place){.agent = agent,
                   .type = Class_type(Compatibility_class(&market->compatibility, agent.kind)),
                   .state = state};
}

static uint8_t row_of(const Floor *floor, const Place *place) {
    return (uint8_t)(floor->one_type ? place->agent.key & 1 : place->type);
}

/* -1 if it is not among them. */
static int find(const Place *places, int count, const Agent *agent) {
    while (count-- > 0)
        if (places[count].state != PLACE_EMPTY && same_agent(&places[count].agent, agent))
            break;
    return count;
}

static int column_of(const Floor *floor, const Place *place) {
    const FloorRow *row = &floor->rows[row_of(floor, place)];
    return find(row->places, row->width, &place->agent);
}

/* Keys are random and never change, so the lowest are a fair sample that holds still. */
static void offer(Cast *cast, Place place) {
    int at = Number_min(cast->count, WHOLE_ROW - 1);
    cast->count = at + 1;
    for (; at > 0 && cast->items[at - 1].agent.key > place.agent.key; at--)
        cast->items[at] = cast->items[at - 1];
    cast->items[at] = place;
}

static bool is_large(const Market *market, size_t departed) {
    return Room_count(&market->room) + departed > 60;
}

static void cast_waiting(Floor *floor, const Market *market, Cast casts[FLOOR_ROWS]) {
    const Room *room = &market->room;
    uint32_t in_row[FLOOR_ROWS] = {0};
    for (uint32_t kind = 0; kind < room->kinds; kind++) {
        Place probe = place_of(market, (Agent){.kind = kind}, PLACE_WAITS);
        floor->waiting[probe.type] += room->lines[kind].count;
        for (uint32_t position = 0; position < room->lines[kind].count; position++) {
            probe.agent.key = room->lines[kind].keys[position];
            Cast *cast = &casts[row_of(floor, &probe)];
            in_row[cast - casts]++;
            if (cast->count < WHOLE_ROW || probe.agent.key < cast->items[WHOLE_ROW - 1].agent.key)
                offer(cast,
                      place_of(market, Room_agent(room, (Seat){kind, position}), PLACE_WAITS));
        }
    }
    if (is_large(market, 0)) {
        casts[0].count = Number_min(casts[0].count, SAMPLE);
        casts[1].count =
            Number_min(casts[1].count, in_row[0] > 2 * in_row[1] ? EASY_SAMPLE : SAMPLE);
    }
}

static void cast_also(const Floor *floor, Cast casts[FLOOR_ROWS], Place place) {
    Cast *cast = &casts[row_of(floor, &place)];
    if (find(cast->items, cast->count, &place.agent) < 0)
        cast->items[cast->count++] = place;
}

/* Beside a sample go only the first pair, and a few that come from it. */
static void cast_pairs(const Floor *floor, const Market *market, const EventLog *event_log,
                       Cast casts[FLOOR_ROWS]) {
    const bool all = !is_large(market, event_log->departed_count);
    int pairs = 0;
    for (size_t i = 0; i + 1 < event_log->departed_count; i += 2) {
        const Place a = place_of(market, event_log->departed[i], PLACE_MATCHED);
        const Place b = place_of(market, event_log->departed[i + 1], PLACE_MATCHED);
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

/* A row widens in steps and narrows late, so that the agents seldom move. */
static int width_for(int count, int width) {
    static const int WIDTHS[] = {8, 12, 19, 25, 31, FLOOR_MOST_PLACES};
    const int *least = WIDTHS;
    while (*least < count)
        least++;
    return *least > width || width > *least + 12 ? *least : width;
}

/* Across from those whom it fits, if any, so that its lines are steep and cross few others. */
static double wanted_share(const FloorRow *across, const Compatibility *compatibility,
                           const Agent *agent) {
    double sum = 0;
    int count = 0;
    for (int column = 0; column < across->width; column++) {
        const Place *place = &across->places[column];
        if (place->state != PLACE_EMPTY &&
            Compatibility_holds(compatibility, agent, &place->agent)) {
            sum += (column + 0.5) / across->width;
            count++;
        }
    }
    return count > 0 ? sum / count : (agent->key >> 1 & 0xFF) / 256.0;
}

static void put_near(FloorRow *row, double share, Place place) {
    const int wanted = (int)(share * row->width);
    for (int turn = 0;; turn++) {
        const int column = wanted + (turn % 2 ? -(turn + 1) / 2 : turn / 2);
        if (column >= 0 && column < row->width && row->places[column].state == PLACE_EMPTY) {
            row->places[column] = place;
            return;
        }
    }
}

static void seat(FloorRow *row, const FloorRow *across, const Compatibility *compatibility,
                 const Cast *cast) {
    FloorRow next = {.width = width_for(cast->count, row->width)};
    for (int column = 0; column < row->width; column++) {
        const int stays = row->places[column].state == PLACE_EMPTY
                              ? -1
                              : find(cast->items, cast->count, &row->places[column].agent);
        if (stays >= 0)
            put_near(&next, (column + 0.5) / row->width, cast->items[stays]);
    }
    for (const Place *place = cast->items; place < cast->items + cast->count; place++)
        if (find(row->places, row->width, &place->agent) < 0)
            put_near(&next, wanted_share(across, compatibility, &place->agent), *place);
    *row = next;
}

static Place *seated(Floor *floor, const Market *market, Agent agent, Spot *spot) {
    const Place place = place_of(market, agent, PLACE_WAITS);
    const int column = column_of(floor, &place);
    *spot = (Spot){row_of(floor, &place), (uint8_t)column};
    return column < 0 ? NULL : &floor->rows[spot->row].places[column];
}

static void give_roles(Floor *floor, const Market *market, const EventLog *event_log) {
    const News *news = &floor->event.news;
    Spot spots[2];
    for (size_t i = 0; i + 1 < event_log->departed_count; i += 2) {
        Place *a = seated(floor, market, event_log->departed[i], &spots[0]);
        Place *b = seated(floor, market, event_log->departed[i + 1], &spots[1]);
        if (a && b) {
            a->mate = spots[1];
            b->mate = spots[0];
        }
    }
    Place *actor = News_is_en_masse(news) ? NULL : seated(floor, market, news->agent, spots);
    if (!actor)
        return;
    for (FloorRow *row = floor->rows; row < floor->rows + FLOOR_ROWS; row++)
        for (Place *place = row->places; place < row->places + row->width; place++)
            if (place->state != PLACE_EMPTY && news->kind != NEWS_PERISHED &&
                Compatibility_holds(&market->compatibility, &place->agent, &actor->agent))
                place->role = ROLE_FITS;
    actor->role = News_is_arrival(news) ? ROLE_ARRIVES : ROLE_CRITICAL;
}

void Floor_update(Floor *floor, const Market *market, double day, bool one_type,
                  const EventLog *event_log) {
    const LogEntry *event =
        event_log && event_log->is_current ? EventLog_entry(event_log, 0) : NULL;
    Cast casts[FLOOR_ROWS] = {{.count = 0}};
    floor->one_type = one_type;
    floor->day = day;
    floor->has_event = event;
    memset(floor->waiting, 0, sizeof floor->waiting);
    memset(floor->shown, 0, sizeof floor->shown);
    cast_waiting(floor, market, casts);
    if (event) {
        floor->event = *event;
        if (event->news.kind == NEWS_WAITS || event->news.kind == NEWS_PERISHED)
            cast_also(floor, casts,
                      place_of(market, event->news.agent,
                               event->news.kind == NEWS_WAITS ? PLACE_WAITS : PLACE_PERISHED));
        cast_pairs(floor, market, event_log, casts);
    }
    for (int row = 0; row < FLOOR_ROWS; row++) {
        seat(&floor->rows[row], &floor->rows[!row], &market->compatibility, &casts[row]);
        for (int i = 0; i < casts[row].count; i++)
            floor->shown[casts[row].items[i].type] += casts[row].items[i].state == PLACE_WAITS;
    }
    if (event)
        give_roles(floor, market, event_log);
}

const Place *Floor_place(const Floor *floor, Spot spot) {
    return &floor->rows[spot.row].places[spot.column];
}

bool Floor_is_sample(const Floor *floor) {
    return memcmp(floor->shown, floor->waiting, sizeof floor->shown) != 0;
}

double Floor_days_waited(const Floor *floor, const Place *place) {
    return (place->state == PLACE_WAITS ? floor->day : floor->event.news.day) - place->agent.since;
}

static LinkKind kind_of(const Place *a, const Place *b, Spot of_b) {
    if (a->state == PLACE_MATCHED && a->mate.row == of_b.row && a->mate.column == of_b.column)
        return LINK_MATCHED;
    const bool searched = a->role != ROLE_NONE && b->role != ROLE_NONE &&
                          (a->role == ROLE_FITS) != (b->role == ROLE_FITS);
    return searched ? LINK_SEARCHED : LINK_STANDING;
}

static Spot spot_at(int index) {
    return (Spot){(uint8_t)(index / FLOOR_MOST_PLACES), (uint8_t)(index % FLOOR_MOST_PLACES)};
}

size_t Floor_links(const Floor *floor, const Compatibility *compatibility, Link *links) {
    size_t count = 0;
    for (int i = 0; i < FLOOR_ROWS * FLOOR_MOST_PLACES; i++) {
        const Place *a = Floor_place(floor, spot_at(i));
        for (int j = i + 1; a->state != PLACE_EMPTY && j < FLOOR_ROWS * FLOOR_MOST_PLACES; j++) {
            const Place *b = Floor_place(floor, spot_at(j));
            if (b->state != PLACE_EMPTY && Compatibility_holds(compatibility, &a->agent, &b->agent))
                links[count++] = (Link){spot_at(i), spot_at(j), kind_of(a, b, spot_at(j))};
        }
    }
    return count;
}
