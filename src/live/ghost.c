#include "matchtop/live/ghost.h"

#include <math.h>
#include <stdlib.h>

#include "matchtop/base/memory.h"

enum { SAMPLES_A_WINDOW = 64 };

static void begin(Ghost *ghost) {
    Scenario scenario = Script_scenario(&ghost->script);
    scenario.variants = (Variants){.count = 1};
    Simulation_init(&ghost->simulation, &scenario);
    ghost->sample_count = 0;
    ghost->first_day = ghost->next_day = 0;
}

Ghost *Ghost_new(const Script *script) {
    Ghost *ghost = Memory_zeroed(1, sizeof *ghost);
    ghost->script = Script_copy(script);
    ghost->last_day = script->horizon;
    begin(ghost);
    return ghost;
}

void Ghost_free(Ghost *ghost) {
    if (!ghost)
        return;
    Simulation_free(&ghost->simulation);
    Script_free(&ghost->script);
    free(ghost);
}

const GhostSample *Ghost_sample(const Ghost *ghost, size_t age) {
    return age < ghost->sample_count && age < GHOST_SAMPLES
               ? &ghost->samples[(ghost->sample_count - 1 - age) % GHOST_SAMPLES]
               : NULL;
}

/* Under batching it holds whole periods. */
static double window_of(const Params *params) {
    return params->policy == POLICY_BATCHING
               ? params->period * fmax(1, round(params->d / params->period))
               : params->d;
}

/* As in the live run, no window reaches back over a change. NULL if there is none to measure. */
static const GhostSample *window_start(const Ghost *ghost, double step) {
    const Simulation *simulation = &ghost->simulation;
    const Params *params = &simulation->params;
    const double changed = simulation->changes_made
                               ? ghost->script.changes.items[simulation->changes_made - 1].day
                               : 0;
    double days = fmin(window_of(params), simulation->now - changed);
    if (params->policy == POLICY_BATCHING)
        days = params->period * floor(days / params->period + 1e-9);
    size_t age = 0;
    while (Ghost_sample(ghost, age) &&
           Ghost_sample(ghost, age)->day > simulation->now - days + step / 2)
        age++;
    return days >= params->d / 12 ? Ghost_sample(ghost, age) : NULL;
}

static void take_sample(Ghost *ghost, double step) {
    const Totals totals = Totals_of(&ghost->simulation.markets[0], ghost->simulation.now);
    const GhostSample *start = window_start(ghost, step);
    GhostSample sample = {.day = ghost->simulation.now};
    for (Type type = 0; type < TYPE_COUNT; type++) {
        const Ratio rate = Totals_ratio(&totals, (Group)type, MEASURE_MATCH_RATE);
        sample.waiting[type] = Totals_waiting(&totals, (Group)type);
        sample.left[type] = rate.denominator;
        sample.matched[type] = rate.numerator;
        sample.match_rate[type] =
            start && rate.denominator > start->left[type]
                ? (rate.numerator - start->matched[type]) / (rate.denominator - start->left[type])
                : (double)NAN;
    }
    ghost->samples[ghost->sample_count++ % GHOST_SAMPLES] = sample;
    if (ghost->sample_count > GHOST_SAMPLES)
        ghost->first_day = Ghost_sample(ghost, GHOST_SAMPLES - 1)->day;
}

bool Ghost_cover(Ghost *ghost, double from, double to, Budget *budget) {
    enum { SAMPLE_COST = 1000 };
    Simulation *simulation = &ghost->simulation;
    const double finest = (to - from) / (0.75 * GHOST_SAMPLES);
    to = fmin(to, ghost->last_day);
    if (from >= to)
        return true;
    if (from < ghost->first_day) {
        Simulation_free(simulation);
        begin(ghost);
    }
    while (ghost->next_day <= to) {
        const double window = window_of(&simulation->params);
        /* Days that no window will reach are passed over. */
        if (ghost->next_day < from - window)
            ghost->first_day = ghost->next_day = from - window;
        if (!Simulation_advance(simulation, ghost->next_day, UINT64_MAX, budget))
            return false;
        const double step = fmax(finest, window_of(&simulation->params) / SAMPLES_A_WINDOW);
        take_sample(ghost, step);
        ghost->next_day = nextafter(simulation->now + step, INFINITY);
        *budget -= SAMPLE_COST;
        if (*budget <= 0)
            return false;
    }
    return true;
}
