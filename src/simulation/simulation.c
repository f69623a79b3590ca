#include "matchtop/simulation/simulation.h"

#include <math.h>
#include <stdlib.h>

#include "matchtop/base/memory.h"
#include "matchtop/model/policy.h"

enum { ROUND_COST = 100 };

Params Simulation_params(const Simulation *simulation, size_t market) {
    return Variant_params(&simulation->variants[market], &simulation->params);
}

Market *Simulation_market(Simulation *simulation, size_t market) {
    return simulation->apart[market] ? &simulation->apart[market]->markets[0]
                                     : &simulation->markets[market];
}

const Market *Simulation_read_market(const Simulation *simulation, size_t market) {
    return simulation->apart[market] ? &simulation->apart[market]->markets[0]
                                     : &simulation->markets[market];
}

static void seat_market(Simulation *simulation, const Variant *variant, uint64_t seed) {
    const size_t market = simulation->market_count++;
    const Params params = Variant_params(variant, &simulation->params);
    simulation->variants[market] = *variant;
    Market_init(&simulation->markets[market], &params, seed, simulation->now);
    if (market > 0)
        return;
    World_init(&simulation->world, &params, seed, simulation->now);
}

/* With no market yet, on the other's day. */
static Simulation blank_beside(const Simulation *other) {
    return (Simulation){.params = other->params,
                        .changes = other->changes,
                        .changes_made = other->changes_made,
                        .now = other->now,
                        .takes_turns = other->takes_turns};
}

void Simulation_add_market(Simulation *simulation, const Variant *variant, uint64_t seed) {
    if (simulation->market_count == 0 || Variant_is_paired(variant, &simulation->variants[0])) {
        seat_market(simulation, variant, seed);
        return;
    }
    Simulation *apart = Memory_zeroed(1, sizeof *apart);
    *apart = blank_beside(simulation);
    seat_market(apart, variant, seed);
    simulation->variants[simulation->market_count] = *variant;
    simulation->apart[simulation->market_count++] = apart;
}

void Simulation_init(Simulation *simulation, const Scenario *scenario) {
    *simulation = (Simulation){.params = scenario->params, .changes = scenario->changes};
    for (size_t i = 0; i < scenario->variants.count; i++)
        Simulation_add_market(simulation, &scenario->variants.items[i], scenario->seed);
}

void Simulation_init_beside(Simulation *simulation, const Simulation *leader, uint64_t seed) {
    *simulation = blank_beside(leader);
    simulation->takes_turns = true;
    for (size_t i = 0; i < leader->market_count; i++) {
        Simulation_add_market(simulation, &leader->variants[i], seed);
        Simulation_market(simulation, i)->schedule = Simulation_read_market(leader, i)->schedule;
    }
}

void Simulation_free(Simulation *simulation) {
    World_free(&simulation->world);
    for (size_t i = 0; i < simulation->market_count; i++) {
        Market_free(Simulation_market(simulation, i));
        if (simulation->apart[i])
            World_free(&simulation->apart[i]->world);
        free(simulation->apart[i]);
    }
}

double Simulation_next_change_day(const Simulation *simulation) {
    const Changes *changes = simulation->changes;
    return changes && simulation->changes_made < changes->count
               ? changes->items[simulation->changes_made].day
               : (double)INFINITY;
}

static void make_change(Simulation *simulation) {
    const Change *change = &simulation->changes->items[simulation->changes_made++];
    Params *params = &simulation->params;
    Params_set(params, change->param, change->value);
    for (size_t i = 0; i < simulation->market_count; i++) {
        const Params own = Simulation_params(simulation, i);
        if (i == 0)
            World_change(&simulation->world, &own, simulation->now);
        if (!simulation->apart[i])
            Market_change(&simulation->markets[i], &own, simulation->now);
    }
}

static bool finish_jobs(Simulation *simulation, Budget *budget) {
    for (size_t i = 0; i < simulation->market_count; i++)
        if (!simulation->apart[i] && !Market_work(&simulation->markets[i], budget))
            return false;
    return true;
}

/* Starts the batches that are due now, and returns the day of the next, at most `limit`. */
static double start_batches(Simulation *simulation, double limit) {
    const double quiet_until =
        simulation->world.next_day < limit ? simulation->world.next_day : limit;
    for (size_t i = 0; i < simulation->market_count; i++) {
        if (simulation->apart[i])
            continue;
        const double due = Batching_due(&simulation->markets[i], quiet_until);
        if (due <= simulation->now)
            Batching_start(&simulation->markets[i], simulation->now);
        if (due < limit)
            limit = due;
    }
    return limit;
}

static void play_block(Simulation *simulation, double limit, uint64_t arrivals, Budget *budget) {
    World *world = &simulation->world;
    double event_cost = 0;
    for (size_t i = 0; i < simulation->market_count; i++)
        if (!simulation->apart[i])
            event_cost +=
                Search_cost(&simulation->markets[i].room, &simulation->markets[i].compatibility);
    uint64_t most = 1 + (uint64_t)(BUDGET_SLICE / event_cost);
    if (most > arrivals - world->arrivals)
        most = arrivals - world->arrivals;
    const size_t count = World_advance(world, limit, (size_t)most);
    const bool cut_short = world->next_day < limit || world->arrivals == arrivals;
    const double until = cut_short ? nextafter(world->events[count - 1].day, INFINITY) : limit;
    for (size_t i = 0; simulation->takes_turns && i < simulation->market_count; i++)
        if (!simulation->apart[i])
            Market_prefetch(&simulation->markets[i], world, count);
    for (size_t i = 0; i < simulation->market_count; i++)
        if (!simulation->apart[i])
            Market_consume(&simulation->markets[i], world, count, until);
    if (simulation->tap)
        simulation->tap(simulation->tap_context, simulation, count);
    *budget -= (Budget)((double)count * event_cost);
    simulation->now = until;
}

/* The instant of a batch, in which a market that has none may have a result to give. */
static void pass_instant(Simulation *simulation) {
    simulation->now = nextafter(simulation->now, INFINITY);
    for (size_t i = 0; i < simulation->market_count; i++) {
        Market *market = &simulation->markets[i];
        if (market->broker && market->job.kind == JOB_NONE)
            Market_consume(market, &simulation->world, 0, simulation->now);
    }
}

static bool advance_world(Simulation *simulation, double day, uint64_t arrivals, Budget *budget) {
    while (finish_jobs(simulation, budget)) {
        const double change_day = Simulation_next_change_day(simulation);
        const bool change_due = change_day <= simulation->now;
        if (!change_due && (simulation->now >= day || simulation->world.arrivals >= arrivals))
            return true;
        if (*budget <= 0)
            break;
        *budget -= ROUND_COST;
        if (change_due) {
            make_change(simulation);
            continue;
        }
        const double limit = start_batches(simulation, change_day < day ? change_day : day);
        if (limit > simulation->now)
            play_block(simulation, limit, arrivals, budget);
        else
            pass_instant(simulation);
    }
    return false;
}

bool Simulation_advance(Simulation *simulation, double day, uint64_t arrivals, Budget *budget) {
    bool there = advance_world(simulation, day, arrivals, budget);
    for (size_t i = 1; there && i < simulation->market_count; i++)
        there = !simulation->apart[i] ||
                advance_world(simulation->apart[i], simulation->now, UINT64_MAX, budget);
    return there;
}
