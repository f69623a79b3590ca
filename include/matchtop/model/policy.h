/* What a policy provides, and the moves that all policies are made of. */
#ifndef MATCHTOP_MODEL_POLICY_H
#define MATCHTOP_MODEL_POLICY_H

#include <math.h>

#include "matchtop/model/market.h"

typedef struct {
    void (*consume)(Market *market, const Event *events, size_t count);
    /* After a change of any parameter. May be NULL. */
    void (*adapt)(Market *market, const Params *params, bool switched, double now);
    /* Goes on with a job that the policy started. May be NULL. */
    void (*work)(Market *market, Budget *budget);
} PolicyOps;

extern const PolicyOps GREEDY;
extern const PolicyOps BATCHING;
extern const PolicyOps PATIENT;

/* The day of the next batch that could match anybody, given that nobody arrives before
 * `quiet_until`; INFINITY under other policies. */
double Batching_due(Market *market, double quiet_until);
void Batching_start(Market *market, double now);
/* The day of the next batch, idle or not. */
double Batching_next_day(const Market *market);

#define POLICY_MOVE static inline __attribute__((always_inline))

POLICY_MOVE void Policy_tell(const Market *market, NewsKind kind, double day, const Agent *agent,
                             const Agent *partner) {
    if (__builtin_expect(market->listener != NULL, 0))
        market->listener(market->listener_context, market, &(News){kind, day, *agent, *partner},
                         NULL);
}

/* Whether the patient policy learns in time that it is critical. */
POLICY_MOVE bool Policy_notices(const Market *market, const Agent *agent) {
    return market->notice >= 1 || Random_befalls(agent->key, market->notice);
}

/* Starts fetching what the coming critical moments will touch. */
POLICY_MOVE void Policy_look_ahead(const Market *market, const Event *event) {
    const Room *room = &market->room;
    if (!Room_is_large(room))
        return;
    __builtin_prefetch(&room->seats[event[WORLD_LOOKAHEAD].slot]);
    Room_prefetch(room, event[WORLD_LOOKAHEAD / 2].slot);
}

POLICY_MOVE Agent Policy_admit(Market *market, const Event *event) {
    Ledger *ledger = &market->classes[Compatibility_class(&market->compatibility, event->kind)];
    ledger->arrived++;
    ledger->arrival_days += event->day;
    if (market->pairs)
        market->pairs[event->kind].arrived++;
    return (Agent){event->day, event->slot, event->key, event->kind};
}

POLICY_MOVE void Policy_wait(Market *market, const Agent *agent) {
    Room_enter(&market->room, agent);
    Policy_tell(market, NEWS_WAITS, agent->since, agent, agent);
}

POLICY_MOVE void Policy_account(Market *market, const Agent *agent, Fate fate, double day) {
    const Class class = Compatibility_class(&market->compatibility, agent->kind);
    const double stay = day - agent->since;
    Ledger *ledger = &market->classes[class];
    ledger->left[fate]++;
    ledger->stay[fate] += stay;
    ledger->arrival_days -= agent->since;
    Histogram_add(&market->waits->of[Class_type(class)][fate], stay);
    if (market->pairs) {
        market->pairs[agent->kind].left[fate]++;
        /* Whole 4096ths add up exactly, whichever of the sharing markets comes first. */
        market->pairs[agent->kind].stay[fate] +=
            market->owns_pairs ? stay : round(4096 * stay) / 4096;
    }
}

/* `agent` has left the room, or never entered it. */
POLICY_MOVE void Policy_match(Market *market, const Agent *agent, Seat seat, NewsKind how,
                              double day) {
    const Agent partner = Room_leave(&market->room, seat);
    Policy_account(market, agent, FATE_MATCHED, day);
    Policy_account(market, &partner, FATE_MATCHED, day);
    Policy_tell(market, how, day, agent, &partner);
}

POLICY_MOVE void Policy_perish(Market *market, const Agent *agent, double day) {
    Policy_account(market, agent, FATE_PERISHED, day);
    Policy_tell(market, NEWS_PERISHED, day, agent, agent);
}

/* A critical moment at which nobody searches. */
POLICY_MOVE void Policy_let_perish(Market *market, const Event *event) {
    if (!Room_holds(&market->room, event->slot))
        return;
    const Agent agent = Room_leave(&market->room, Room_seat(&market->room, event->slot));
    Policy_perish(market, &agent, event->day);
}

#endif
