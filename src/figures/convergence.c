#include "matchtop/figures/convergence.h"

#include <math.h>

#include "matchtop/base/number.h"
#include "matchtop/narrate/finding.h"
#include "matchtop/theory/path.h"
#include "matchtop/theory/scope.h"

/* Since the last change, and far enough to show the market settle. */
static Chart *start_chart(Figure *figure, const LiveRun *live, Label title, Measure measure) {
    const double start = live->past.course[0].day;
    const double usual = 12 * live->measured.d;
    Chart *chart = Figure_add(figure, title, "day", MEASURES[measure].unit);
    chart->timed = true;
    chart->x.min = start;
    chart->x.max =
        start + usual * exp2(ceil(log2(fmax(1, (live->simulation.now - start) / usual))));
    return chart;
}

static void trace_course(RunSeries runs, const LiveRun *live, Type type, Measure measure) {
    const RecentPast *past = &live->past;
    const CoursePoint now = RecentPast_course_now(live->gauges.live);
    /* A window of a few days is all noise, and would set the scale. */
    const double shortest = measure == MEASURE_POOL_SIZE ? 0 : live->measured.d / 4;
    for (size_t i = 0; i <= past->course_count; i++) {
        const CoursePoint *point = i < past->course_count ? &past->course[i] : &now;
        if (point->day - point->from >= shortest)
            Marks_add_spread(runs, measure == MEASURE_POOL_SIZE ? (double)NAN : point->from,
                             point->day, point->of[type][measure], measure);
    }
}

Chart *Convergence_path(Figure *figure, const LiveRun *live, Type type) {
    enum { POINTS = 48 };
    const Params *params = &live->measured;
    const CoursePoint *start = &live->past.course[0];
    Chart *chart =
        start_chart(figure, live,
                    type == TYPE_COUNT ? Label_of("Pool sizes")
                                       : Label_of("%s pool since the last change", Type_name(type)),
                    MEASURE_POOL_SIZE);
    PathPoint path[POINTS];
    for (int i = 0; i < POINTS; i++)
        path[i].days = (chart->x.max - chart->x.min) * pow((double)i / (POINTS - 1), 2);
    const double sizes[TYPE_COUNT] = {start->of[TYPE_HARD][MEASURE_POOL_SIZE].mean.value,
                                      start->of[TYPE_EASY][MEASURE_POOL_SIZE].mean.value};
    const bool has_path = (params->policy != POLICY_BATCHING || Prediction_is_thick(params)) &&
                          Path_solve(params, params->policy, sizes, path, POINTS);
    for (Type each = 0; each < TYPE_COUNT; each++) {
        if (type != TYPE_COUNT ? type != each : !Population_has(live, each))
            continue;
        const bool listed = chart->series_count == 0;
        Series *predicted = Chart_add(chart, SERIES_DOTTED, INK_THEORY, Label_of("predicted mean"));
        for (int i = 0; i < POINTS && has_path; i++)
            Series_add(predicted, start->day + path[i].days, path[i].size[each]);
        const RunSeries runs = Marks_run_series(chart, each, Label_of("pool"));
        runs.own->tag = Type_name(each)[0];
        runs.own->unlisted = true;
        predicted->unlisted = runs.band->unlisted = !listed;
        trace_course(runs, live, each, MEASURE_POOL_SIZE);
    }
    Chart_fit_y(chart, 0, 4);
    return chart;
}

Chart *Convergence_estimate(Figure *figure, const LiveRun *live, Type type, Measure measure,
                            const Prediction *theory) {
    const Gauge *gauge = live->gauges.live;
    Chart *chart = start_chart(figure, live, Marks_title((Group)type, measure), measure);
    Marks_add_theory(chart, theory, (Group)type, measure, INK_THEORY);
    trace_course(Marks_run_series(chart, type, Label_of("estimate")), live, type, measure);
    Marks_fit(chart, measure);
    const Rounded mean = Level_measured(gauge, (Group)type, measure);
    chart->short_note = isnan(mean.value)
                            ? Label_of("too soon to tell")
                            : Label_of("%zu runs: %.20s %.20s", Gauge_window(gauge).runs,
                                       Rounded_number(mean).text, Rounded_margin(mean).text);
    chart->note = Sentence_of("%s", chart->short_note.text);
    if (!isnan(mean.value))
        Sentence_add(&chart->note, " since day %s", Number_day(Gauge_window(gauge).from).text);
    return chart;
}

