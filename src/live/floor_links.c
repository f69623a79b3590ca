#include "matchtop/live/floor_links.h"

#include <string.h>

#include "matchtop/model/exchange/arcs.h"
#include "matchtop/model/exchange/offers.h"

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

static bool could_swap(const Market *market, const Place *a, const Place *b) {
    if (a->state == PLACE_EMPTY || b->state == PLACE_EMPTY)
        return false;
    if (!market->broker)
        return Compatibility_holds(&market->compatibility, &a->agent, &b->agent);
    const Hall *hall = &market->broker->hall;
    return a->state == PLACE_WAITS && b->state == PLACE_WAITS && !a->is_held && !b->is_held &&
           Arcs_has(hall, a->member, b->member) && Arcs_has(hall, b->member, a->member);
}

static LinkKind outcome_of(const Deal *deal, int arc) {
    if (!deal->is_tested)
        return LINK_OFFERED;
    return deal->failed >> arc & 1   ? LINK_FAILED
           : arc < deal->transplants ? LINK_MATCHED
                                     : LINK_WASTED;
}

/* A swap's two arcs would lie on each other, so it has one line, or the arc that failed. */
static void add_arrows(Floor *floor, const Deal *deal, bool is_news) {
    const bool is_swap = DealKind_of(deal) == DEAL_SWAP;
    for (int arc = 0; arc < Deal_arcs(deal) && floor->arrow_count < FLOOR_MOST_ARROWS; arc++) {
        Link link = {.kind = outcome_of(deal, arc),
                     .turn = (uint8_t)(deal->is_chain ? arc + 1 : 0),
                     .is_arc = !is_swap || deal->failed,
                     .is_news = is_news};
        if ((!is_swap || arc == (deal->failed == 2)) &&
            Floor_find(floor, &deal->agents[arc], &link.from) &&
            Floor_find(floor, &deal->agents[(arc + 1) % deal->size], &link.to))
            floor->arrows[floor->arrow_count++] = link;
    }
}

void FloorLinks_update(Floor *floor, const Market *market, const EventLog *event_log) {
    memset(floor->swaps, 0, sizeof floor->swaps);
    for (int i = 0; i < FLOOR_SPOTS; i++)
        for (int j = i + 1; j < FLOOR_SPOTS; j++)
            if (could_swap(market, Floor_place(floor, spot_at(i)), Floor_place(floor, spot_at(j))))
                Bits_add(floor->swaps[i], (uint32_t)j);
    floor->arrow_count = 0;
    const Broker *broker = market->broker;
    if (!broker)
        return;
    size_t older_end = broker->offer_end;
    for (size_t i = 0; event_log && i < event_log->deal_count; i++) {
        add_arrows(floor, &event_log->deals[i], true);
        older_end -= !event_log->deals[i].is_tested && older_end > broker->first_offer;
    }
    for (size_t i = broker->first_offer; i < older_end; i++) {
        const Deal deal = Offer_deal(&broker->offers[i].offer, &broker->hall);
        add_arrows(floor, &deal, false);
    }
}

size_t FloorLinks_list(const Floor *floor, Link *links) {
    size_t count = 0;
    for (int i = 0; i < FLOOR_SPOTS; i++)
        for (int j = i + 1; j < FLOOR_SPOTS; j++)
            if (Bits_has(floor->swaps[i], (uint32_t)j))
                links[count++] =
                    (Link){.from = spot_at(i),
                           .to = spot_at(j),
                           .kind = kind_of(Floor_place(floor, spot_at(i)),
                                           Floor_place(floor, spot_at(j)), spot_at(j))};
    memcpy(links + count, floor->arrows, floor->arrow_count * sizeof *links);
    return count + floor->arrow_count;
}
