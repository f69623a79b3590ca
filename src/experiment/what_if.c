#include "matchtop/experiment/what_if.h"

#include <math.h>

enum { STEPS_EACH_WAY = 6 };

/* The highest rate and the longest stay that any variant has. */
typedef struct {
    double rate, d;
} Extent;

static Extent extent_of(const Variants *variants, const Params *common) {
    Extent extent = {0, 0};
    for (size_t i = 0; i < variants->count; i++) {
        const Params params = Variant_params(&variants->items[i], common);
        extent =
            (Extent){fmax(extent.rate, Params_arrival_rate(&params)), fmax(extent.d, params.d)};
    }
    return extent;
}

static double agents_in(const Variants *variants, const Params *common) {
    const Extent extent = extent_of(variants, common);
    return extent.rate * extent.d;
}

static size_t list_steps(const Params *params, const Variants *variants, Param param, bool up,
                         double *values) {
    /* Far larger markets would take far longer than the present one. */
    const double most_agents = fmax(30000, 2.5 * agents_in(variants, params));
    Params stepped = *params;
    size_t count = 0;
    Error out_of_range;
    while (count < (param == PARAM_LAMBDA || param == PARAM_ALTRUIST_RATE ? 2 : 1) *
                       (size_t)STEPS_EACH_WAY) {
        const double value = Param_step(param, Params_get(&stepped, param), NAN, up);
        if (isnan(value) || !Params_change(&stepped, param, value, &out_of_range) ||
            !Variants_check(variants, stepped, NULL, &out_of_range) ||
            agents_in(variants, &stepped) > most_agents)
            break;
        if (up && count >= 2 &&
            (param == PARAM_LAMBDA
                 ? value > 5
                 : param == PARAM_ALTRUIST_RATE && value > Params_arrival_rate(params) / 3))
            break;
        values[count++] = value;
    }
    return count;
}

void WhatIf_init(WhatIf *what_if, const Params *params, const Variants *variants, Param param,
                 uint64_t seed) {
    *what_if = (WhatIf){.params = *params, .variants = *variants, .param = param, .seed = seed};
    double values[WHAT_IF_MOST_POINTS / 2];
    for (size_t below = list_steps(params, variants, param, false, values); below > 0; below--)
        what_if->points[what_if->count++].x = values[below - 1];
    what_if->current = what_if->count;
    what_if->points[what_if->count++].x = Params_get(params, param);
    const size_t above = list_steps(params, variants, param, true, values);
    for (size_t i = 0; i < above; i++)
        what_if->points[what_if->count++].x = values[i];

    /* Every fourth point gives the shape; the others fill it in. */
    size_t ordered = 0;
    for (size_t phase = 0; phase < 4; phase++)
        for (size_t index = (what_if->current + (size_t[]){0, 2, 1, 3}[phase]) % 4;
             index < what_if->count; index += 4)
            what_if->order[ordered++] = index;
}

/* 0 if none batches. */
static double longest_period(const Variants *variants, const Params *common) {
    double period = 0;
    for (size_t i = 0; i < variants->count; i++) {
        const Params params = Variant_params(&variants->items[i], common);
        if (params.policy == POLICY_BATCHING)
            period = fmax(period, params.period);
    }
    return period;
}

static bool any_needs_broker(const Variants *variants, const Params *common) {
    for (size_t i = 0; i < variants->count; i++) {
        const Params params = Variant_params(&variants->items[i], common);
        if (Rules_need_broker(&params.rules))
            return true;
    }
    return false;
}

bool WhatIf_next_task(WhatIf *what_if, WhatIfTask *task) {
    static const uint64_t ARRIVALS[WHAT_IF_PASSES] = {5000, 40000, 200000, 1000000};
    /* Under a broker, an arrival costs up to a hundred times as much. */
    static const uint64_t FEWER_ARRIVALS[WHAT_IF_PASSES] = {2000, 5000, 15000, 50000};
    if (what_if->tasks_given == WHAT_IF_PASSES * what_if->count)
        return false;
    const size_t pass = what_if->tasks_given / what_if->count;
    task->index = what_if->order[what_if->tasks_given++ % what_if->count];
    task->point = what_if->points[task->index];
    task->point.passes = (int)pass + 1;
    Params params = what_if->params;
    Params_set(&params, what_if->param, task->point.x);

    const uint64_t arrivals =
        (any_needs_broker(&what_if->variants, &params) ? FEWER_ARRIVALS : ARRIVALS)[pass];
    task->scenario = Scenario_of(&params, what_if->seed, arrivals);
    task->scenario.variants = what_if->variants;
    const Extent extent = extent_of(&what_if->variants, &params);
    const double period = longest_period(&what_if->variants, &params);
    const double memory = fmax(fmax(extent.d, period), Params_memory(&params, POLICY_GREEDY));
    task->scenario.warmup = (pass == 0 ? 5 : 10) * extent.d;
    /* Whole batch cycles, and in the last pass enough of them for an interval. */
    const double days =
        fmax((double)arrivals / extent.rate,
             pass + 1 == WHAT_IF_PASSES ? INTERVAL_SHORTEST_SPAN * 1.1 * fmin(memory, 10 * extent.d)
                                        : 0);
    task->scenario.days =
        period > 0 && period < 10 * extent.d ? ceil(days / period) * period : days;
    return true;
}

void WhatIfTask_compute(WhatIfTask *task, const Cancel *cancel) {
    RunResult result;
    if (Run_play(&task->scenario, &(RunOptions){.cancel = cancel}, &result)) {
        for (size_t i = 0; i < result.count; i++) {
            task->point.summaries[i] = Summary_of(&result, i);
            if (task->point.theory[i].kind == THEORY_EXACT)
                continue;
            const Params params =
                Variant_params(&task->scenario.variants.items[i], &task->scenario.params);
            Solution solution =
                Chain_solve(&params, params.policy,
                            task->point.passes == 3 ? CHAIN_QUICK_EFFORT : CHAIN_NO_EFFORT, cancel);
            task->point.theory[i] = Prediction_for_curve(solution.prediction, &params);
            Solution_free(&solution);
        }
    }
    RunResult_free(&result);
}

void WhatIf_take(WhatIf *what_if, const WhatIfTask *task) {
    WhatIfPoint *point = &what_if->points[task->index];
    const WhatIfPoint before = *point;
    if (task->point.passes > point->passes)
        *point = task->point;
    /* Only one pass solves the chains, and passes may end in any order. */
    const WhatIfPoint *other = task->point.passes > before.passes ? &before : &task->point;
    for (size_t i = 0; i < what_if->variants.count; i++)
        if (other->theory[i].kind == THEORY_EXACT)
            point->theory[i] = other->theory[i];
}

double WhatIf_progress(const WhatIf *what_if) {
    double passes = 0;
    for (size_t i = 0; i < what_if->count; i++)
        passes += what_if->points[i].passes;
    return passes / (double)(WHAT_IF_PASSES * what_if->count);
}
