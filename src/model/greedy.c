/* Greedy: an agent searches when it arrives. */
#include <stdlib.h>

#include "matchtop/base/memory.h"
#include "matchtop/model/exchange/broker.h"
#include "matchtop/model/express.h"
#include "matchtop/model/policy.h"

static void consume(Market *market, const Event *events, size_t count) {
    for (const Event *event = events; event < events + count; event++) {
        if (Express_is_open(market)) {
            event = Express_consume(market, event, events + count);
            if (event == events + count)
                return;
        }
        Policy_look_ahead(market, event);
        if (event->kind == EVENT_CRITICAL) {
            Policy_let_perish(market, event);
            continue;
        }
        const Agent agent = Policy_admit(market, event);
        const Seat seat =
            Search_partner(&market->room, &market->compatibility, &agent, &market->ties);
        if (seat.kind == NOBODY)
            Policy_wait(market, &agent);
        else
            Policy_match(market, &agent, seat, NEWS_MATCHED_ON_ARRIVAL, event->day);
    }
}

/* No two agents waiting under greedy are compatible. If some may be, all search once. */
static void adapt(Market *market, const Params *params, bool switched, double now) {
    (void)params;
    (void)switched;
    if (market->settled)
        return;
    if (market->broker) {
        Broker_start_sweep(market, now);
        return;
    }
    uint32_t *order = Memory_resize(NULL, Room_count(&market->room), sizeof *order);
    market->job = (Job){JOB_SWEEP, now, 0, Room_list(&market->room, order), order};
}

static void sweep(Market *market, Budget *budget) {
    Job *job = &market->job;
    Room *room = &market->room;
    const Budget cost = 100 + (Budget)Search_cost(room, &market->compatibility);
    for (; job->done < job->total; job->done++, *budget -= cost) {
        if (*budget <= 0)
            return;
        if (!market->compatibility.pool && room->lines[TYPE_EASY].count == 0)
            break;
        const uint32_t turn = job->done + Random_below(&market->ties, job->total - job->done);
        const uint32_t slot = job->order[turn];
        job->order[turn] = job->order[job->done];
        if (!Room_holds(room, slot))
            continue;
        const Agent agent = Room_agent(room, Room_seat(room, slot));
        const Seat seat = Search_partner(room, &market->compatibility, &agent, &market->ties);
        if (seat.kind == NOBODY)
            continue;
        const uint32_t partner = Room_agent(room, seat).slot;
        Room_leave(room, Room_seat(room, slot));
        Policy_match(market, &agent, Room_seat(room, partner), NEWS_MATCHED_IN_SWEEP, job->day);
    }
    free(job->order);
    *job = (Job){.kind = JOB_NONE};
    market->settled = true;
}

const PolicyOps GREEDY = {consume, adapt, sweep};