static double exact_share(const SizeLaw *law, int64_t from, int64_t to) {
    double share = 0;
    for (int64_t size = from < law->first ? law->first : from;
         size < to && size < law->first + law->count; size++)
        share += law->chance[size - law->first];
    return share;
}

Chart *Convergence_size_law(Figure *figure, const LiveRun *live, Type type, const SizeLaw *exact,
                            int most_bars) {
    const Frequencies *seen = &live->past.sizes.of[type];
    Chart *chart =
        Figure_add(figure, Label_of("%s pool size", Type_name(type)), "agents", "% of time");
    double low = seen->total ? (double)seen->least : (double)NAN;
    double high = seen->total ? (double)seen->most : (double)NAN;
    for (int i = 0; i < exact->count; i++) {
        if (exact->chance[i] * exact->count < 1e-3)
            continue;
        low = fmin(low, exact->first + i);
        high = fmax(high, exact->first + i);
    }
    if (isnan(low))
        return chart;
    const int64_t width =
        (int64_t)fmax(1, Number_round_step((high - low + 1) / Number_clamp(most_bars, 4, 60)));
    const int64_t first = (int64_t)low / width * width;
    Series *bars = Chart_add(chart, SERIES_BARS, Type_ink(type), Label_of("seen"));
    Series *law = Chart_add(chart, SERIES_DOTTED, INK_THEORY, Label_of("exact"));
    bars->bar_width = (double)width;
    Marks_cover(bars, live->gauges.live);
    bars->source.from = live->past.sizes.from;
    bars->source.to = live->simulation.now;
    chart->note = Sentence_of("since day %s", Number_day(bars->source.from).text);
    chart->x.min = (double)first - 0.5;
    for (int64_t from = first; from <= (int64_t)high || from < first + 4 * width; from += width) {
        const double middle = (double)from + (double)(width - 1) / 2;
        Series_add(bars, middle,
                   100 * (Frequencies_share_below(seen, from + width) -
                          Frequencies_share_below(seen, from)));
        if (exact->count)
            Series_add(law, middle, 100 * exact_share(exact, from, from + width));
        chart->x.max = (double)(from + width) - 0.5;
    }
    Chart_fit_y(chart, 0, NAN);
    return chart;
}

Chart *Convergence_cdfs(Figure *figure, const LiveRun *live, Type type, const Prediction *theory) {
    const Gauge *gauge = live->gauges.live;
    const Stays stays = Stays_of(gauge, type);
    const Distribution all = Stays_all(&stays);
    const double mean = isnan(theory->of[type][MEASURE_WAITING_TIME])
                            ? stays.mean
                            : theory->of[type][MEASURE_WAITING_TIME];
    const double shown_mean = mean > 0.001 || isnan(mean) ? mean : 0;
    Chart *chart = Stays_cdf_chart(figure, Label_of("%s stays, CDF", Type_name(type)), mean);
    chart->y.title = Label_of("%%");
    Series *matching = Chart_add(chart, SERIES_LINE, INK_DIM, Label_of("matching"));
    Series *waiting = Chart_add(chart, SERIES_LINE, Type_ink(type), Label_of("waiting"));
    matching->tag = 'M';
    matching->pattern = 1;
    waiting->tag = 'W';
    Marks_cover(matching, gauge);
    Marks_cover(waiting, gauge);
    Stays_add_cdf(chart, matching, &stays.of[FATE_MATCHED]);
    Stays_add_cdf(chart, waiting, &all);
    /* Theory expects that shape only of exponential stays, in the markets that it covers. */
    if (live->measured.rules.stay_cv != 1 ||
        Scope_obstacle(&live->measured, live->measured.policy) != PARAM_COUNT)
        return chart;
    Stays_add_exponential(chart, INK_THEORY, Label_of("exponential"), shown_mean);
    const double gap = 100 * Distribution_distance_to_exponential(&all, shown_mean);
    const double matched_gap =
        100 * Distribution_distance_to_exponential(&stays.of[FATE_MATCHED], shown_mean);
    if (isnan(gap))
        return chart;
    const Label points = Number_grouped(fmax(gap, matched_gap), 1);
    chart->short_note = Label_of("%.20s pts off exponential", points.text);
    chart->note = Sentence_of("up to %s points off exponential", points.text);
    return chart;
}
