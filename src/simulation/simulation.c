#include "matchtop/simulation/simulation.h"

#include <math.h>

#include "matchtop/model/policy.h"

enum { ROUND_COST = 100 };

Params Simulation_params(const Simulation *simulation, size_t market) {
    return Variant_params(&simulation->variants[market], &simulation->params);
}

void Simulation_add_market(Simulation *simulation, const Variant *variant, uint64_t seed) {
    const Params params = Variant_params(variant, &simulation->params);
    simulation->variants[simulation->market_count] = *variant;
    Market_init(&simulation->markets[simulation->market_count++], &params, seed);
}

void Simulation_init(Simulation *simulation, const Scenario *scenario) {
    *simulation = (Simulation){.params = scenario->params, .changes = scenario->changes};
    World_init(&simulation->world, &scenario->params, scenario->seed);
    for (size_t i = 0; i < scenario->variants.count; i++)
        Simulation_add_market(simulation, &scenario->variants.items[i], scenario->seed);
}

void Simulation_init_beside(Simulation *simulation, const Simulation *leader, uint64_t seed) {
    *simulation = (Simulation){.params = leader->params,
                               .changes = leader->changes,
                               .changes_made = leader->changes_made,
                               .now = leader->now,
                               .takes_turns = true};
    World_init(&simulation->world, &leader->params, seed);
    simulation->world.next_day += leader->now;
    for (size_t i = 0; i < leader->market_count; i++) {
        Simulation_add_market(simulation, &leader->variants[i], seed);
        simulation->markets[i].schedule = leader->markets[i].schedule;
    }
}

void Simulation_free(Simulation *simulation) {
    World_free(&simulation->world);
    for (size_t i = 0; i < simulation->market_count; i++)
        Market_free(&simulation->markets[i]);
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
    World_change(&simulation->world, params, simulation->now);
    for (size_t i = 0; i < simulation->market_count; i++) {
        const Params own = Simulation_params(simulation, i);
        Market_change(&simulation->markets[i], &own, simulation->now);
    }
}

static bool finish_jobs(Simulation *simulation, Budget *budget) {
    for (size_t i = 0; i < simulation->market_count; i++)
        if (!Market_work(&simulation->markets[i], budget))
            return false;
    return true;
}

/* Starts the batches that are due now, and returns the day of the next, at most `limit`. */
static double start_batches(Simulation *simulation, double limit) {
    const double quiet_until =
        simulation->world.next_day < limit ? simulation->world.next_day : limit;
    for (size_t i = 0; i < simulation->market_count; i++) {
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
        event_cost +=
            Search_cost(&simulation->markets[i].room, &simulation->markets[i].compatibility);
    uint64_t most = 1 + (uint64_t)(BUDGET_SLICE / event_cost);
    if (most > arrivals - world->arrivals)
        most = arrivals - world->arrivals;
    const size_t count = World_advance(world, limit, (size_t)most);
    for (size_t i = 0; simulation->takes_turns && i < simulation->market_count; i++)
        Market_prefetch(&simulation->markets[i], world, count);
    for (size_t i = 0; i < simulation->market_count; i++)
        Market_consume(&simulation->markets[i], world, count);
    if (simulation->tap)
        simulation->tap(simulation->tap_context, simulation, count);
    *budget -= (Budget)((double)count * event_cost);
    const bool cut_short = world->next_day < limit || world->arrivals == arrivals;
    simulation->now = cut_short ? nextafter(world->events[count - 1].day, INFINITY) : limit;
}

bool Simulation_advance(Simulation *simulation, double day, uint64_t arrivals, Budget *budget) {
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
            simulation->now = nextafter(simulation->now, INFINITY);
    }
    return false;
}
