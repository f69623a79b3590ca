#include "matchtop/figures/run_charts.h"

#include <math.h>

#include "matchtop/figures/pool_charts.h"
#include "matchtop/figures/timeline.h"

Chart *RunCharts_by_group(Figure *figure, Label title, Measure measure) {
    Chart *chart = Figure_add(figure, title, "", MEASURES[measure].unit);
    Chart_set_categories(chart, (const char *const[]){"H", "E", "all"}, GROUP_ALL + 1);
    return chart;
}

Series *RunCharts_add_variant(Chart *chart, const Lineup *lineup, size_t place,
                              const Estimate estimates[GROUP_ALL + 1], Measure measure) {
    Series *series = Marks_series(chart, SERIES_POINTS, Marks_look(lineup, place));
    const double count = (double)lineup->count;
    const double offset = fmin(0.2, 0.7 / count) * ((double)place - (count - 1) / 2);
    for (Group group = 0; group <= GROUP_ALL; group++)
        Marks_add_estimate(series, (double)group + offset, estimates[group], measure);
    return series;
}

static void add_estimates(Figure *figure, const Lineup *lineup, const RunResult *result,
                          Measure measure) {
    const char *name = measure == MEASURE_MATCH_RATE ? "Match rate" : "Waiting time";
    Chart *chart =
        RunCharts_by_group(figure, Label_of("%s, too short for intervals", name), measure);
    for (const Outcome *outcome = result->outcomes; outcome < result->outcomes + result->count;
         outcome++) {
        Estimate estimates[GROUP_ALL + 1];
        for (Group group = 0; group <= GROUP_ALL; group++)
            estimates[group] = Batches_estimate(&outcome->batches, group, measure);
        RunCharts_add_variant(chart, lineup, (size_t)(outcome - result->outcomes), estimates,
                              measure);
    }
    if (Chart_has_ranges(chart, SERIES_POINTS))
        chart->title = Label_of("%s, with 95%% intervals", name);
    Chart_fit_y(chart, 0, NAN);
    if (measure == MEASURE_MATCH_RATE)
        chart->y.max = fmin(chart->y.max, 100);
}

static void add_path(Figure *figure, const Lineup *lineup, const Scenario *scenario,
                     const RunResult *result, Type type) {
    Chart *chart = Figure_add(figure, Marks_title((Group)type, MEASURE_POOL_SIZE), "day", "agents");
    for (size_t market = 0; market < result->count; market++) {
        Series *series = Marks_series(chart, SERIES_LINE, Marks_look(lineup, market));
        series->pattern = 0;
        if (result->count == 1 && scenario->changes->count)
            series->unlisted = true;
        const Details *details = &result->details[market];
        for (size_t i = 0; i < details->path_count; i++)
            Series_add(series, details->path[i].day, details->path[i].waiting[type]);
    }
    Chart_fit_x(chart);
    Chart_fit_y(chart, 0, 1);
    Timeline_mark_changes(chart, scenario->changes, Changes_after(scenario->changes, chart->x.max),
                          !Variants_all_pin(&scenario->variants, PARAM_POLICY));
}

static void add_cdfs(Figure *figure, const Lineup *lineup, const RunResult *result, Type type) {
    double longest = 0;
    for (size_t i = 0; i < result->count; i++)
        longest = fmax(longest, Batches_estimate(&result->outcomes[i].batches, (Group)type,
                                                 MEASURE_WAITING_TIME)
                                    .value);
    Chart *chart = Stays_cdf_chart(figure, Label_of("%s waiting times", Type_name(type)), longest);
    for (size_t i = 0; i < result->count; i++) {
        const Stays stays = {
            .of = {result->details[i].waits[type][0], result->details[i].waits[type][1]}};
        const Distribution all = Stays_all(&stays);
        Stays_add_cdf(chart, Marks_series(chart, SERIES_LINE, Marks_look(lineup, i)), &all);
    }
}

void RunCharts_draw(Figure *figure, const Scenario *scenario, const RunResult *result) {
    figure->title =
        result->count == 1 && scenario->changes->count == 0
            ? Label_of("A market under %s matching", Policy_name(result->outcomes[0].params.policy))
            : Label_of("%s", result->count == 1 ? "A market as it is changed"
                                                : Marks_compared_title(&scenario->variants));
    const Lineup lineup = Lineup_of(&scenario->variants, &result->outcomes[0].params);
    for (Type type = 0; type < TYPE_COUNT; type++) {
        add_path(figure, &lineup, scenario, result, type);
        add_cdfs(figure, &lineup, result, type);
        add_estimates(figure, &lineup, result,
                      type == TYPE_HARD ? MEASURE_MATCH_RATE : MEASURE_WAITING_TIME);
    }
}
