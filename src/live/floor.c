#include "matchtop/live/floor.h"

#include <string.h>

#include "matchtop/base/number.h"
#include "matchtop/live/cast.h"
#include "matchtop/live/floor_links.h"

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
        if (place->state != PLACE_EMPTY && !Agent_is_donor(agent) &&
            !Agent_is_donor(&place->agent) &&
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
                              : Places_find(cast->items, cast->count, &row->places[column].agent);
        if (stays >= 0)
            put_near(&next, (column + 0.5) / row->width, cast->items[stays]);
    }
    for (const Place *place = cast->items; place < cast->items + cast->count; place++)
        if (Places_find(row->places, row->width, &place->agent) < 0)
            put_near(&next, wanted_share(across, compatibility, &place->agent), *place);
    *row = next;
}

bool Floor_find(const Floor *floor, const Agent *agent, Spot *spot) {
    for (uint8_t row = 0; row < FLOOR_ROWS; row++) {
        const int column = Places_find(floor->rows[row].places, floor->rows[row].width, agent);
        *spot = (Spot){row, (uint8_t)column};
        if (column >= 0)
            return true;
    }
    return false;
}

static Place *seated(Floor *floor, Agent agent, Spot *spot) {
    return Floor_find(floor, &agent, spot) ? &floor->rows[spot->row].places[spot->column] : NULL;
}

static void give_roles(Floor *floor, const Market *market, const EventLog *event_log) {
    const News *news = &floor->event.news;
    Spot spots[2];
    for (size_t i = 0; !floor->is_brokered && i + 1 < event_log->departed_count; i += 2) {
        Place *a = seated(floor, event_log->departed[i], &spots[0]);
        Place *b = seated(floor, event_log->departed[i + 1], &spots[1]);
        if (a && b) {
            a->mate = spots[1];
            b->mate = spots[0];
        }
    }
    Place *actor = News_is_en_masse(news) || news->kind == NEWS_RESULT
                       ? NULL
                       : seated(floor, news->agent, spots);
    if (!actor)
        return;
    for (FloorRow *row = floor->rows; row < floor->rows + FLOOR_ROWS; row++)
        for (Place *place = row->places; place < row->places + row->width; place++)
            if (place->state != PLACE_EMPTY && news->kind != NEWS_PERISHED && !floor->is_brokered &&
                Compatibility_holds(&market->compatibility, &place->agent, &actor->agent))
                place->role = ROLE_FITS;
    actor->role = News_is_arrival(news) ? ROLE_ARRIVES : ROLE_CRITICAL;
}

void Floor_update(Floor *floor, const Market *market, double day, bool one_type,
                  const EventLog *event_log) {
    const LogEntry *event =
        event_log && event_log->is_current ? EventLog_entry(event_log, 0) : NULL;
    floor->is_brokered = market->broker != NULL;
    if (event && event->is_brokered != floor->is_brokered)
        event = NULL;
    Cast casts[FLOOR_ROWS] = {{.count = 0}};

    floor->one_type = one_type;
    floor->day = day;
    floor->has_event = event;
    memset(floor->shown, 0, sizeof floor->shown);
    if (event)
        floor->event = *event;
    Casts_choose(casts, floor, market, event ? event_log : NULL);
    for (int row = 0; row < FLOOR_ROWS; row++) {
        seat(&floor->rows[row], &floor->rows[!row], &market->compatibility, &casts[row]);
        for (int i = 0; i < casts[row].count; i++)
            floor->shown[casts[row].items[i].type] += casts[row].items[i].state == PLACE_WAITS &&
                                                      !Agent_is_donor(&casts[row].items[i].agent);
    }
    if (event)
        give_roles(floor, market, event_log);
    FloorLinks_update(floor, market, event ? event_log : NULL);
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

const char *Place_letter(const Place *place) {
    const uint32_t kind = place->agent.kind;
    return kind & KIND_ALTRUIST ? "A" : kind & KIND_BRIDGE ? "B" : Type_name(place->type);
}
