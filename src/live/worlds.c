#include "matchtop/live/worlds.h"

#include <math.h>
#include <stdlib.h>

#include "matchtop/base/memory.h"

size_t Worlds_count_for(const Params *params) {
    /* A pool's pair takes about the memory of six agents. The default market gets 40 runs. */
    const double size =
        Params_arrival_rate(params) * params->d + (params->pool ? 6.0 * params->pool->count : 0);
    const double fewest = size > 5e6 ? 2 : 4;
    const double runs = fmin(MOST_WORLDS, round(40 * pow(1200 / size, 0.4)));
    /* Each batch is then an integer programme. */
    return (size_t)fmax(fewest, Rules_need_broker(&params->rules) ? round(runs / 2) : runs);
}

void Worlds_init(Worlds *worlds, Simulation *leader, uint64_t seed) {
    worlds->runs[0] = leader;
    worlds->count = 1;
    worlds->seeds = Random_seeded(seed, STREAM_WORLDS);
    DayTotals_take(&worlds->latest[0], leader);
}

static void drop_to(Worlds *worlds, size_t count) {
    while (worlds->count > count) {
        Simulation_free(worlds->runs[--worlds->count]);
        free(worlds->runs[worlds->count]);
    }
}

void Worlds_free(Worlds *worlds) {
    drop_to(worlds, 1);
}

static void add_run(Worlds *worlds) {
    Simulation *run = Memory_zeroed(1, sizeof *run);
    Simulation_init_beside(run, worlds->runs[0], Random_next(&worlds->seeds));
    for (size_t i = 0; i < run->market_count; i++) {
        Market *market = Simulation_market(run, i);
        Market_share_waits(market, &worlds->uncounted);
        Market_share_pairs(market, NULL);
    }
    DayTotals_take(&worlds->latest[worlds->count], run);
    worlds->runs[worlds->count++] = run;
}

void Worlds_resize(Worlds *worlds, size_t count) {
    drop_to(worlds, count);
    while (worlds->count < count)
        add_run(worlds);
}

void Worlds_fit(Worlds *worlds) {
    size_t wanted = MOST_WORLDS;
    for (size_t market = 0; market < worlds->runs[0]->market_count; market++) {
        const Params params = Simulation_params(worlds->runs[0], market);
        if (Worlds_count_for(&params) < wanted)
            wanted = Worlds_count_for(&params);
    }
    Worlds_resize(worlds, wanted);
}

void Worlds_count_stays(Worlds *worlds, size_t market) {
    for (size_t i = 0; i < worlds->count; i++)
        Market_share_waits(Simulation_market(worlds->runs[i], market), &worlds->waits[market]);
}

bool Worlds_catch_up(Worlds *worlds, Budget *budget) {
    enum { TOTALS_COST = 100 };
    const double day = worlds->runs[0]->now;
    for (; worlds->caught_up < worlds->count; worlds->caught_up++)
        if (!Simulation_advance(worlds->runs[worlds->caught_up], day, UINT64_MAX, budget))
            return false;
    worlds->caught_up = 0;
    for (size_t i = 0; i < worlds->count; i++, *budget -= TOTALS_COST)
        DayTotals_take(&worlds->latest[i], worlds->runs[i]);
    return true;
}

Estimate Worlds_waiting(const Worlds *worlds, size_t runs, size_t market, Type type) {
    double sizes[MOST_WORLDS];
    for (size_t i = 0; i < runs; i++)
        sizes[i] = Totals_waiting(&worlds->latest[i].markets[market], (Group)type);
    return Interval_mean(sizes, runs);
}
