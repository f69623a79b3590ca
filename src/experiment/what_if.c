#include "matchtop/experiment/what_if.h"

#include <math.h>

enum { STEPS_EACH_WAY = 6 };

static size_t list_steps(const Params *params, Param param, bool up, double *values) {
    /* Far larger markets would take far longer than the present one. */
    const double most_agents = fmax(30000, 2.5 * Params_arrival_rate(params) * params->d);
    Params stepped = *params;
    size_t count = 0;
    Error out_of_range;
    while (count < (param == PARAM_LAMBDA ? 2 : 1) * (size_t)STEPS_EACH_WAY) {
        const double value = Param_step(param, Params_get(&stepped, param), NAN, up);
        if (isnan(value) || !Params_change(&stepped, param, value, &out_of_range) ||
            Params_arrival_rate(&stepped) * stepped.d > most_agents)
            break;
        if (param == PARAM_LAMBDA && up && count >= 2 && value > 5)
            break;
        values[count++] = value;
    }
    return count;
}

void WhatIf_init(WhatIf *whatif, const Params *params, Param param, uint64_t seed) {
    *whatif = (WhatIf){.params = *params, .param = param, .seed = seed};
    double values[WHATIF_MOST_POINTS / 2];
    for (size_t below = list_steps(params, param, false, values); below > 0; below--)
        whatif->points[whatif->count++].x = values[below - 1];
    whatif->current = whatif->count;
    whatif->points[whatif->count++].x = Params_get(params, param);
    const size_t above = list_steps(params, param, true, values);
    for (size_t i = 0; i < above; i++)
        whatif->points[whatif->count++].x = values[i];

    /* Every fourth point gives the shape; the others fill it in. */
    size_t ordered = 0;
    for (size_t phase = 0; phase < 4; phase++)
        for (size_t index = (whatif->current + (size_t[]){0, 2, 1, 3}[phase]) % 4;
             index < whatif->count; index += 4)
            whatif->order[ordered++] = index;
}

bool WhatIf_next_task(WhatIf *whatif, WhatIfTask *task) {
    static const uint64_t ARRIVALS[WHATIF_PASSES] = {5000, 40000, 200000, 1000000};
    if (whatif->tasks_given == WHATIF_PASSES * whatif->count)
        return false;
    const size_t pass = whatif->tasks_given / whatif->count;
    task->index = whatif->order[whatif->tasks_given++ % whatif->count];
    task->point = whatif->points[task->index];
    task->point.passes = (int)pass + 1;
    Params params = whatif->params;
    Params_set(&params, whatif->param, task->point.x);
    task->scenario = Scenario_of(&params, whatif->seed, ARRIVALS[pass]);
    const double memory = Params_memory(&params, POLICY_BATCHING);
    task->scenario.warmup = (pass == 0 ? 5 : 10) * params.d;
    /* Whole batch cycles, and in the last pass enough of them for an interval. */
    const double days = fmax(
        (double)ARRIVALS[pass] / Params_arrival_rate(&params),
        pass + 1 == WHATIF_PASSES ? INTERVAL_SHORTEST_SPAN * 1.1 * fmin(memory, 10 * params.d) : 0);
    task->scenario.days =
        params.period < 10 * params.d ? ceil(days / params.period) * params.period : days;
    return true;
}

void WhatIfTask_compute(WhatIfTask *task, const Cancel *cancel) {
    RunResult result;
    if (Run_play(&task->scenario, &(RunOptions){.cancel = cancel}, &result)) {
        for (Policy policy = 0; policy < POLICY_COUNT; policy++) {
            task->point.summaries[policy] = Summary_of(&result.outcomes[policy]);
            if (task->point.theory[policy].kind == THEORY_EXACT)
                continue;
            Solution solution =
                Chain_solve(&task->scenario.params, policy,
                            task->point.passes == 3 ? CHAIN_QUICK_EFFORT : CHAIN_NO_EFFORT, cancel);
            task->point.theory[policy] = solution.prediction;
            Solution_free(&solution);
        }
    }
    RunResult_free(&result);
}

void WhatIf_take(WhatIf *whatif, const WhatIfTask *task) {
    WhatIfPoint *point = &whatif->points[task->index];
    const WhatIfPoint before = *point;
    if (task->point.passes > point->passes)
        *point = task->point;
    /* Only one pass solves the chains, and passes may end in any order. */
    const WhatIfPoint *other = task->point.passes > before.passes ? &before : &task->point;
    for (Policy policy = 0; policy < POLICY_COUNT; policy++)
        if (other->theory[policy].kind == THEORY_EXACT)
            point->theory[policy] = other->theory[policy];
}

double WhatIf_progress(const WhatIf *whatif) {
    double passes = 0;
    for (size_t i = 0; i < whatif->count; i++)
        passes += whatif->points[i].passes;
    return passes / (double)(WHATIF_PASSES * whatif->count);
}
