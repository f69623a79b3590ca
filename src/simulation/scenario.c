#include "matchtop/simulation/scenario.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "matchtop/base/memory.h"
#include "matchtop/base/number.h"

#define LATEST_DAY 1e15
/* Up to this many times d, the clock resolves a stay to five digits. */
#define MOST_SOJOURNS 1e11

const Policies ALL_POLICIES = {{POLICY_GREEDY, POLICY_BATCHING, POLICY_PATIENT}, POLICY_COUNT};

size_t Changes_after(const Changes *changes, double day) {
    size_t low = 0;
    size_t high = changes->count;
    while (low < high) {
        const size_t middle = (low + high) / 2;
        if (changes->items[middle].day <= day)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

bool Changes_add(Changes *changes, Change change, Error *error) {
    if (changes->count == SCENARIO_MOST_CHANGES)
        return Error_input(error, "a scenario holds at most %d changes", SCENARIO_MOST_CHANGES);
    const size_t at = Changes_after(changes, change.day);
    changes->items =
        Memory_reserve(changes->items, &changes->capacity, changes->count + 1, sizeof change);
    memmove(changes->items + at + 1, changes->items + at, (changes->count++ - at) * sizeof change);
    changes->items[at] = change;
    return true;
}

void Changes_remove(Changes *changes, size_t first, size_t count) {
    if (count == 0)
        return;
    changes->count -= count;
    memmove(changes->items + first, changes->items + first + count,
            (changes->count - first) * sizeof *changes->items);
}

bool Changes_check(const Changes *changes, Params params, Error *error) {
    for (size_t i = 0; i < changes->count; i++) {
        const Change *change = &changes->items[i];
        if (!Params_change(&params, change->param, change->value, error))
            return Error_prefix(error, "the change %s: ", Change_format(change).text);
    }
    return true;
}

void Changes_free(Changes *changes) {
    free(changes->items);
    *changes = (Changes){0};
}

bool Change_parse_day(const char *text, double *day, Error *error) {
    if (!Number_parse(text, day, error))
        return false;
    return (*day >= 0 && *day <= LATEST_DAY) ||
           Error_input(error, "days must be from 0 to %g, not %.40s", LATEST_DAY, text);
}

bool Change_parse_setting(const char *text, Change *change, Error *error) {
    Sentence copy = Sentence_of("%s", text);
    char *value = copy.text;
    char *name = Text_split(&value, "=");
    if (!value)
        return Error_input(error, "'%.40s' is not NAME=VALUE, such as lambda=2", text);
    return Param_parse_name(Text_trim(name), &change->param, error) &&
           Param_parse(change->param, Text_trim(value), &change->value, error);
}

bool Change_parse(const char *text, Change *change, Error *error) {
    Sentence copy = Sentence_of("%s", text);
    char *setting = copy.text;
    const char *day = Text_split(&setting, ":");
    if (!setting)
        return Error_input(error, "'%.40s' is not DAY:NAME=VALUE, such as 3600:policy=patient",
                           text);
    return Change_parse_day(day, &change->day, error) &&
           Change_parse_setting(setting, change, error);
}

Label Change_format(const Change *change) {
    return Label_of("%s:%s=%s", Number_exact(change->day).text, PARAMS[change->param].name,
                    Param_format(change->param, change->value).text);
}

Label Change_brief(const Change *change) {
    const Label value = Param_brief(change->param, change->value);
    return change->param == PARAM_POLICY
               ? value
               : Label_of("%s=%s", PARAMS[change->param].symbol, value.text);
}

Scenario Scenario_of(const Params *params, uint64_t seed, uint64_t arrivals) {
    return (Scenario){.params = *params,
                      .policies = ALL_POLICIES,
                      .seed = seed,
                      .warmup = 10 * params->d,
                      .days = NAN,
                      .arrivals = arrivals};
}

/* Expected arrivals by `until`, or the day by which `enough` are expected, whichever is first. */
static double walk(const Scenario *scenario, double *until, double enough) {
    Params params = scenario->params;
    const size_t count = scenario->changes ? scenario->changes->count : 0;
    double day = 0;
    double arrivals = 0;
    for (size_t i = 0;; i++) {
        const double rate = Params_arrival_rate(&params);
        const double end = fmin(*until, day + (enough - arrivals) / rate);
        if (i == count || scenario->changes->items[i].day >= end) {
            *until = end;
            return arrivals + rate * (end - day);
        }
        const Change *change = &scenario->changes->items[i];
        arrivals += rate * (change->day - day);
        day = change->day;
        Params_set(&params, change->param, change->value);
    }
}

double Scenario_expected_end(const Scenario *scenario) {
    if (!isnan(scenario->days))
        return scenario->warmup + scenario->days;
    double warmup = scenario->warmup;
    double end = INFINITY;
    walk(scenario, &end, walk(scenario, &warmup, INFINITY) + (double)scenario->arrivals);
    return end;
}

double Scenario_expected_arrivals(const Scenario *scenario) {
    double end = Scenario_expected_end(scenario);
    return walk(scenario, &end, INFINITY);
}

bool Scenario_check_length(const Scenario *scenario, Error *error) {
    const double arrivals = Scenario_expected_arrivals(scenario);
    if (arrivals > 2 * (double)SCENARIO_MOST_ARRIVALS)
        return Error_input(error, "this run would have about %.2g arrivals; the limit is %g",
                           arrivals, 2 * (double)SCENARIO_MOST_ARRIVALS);
    if (Scenario_expected_end(scenario) > MOST_SOJOURNS * scenario->params.d)
        return Error_input(
            error, "this run would last about %.2g days; the limit is %g times d, so shorten it",
            Scenario_expected_end(scenario), MOST_SOJOURNS);
    return true;
}
