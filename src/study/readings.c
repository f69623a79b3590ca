#include "matchtop/study/readings.h"

#include <math.h>

#include "matchtop/base/number.h"
#include "matchtop/study/run.h"

Tally Readings_now(const Monitor *monitor, size_t market) {
    return Tally_of(&monitor->simulation.markets[market], monitor->simulation.now);
}

static double memory_of(const Monitor *monitor, size_t market) {
    return Params_memory(&monitor->simulation.params, monitor->simulation.markets[market].policy);
}

/* A window that is still warming up is biased, so it is left as one batch and gets no interval. */
static void cut_batches(const Monitor *monitor, const Snapshot *end, size_t market, double memory,
                        Batches *batches) {
    Record_batches(&monitor->record, &monitor->from.snapshot, end, market,
                   Monitor_is_steady(monitor) ? memory : (double)INFINITY, batches);
}

Estimate Readings_estimate_at(const Monitor *monitor, const Snapshot *end, size_t market,
                              Group group, Measure measure) {
    Batches batches;
    cut_batches(monitor, end, market, memory_of(monitor, market), &batches);
    return Batches_estimate(&batches, group, measure);
}

Estimate Readings_estimate(const Monitor *monitor, size_t market, Group group, Measure measure) {
    Snapshot now;
    Simulation_snapshot(&monitor->simulation, &now);
    return Readings_estimate_at(monitor, &now, market, group, measure);
}

Estimate Readings_against_greedy(const Monitor *monitor, size_t market, Group group,
                                 Measure measure) {
    Snapshot now;
    Batches own;
    Batches greedy;
    Simulation_snapshot(&monitor->simulation, &now);
    cut_batches(monitor, &now, market, memory_of(monitor, market), &own);
    cut_batches(monitor, &now, POLICY_GREEDY, memory_of(monitor, market), &greedy);
    return Spans_difference((Spans){own.spans, own.count}, (Spans){greedy.spans, greedy.count},
                            group, measure);
}

Tally Readings_rolling(const Monitor *monitor, size_t market, size_t age) {
    const Tally end = age == READINGS_NOW ? Readings_now(monitor, market)
                                          : Monitor_sample(monitor, age)->markets[market];
    const double start_day = fmax(end.days - monitor->simulation.params.d,
                                  end.days >= monitor->zero_day ? monitor->zero_day : 0);
    size_t recent = age == READINGS_NOW ? 0 : age;
    if (Monitor_sample(monitor, recent)->day < start_day)
        return (Tally){0};
    for (size_t stride = MONITOR_SAMPLES / 2; stride > 0; stride /= 2) {
        const Snapshot *earlier = Monitor_sample(monitor, recent + stride);
        if (earlier && earlier->day >= start_day)
            recent += stride;
    }
    return Tally_since(&end, &Monitor_sample(monitor, recent)->markets[market]);
}

void Readings_waits(const Monitor *monitor, size_t market, Type type, Fate fate,
                    Distribution *waits) {
    *waits = (Distribution){{0}};
    for (Fate each = 0; each < FATE_COUNT; each++)
        if (fate == FATE_COUNT || fate == each)
            Distribution_add(waits, &monitor->simulation.markets[market].waits->of[type][each],
                             &monitor->from.waits[market].of[type][each]);
}

Ledger Readings_pair(const Monitor *monitor, Policy policy, uint32_t pair) {
    Ledger ledger = monitor->simulation.markets[policy].pairs[pair];
    Ledger_subtract(&ledger, &monitor->pairs_before[policy][pair]);
    return ledger;
}

static Sentence against_greedy(const Monitor *monitor, Group group) {
    const double days =
        Readings_against_greedy(monitor, LIVE_MARKET, group, MEASURE_WAITING_TIME).value;
    const Estimate rate = Readings_against_greedy(monitor, LIVE_MARKET, group, MEASURE_MATCH_RATE);
    Sentence sentence = Sentence_of(
        "%s agents wait %s days %s than under greedy, ", Group_name(group),
        Number_grouped(fabs(days), fabs(days) < 9.95).text, days < 0 ? "less" : "longer");
    if (fabs(rate.value) < 0.005)
        Sentence_add(&sentence, "for about the same match rate.");
    else
        Sentence_add(&sentence, "and their match rate is %.1f points %s.", 100 * fabs(rate.value),
                     rate.value < 0 ? "lower" : "higher");
    return sentence;
}

static void add_fate(Sentence *sentence, const Tally *span, Group group) {
    const double wait = Tally_measure(span, group, MEASURE_WAITING_TIME);
    if (isnan(wait))
        return;
    Sentence_add(sentence, "%s%s of %s agents are matched", sentence->text[0] ? "; " : "",
                 Number_percent(Tally_measure(span, group, MEASURE_MATCH_RATE)).text,
                 Group_name(group));
    if (wait < 0.0005)
        Sentence_add(sentence, ", at once");
    else
        Sentence_add(sentence, " and they wait %s days", Number_brief(wait).text);
}

/* Empty unless the pool has moved by more than its noise, and by a twentieth, in the last d days.
 */
static Sentence trend(const Monitor *monitor, const Tally *now, Group group) {
    const Tally lately = Readings_rolling(monitor, LIVE_MARKET, READINGS_NOW);
    const double size = Tally_waiting(now, group);
    const double growth = Tally_waiting(&lately, group);
    const Params *params = &monitor->simulation.params;
    const double noise = sqrt(Params_type_rate(params, (Type)group) * params->d + 1);
    if (fabs(growth) < fmax(3 * noise, size / 20))
        return (Sentence){""};
    return Sentence_of("The %s pool is %s: %s agents wait, %s %s than %s days ago.",
                       Group_name(group), growth > 0 ? "filling" : "draining",
                       Number_grouped(size, 0).text, Number_grouped(fabs(growth), 0).text,
                       growth > 0 ? "more" : "fewer", Number_brief(lately.days).text);
}

Sentence Readings_summary(const Monitor *monitor) {
    const Params *params = &monitor->simulation.params;
    const Group group = Params_type_rate(params, TYPE_HARD) > 0 ? GROUP_HARD : GROUP_EASY;
    const Tally now = Readings_now(monitor, LIVE_MARKET);
    const Tally span = Tally_since(&now, &monitor->from.snapshot.markets[LIVE_MARKET]);
    if (Tally_group(&now, GROUP_ALL).arrived == 0)
        return Sentence_of("The market is empty: nobody has arrived yet.");
    Sentence sentence = Monitor_is_steady(monitor) ? (Sentence){""} : trend(monitor, &now, group);
    if (sentence.text[0])
        return sentence;
    if (params->policy != POLICY_GREEDY &&
        !isnan(Readings_against_greedy(monitor, LIVE_MARKET, group, MEASURE_WAITING_TIME).value))
        return against_greedy(monitor, group);
    add_fate(&sentence, &span, GROUP_HARD);
    add_fate(&sentence, &span, GROUP_EASY);
    if (!sentence.text[0])
        return Sentence_of("%s waiting; nobody has left since day %s.",
                           Number_grouped(Tally_waiting(&now, GROUP_ALL), 0).text,
                           Number_grouped(monitor->from.snapshot.day, 0).text);
    Sentence_add(&sentence, ".");
    return sentence;
}
