#include "matchtop/figures/timeline.h"

#include <math.h>

#include "matchtop/base/number.h"

enum { SOJOURNS_SHOWN = 10, SCROLL_STEPS = 20 };

void Timeline_mark_changes(Chart *chart, const Changes *changes, size_t made) {
    for (size_t i = made; i-- > 0 && changes->items[i].day >= chart->x.min &&
                          chart->mark_count < CHART_MOST_MARKS;) {
        const Change *change = &changes->items[i];
        const bool overtaken = i + 1 < made && change[1].param == change->param &&
                               change[1].day - change->day < (chart->x.max - chart->x.min) / 50;
        if (!overtaken)
            Chart_mark(chart, change->day, Change_brief(change), INK_ACCENT);
    }
}

/* The axis moves in steps, which spares the eye and the terminal a redraw of every cell. */
static Chart *start_chart(Figure *figure, const Monitor *monitor, Label title, Measure measure) {
    Chart *chart = Figure_add(figure, title, "day", MEASURES[measure].unit);
    const double span = SOJOURNS_SHOWN * monitor->simulation.params.d;
    const double step = span / SCROLL_STEPS;
    chart->x.min = fmax(0, step * (ceil(monitor->simulation.now / step) + 1) - span);
    chart->x.max = chart->x.min + span;
    Timeline_mark_changes(chart, &monitor->changes, monitor->simulation.changes_made);
    return chart;
}

/* Batching's E pool is a sawtooth that would cover the other policies' lines, so those are means.
 */
static bool is_rolling(size_t market, Group group, Measure measure) {
    return measure != MEASURE_POOL_SIZE || (market != LIVE_MARKET && group == GROUP_EASY);
}

static double reading(const Monitor *monitor, size_t market, size_t age, Group group,
                      Measure measure) {
    enum { FEWEST_LEFT = 3 };
    if (!is_rolling(market, group, measure)) {
        const Tally tally = age == READINGS_NOW ? Readings_now(monitor, market)
                                                : Monitor_sample(monitor, age)->markets[market];
        return Tally_waiting(&tally, group);
    }
    const Tally span = Readings_rolling(monitor, market, age);
    const Totals totals = Tally_group(&span, group);
    if (measure != MEASURE_POOL_SIZE &&
        totals.left[FATE_MATCHED] + totals.left[FATE_PERISHED] < FEWEST_LEFT)
        return NAN;
    return MEASURES[measure].scale * Tally_measure(&span, group, measure);
}

static void trace(const Chart *chart, Series *series, const Monitor *monitor, size_t market,
                  Group group, Measure measure) {
    /* A rolling figure is smooth, so every third sample is enough; always the same ones. */
    const uint64_t stride = is_rolling(market, group, measure) ? 3 : 1;
    size_t shown = 0;
    while (Monitor_sample(monitor, shown) && Monitor_sample(monitor, shown)->day >= chart->x.min)
        shown++;
    for (size_t age = shown; age-- > 0;)
        if ((monitor->sample_count - 1 - age) % stride == 0)
            Series_add(series, Monitor_sample(monitor, age)->day,
                       reading(monitor, market, age, group, measure));
    Series_add(series, monitor->simulation.now,
               reading(monitor, market, READINGS_NOW, group, measure));
}

Chart *Timeline_pool_size(Figure *figure, const Monitor *monitor, Type type,
                          const Prediction *theory) {
    Chart *chart = start_chart(
        figure, monitor,
        Label_of("%s pool: %s to match", Type_name(type), type == TYPE_HARD ? "hard" : "easy"),
        MEASURE_POOL_SIZE);
    Series *series =
        Chart_add(chart, SERIES_LINE, Type_ink(type), Label_of("%s waiting", Type_name(type)));
    series->unlisted = true;
    trace(chart, series, monitor, LIVE_MARKET, (Group)type, MEASURE_POOL_SIZE);
    Marks_add_theory(chart, theory, (Group)type, MEASURE_POOL_SIZE, INK_THEORY);
    const double expected = theory->of[type][MEASURE_POOL_SIZE];
    Chart_fit_y(chart, 0, fmax(4, expected + 4 * sqrt(expected)));
    return chart;
}

Chart *Timeline_match_rates(Figure *figure, const Monitor *monitor, const Prediction *theory) {
    Chart *chart = start_chart(figure, monitor,
                               Label_of("Match rate, last %s days",
                                        Param_brief(PARAM_D, monitor->simulation.params.d).text),
                               MEASURE_MATCH_RATE);
    for (Type type = 0; type < TYPE_COUNT; type++) {
        Series *series =
            Chart_add(chart, SERIES_LINE, Type_ink(type), Label_of("%s", Type_name(type)));
        series->tag = Type_name(type)[0];
        series->variant = (int)type;
        trace(chart, series, monitor, LIVE_MARKET, (Group)type, MEASURE_MATCH_RATE);
        Marks_add_theory(chart, theory, (Group)type, MEASURE_MATCH_RATE, INK_THEORY);
    }
    chart->y.max = 100;
    return chart;
}

Chart *Timeline_policies(Figure *figure, const Monitor *monitor, Type type, Measure measure) {
    const Label title = Marks_title((Group)type, measure);
    Chart *chart =
        start_chart(figure, monitor,
                    !is_rolling(POLICY_GREEDY, (Group)type, measure)
                        ? title
                        : Label_of("%.40s, last %.20s days", title.text,
                                   Param_brief(PARAM_D, monitor->simulation.params.d).text),
                    measure);
    /* Greedy is drawn last, so that it shows where the lines meet. */
    for (Policy policy = POLICY_COUNT; policy-- > 0;)
        trace(chart, Marks_policy_series(chart, SERIES_LINE, policy), monitor, policy, (Group)type,
              measure);
    Chart_fit_y(chart, 0, measure == MEASURE_MATCH_RATE ? 100 : 4);
    return chart;
}

void Timeline_stays(const Monitor *monitor, size_t market, Type type, Stays *stays) {
    const Tally now = Readings_now(monitor, market);
    const Tally span = Tally_since(&now, &monitor->from.snapshot.markets[market]);
    stays->type = type;
    stays->mean = Tally_measure(&span, (Group)type, MEASURE_WAITING_TIME);
    for (Fate fate = 0; fate < FATE_COUNT; fate++)
        Readings_waits(monitor, market, type, fate, &stays->of[fate]);
}
