/* Patient: an agent searches when it turns critical. */
#include "matchtop/model/policy.h"

static void consume(Market *market, const Event *events, size_t count) {
    for (const Event *event = events; event < events + count; event++) {
        Policy_look_ahead(market, event);
        if (event->kind != EVENT_CRITICAL) {
            const Agent agent = Policy_admit(market, event);
            Policy_wait(market, &agent);
            market->settled = false;
            continue;
        }
        if (!Room_holds(&market->room, event->slot))
            continue;
        const Agent agent = Room_leave(&market->room, Room_seat(&market->room, event->slot));
        const Seat seat =
            Policy_notices(market, &agent)
                ? Search_partner(&market->room, &market->compatibility, &agent, &market->ties)
                : NO_SEAT;
        if (seat.kind == NOBODY)
            Policy_perish(market, &agent, event->day);
        else
            Policy_match(market, &agent, seat, NEWS_MATCHED_WHEN_CRITICAL, event->day);
    }
}

const PolicyOps PATIENT = {consume, NULL, NULL};
