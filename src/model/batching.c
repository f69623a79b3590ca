/* Batching: every T days, a maximum matching of everyone waiting. While no two waiting agents are
 * compatible, batches are skipped in one step, so a tiny T costs nothing. */
#include <math.h>

#include "matchtop/model/exchange/broker.h"
#include "matchtop/model/policy.h"

static void consume(Market *market, const Event *events, size_t count) {
    for (const Event *event = events; event < events + count; event++) {
        Policy_look_ahead(market, event);
        if (event->kind == EVENT_CRITICAL) {
            Policy_let_perish(market, event);
            continue;
        }
        const Agent agent = Policy_admit(market, event);
        if (market->settled) {
            market->newcomers_since = event->day;
            market->settled = Search_count(&market->room, &market->compatibility, &agent, 1) == 0;
        }
        Policy_wait(market, &agent);
    }
}

static double day_of(const Schedule *schedule, double batch) {
    return schedule->origin + batch * schedule->period;
}

/* Moves on to the first batch that is not before `day`. */
static void skip_to(Schedule *schedule, double day) {
    if (day_of(schedule, schedule->next) >= day)
        return;
    double batch = fmax(schedule->next, ceil((day - schedule->origin) / schedule->period) - 1);
    /* Rounding may leave the quotient one or two short. */
    for (int step = 0; step < 3 && day_of(schedule, batch) < day; step++)
        batch++;
    schedule->next = batch;
}

double Batching_next_day(const Market *market) {
    return day_of(&market->schedule, market->schedule.next);
}

double Batching_due(Market *market, double quiet_until) {
    if (market->policy != POLICY_BATCHING)
        return INFINITY;
    if (market->settled) {
        quiet_until = fmin(quiet_until, Market_next_own_day(market));
        skip_to(&market->schedule, quiet_until);
        return fmax(Batching_next_day(market), nextafter(quiet_until, INFINITY));
    }
    return Batching_next_day(market);
}

static void adapt(Market *market, const Params *params, bool switched, double now) {
    Schedule *schedule = &market->schedule;
    if (switched) {
        *schedule = (Schedule){now, params->period, 1};
    } else if (params->period != schedule->period) {
        const double last = day_of(schedule, schedule->next - 1);
        *schedule = last + params->period > now
                        ? (Schedule){last, params->period, 1}
                        : (Schedule){now - params->period, params->period, 1};
    }
}

void Batching_start(Market *market, double now) {
    market->schedule.next++;
    if (market->broker) {
        Broker_start_batch(market, now);
        return;
    }
    market->job = (Job){.kind = JOB_BATCH_SEARCH, .day = now};
    Clearing_start(&market->clearing, &market->room, &market->compatibility,
                   market->newcomers_since, &market->ties);
}

POLICY_MOVE void look_ahead(const Market *market, uint32_t vertex) {
    enum { FAR = 16, NEAR = 8 };
    const Clearing *clearing = &market->clearing;
    const Vertex *vertices = clearing->matcher.vertices;
    if (!Room_is_large(&market->room) || vertex < FAR)
        return;
    __builtin_prefetch(&market->room.seats[clearing->slots[vertex - FAR]]);
    if (vertices[vertex - FAR].mate != NOBODY)
        __builtin_prefetch(&market->room.seats[clearing->slots[vertices[vertex - FAR].mate]]);
    if (vertices[vertex - NEAR].mate != NOBODY)
        Room_prefetch(&market->room, clearing->slots[vertices[vertex - NEAR].mate]);
}

static void work(Market *market, Budget *budget) {
    Job *job = &market->job;
    const Clearing *clearing = &market->clearing;
    if (job->kind == JOB_BATCH_SEARCH) {
        if (!Clearing_work(&market->clearing, budget))
            return;
        job->kind = JOB_BATCH_COMMIT;
        job->total = clearing->matcher.count;
    }
    for (; job->done < job->total; job->done++, *budget -= 50) {
        if (*budget <= 0)
            return;
        const uint32_t vertex = job->total - 1 - job->done;
        const uint32_t mate = clearing->matcher.vertices[vertex].mate;
        look_ahead(market, vertex);
        if (mate > vertex)
            continue;
        const Agent agent =
            Room_leave(&market->room, Room_seat(&market->room, clearing->slots[vertex]));
        Policy_match(market, &agent, Room_seat(&market->room, clearing->slots[mate]),
                     NEWS_MATCHED_IN_BATCH, job->day);
    }
    job->kind = JOB_NONE;
    market->settled = true;
    const Agent nobody = {.slot = NOBODY};
    Policy_tell(market, NEWS_BATCH_DONE, job->day, &nobody, &nobody);
}

const PolicyOps BATCHING = {consume, adapt, work};
