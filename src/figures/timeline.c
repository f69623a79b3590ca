#include "matchtop/figures/timeline.h"

#include <math.h>

#include "matchtop/base/number.h"

_Static_assert((TIMELINE_MOST_REGIMES + 4) * TYPE_COUNT <= CHART_MOST_SERIES, "a series for each");

enum { FINEST_PART = 50 };

void Timeline_mark_changes(Chart *chart, const Changes *changes, size_t made, bool of_policy) {
    for (size_t i = made; i-- > 0 && changes->items[i].day >= chart->x.min &&
                          chart->mark_count < CHART_MOST_MARKS;) {
        const Change *change = &changes->items[i];
        const bool overtaken =
            i + 1 < made && change[1].param == change->param &&
            change[1].day - change->day < (chart->x.max - chart->x.min) / FINEST_PART;
        if (!overtaken && (of_policy || change->param != PARAM_POLICY))
            Chart_mark(chart, change->day, Change_brief(change), INK_TEXT);
    }
}

Timeline Timeline_of(const LiveRun *live) {
    enum { MOST_LOOKED_AT = 64 };
    Regime regimes[MOST_LOOKED_AT];
    const Days days = LiveRun_days_shown(live);
    const size_t count = LiveRun_regimes(live, days.from, regimes, MOST_LOOKED_AT);
    Timeline timeline = {.count = 0};
    for (size_t i = 0; i < count && timeline.count < TIMELINE_MOST_REGIMES; i++)
        if (regimes[i].to - regimes[i].from >= (days.to - days.from) / (2 * FINEST_PART))
            timeline.regimes[timeline.count++] = regimes[i];
    return timeline;
}

static Chart *start_chart(Figure *figure, const LiveRun *live, Label title, Measure measure,
                          bool follows_policy) {
    Chart *chart = Figure_add(figure, title, "day", MEASURES[measure].unit);
    chart->timed = true;
    chart->x.min = LiveRun_days_shown(live).from;
    chart->x.max = LiveRun_days_shown(live).to;
    Timeline_mark_changes(chart, &live->script.changes, live->simulation.changes_made,
                          follows_policy);
    return chart;
}

/* A step for each regime, over its own days only. The legend names the present one. */
static void add_theory(Chart *chart, const Timeline *timeline, Type type, Measure measure) {
    for (size_t i = 0; i < timeline->count; i++) {
        const Regime *regime = &timeline->regimes[i];
        const double value = MEASURES[measure].scale * timeline->theory[i].of[type][measure];
        if (isnan(value))
            continue;
        Series *series = Chart_add(chart, SERIES_DOTTED, INK_THEORY,
                                   Marks_theory_label(&timeline->theory[i], (Group)type, measure));
        series->unlisted = i > 0;
        Series_add(series, fmax(chart->x.min, regime->from), value)->from = regime->from;
        Series_add(series, fmin(chart->x.max, regime->to), value)->from = regime->from;
    }
}

static Series *add_ghost(Chart *chart, const Ghost *ghost, Days days, Type type, Measure measure,
                         const char *name) {
    Series *series =
        Chart_add(chart, SERIES_LINE, Type_ink(type), Label_of("%s, %s", Type_name(type), name));
    series->faint = true;
    series->legend = Label_of("%s", name);
    for (size_t age = GHOST_SAMPLES; age-- > 0;) {
        const GhostSample *sample = Ghost_sample(ghost, age);
        if (sample && sample->day >= fmax(days.from, chart->x.min) &&
            sample->day <= fmin(days.to, chart->x.max))
            Series_add(series, sample->day,
                       measure == MEASURE_POOL_SIZE ? sample->waiting[type]
                                                    : 100 * sample->match_rate[type]);
    }
    return series;
}

/* A future that was left goes on beside the live run, though not ahead of what was seen of it. */
static void add_ghosts(Chart *chart, const LiveRun *live, const Timeline *timeline, Type type,
                       Measure measure) {
    const double now = live->simulation.now;
    const Ghost *left = timeline->left;
    const bool listed = type == Population_main_type(live) || measure == MEASURE_POOL_SIZE;
    if (left)
        add_ghost(chart, left,
                  (Days){left->fork_day, fmax(live->script.horizon, left->script.horizon)}, type,
                  measure, "old future")
            ->unlisted = !listed;
    if (timeline->ahead)
        add_ghost(chart, timeline->ahead, (Days){now, live->script.horizon}, type, measure,
                  "to come")
            ->unlisted = !listed;
}

/* The changes that the faint lines come from. */
static void mark_unmade(Chart *chart, const Changes *changes, Days days, const char *lead) {
    for (size_t i = Changes_after(changes, fmin(days.to, chart->x.max));
         i-- > Changes_after(changes, fmax(days.from, chart->x.min)) &&
         chart->mark_count < CHART_MOST_MARKS;)
        Chart_mark(chart, changes->items[i].day,
                   Label_of("%s%.80s", lead, Change_brief(&changes->items[i]).text), INK_DIM);
}

static void mark_futures(Chart *chart, const LiveRun *live, const Timeline *timeline) {
    const Ghost *left = timeline->left;
    if (LiveRun_is_in_past(live))
        mark_unmade(chart, &live->script.changes,
                    (Days){live->simulation.now, live->script.horizon}, "");
    if (left)
        mark_unmade(chart, &left->script.changes,
                    (Days){nextafter(left->fork_day, -INFINITY), left->script.horizon}, "was ");
}

static size_t samples_shown(const RecentPast *past, const Chart *chart) {
    size_t shown = 0;
    while (RecentPast_sample(past, shown) && RecentPast_sample(past, shown)->day >= chart->x.min)
        shown++;
    return shown;
}

static size_t trail_shown(const Gauge *gauge, const Chart *chart) {
    size_t shown = 0;
    while (Gauge_trail(gauge, shown) && Gauge_trail(gauge, shown)->to >= chart->x.min)
        shown++;
    return shown;
}

Chart *Timeline_pool_size(Figure *figure, const LiveRun *live, const Timeline *timeline,
                          Type type) {
    const Gauge *gauge = live->gauges.live;
    Chart *chart = start_chart(
        figure, live,
        Label_of("%s pool: %s to match", Type_name(type), type == TYPE_HARD ? "hard" : "easy"),
        MEASURE_POOL_SIZE, true);
    mark_futures(chart, live, timeline);
    /* A narrow pane names only its first line, and a faint one must not go unnamed. */
    const bool ghosts_lead = type == Population_main_type(live);
    if (ghosts_lead)
        add_ghosts(chart, live, timeline, type, MEASURE_POOL_SIZE);
    add_theory(chart, timeline, type, MEASURE_POOL_SIZE);
    if (!ghosts_lead)
        add_ghosts(chart, live, timeline, type, MEASURE_POOL_SIZE);
    const RunSeries runs = Marks_run_series(chart, type, Label_of("%s waiting", Type_name(type)));
    for (size_t age = samples_shown(&live->past, chart); age-- > 0;) {
        const Sample *sample = RecentPast_sample(&live->past, age);
        Marks_add_spread(runs, NAN, sample->day, sample->live[type], MEASURE_POOL_SIZE);
    }
    const Sample now = RecentPast_now(gauge);
    Marks_add_spread(runs, NAN, now.day, now.live[type], MEASURE_POOL_SIZE);
    /* Room for the pool's usual swings keeps the axis still. */
    const double expected = timeline->theory[0].of[type][MEASURE_POOL_SIZE];
    Chart_fit_y(chart, 0, fmax(4, expected + 4 * sqrt(expected)));
    return chart;
}

/* Shorter than usual just after a change, since no window reaches back over one. */
static Label rolling_title(const char *subject, const Gauge *gauge) {
    const TrailPoint *latest =
        gauge->marks_passed > 1 && !Gauge_awaits_batch(gauge) ? Gauge_trail(gauge, 0) : NULL;
    const double days =
        latest ? latest->to - latest->from : (double)gauge->cadence.span * gauge->cadence.step;
    return Label_of("%.40s, last %.20s days", subject,
                    Param_brief(PARAM_D, Number_round(days, 4)).text);
}

Chart *Timeline_match_rates(Figure *figure, const LiveRun *live, const Timeline *timeline) {
    const Gauge *gauge = live->gauges.live;
    Chart *chart =
        start_chart(figure, live, rolling_title("Match rate", gauge), MEASURE_MATCH_RATE, true);
    mark_futures(chart, live, timeline);
    for (Type type = 0; type < TYPE_COUNT; type++) {
        if (!Population_has(live, type))
            continue;
        add_ghosts(chart, live, timeline, type, MEASURE_MATCH_RATE);
        const RunSeries runs = Marks_run_series(chart, type, Label_of("%s", Type_name(type)));
        runs.own->tag = Type_name(type)[0];
        runs.own->pattern = (int)type;
        runs.own->unlisted = true;
        runs.band->unlisted = type != Population_main_type(live);
        for (size_t age = trail_shown(gauge, chart); age-- > 0;) {
            const TrailPoint *point = Gauge_trail(gauge, age);
            if (point->opens && runs.own->count)
                Marks_add_spread(runs, point->from, point->from,
                                 (Spread){NAN, {NAN, NAN}, point->of[type][0].runs},
                                 MEASURE_MATCH_RATE);
            Marks_add_spread(runs, point->from, point->to, point->of[type][MEASURE_MATCH_RATE],
                             MEASURE_MATCH_RATE);
        }
    }
    for (Type type = 0; type < TYPE_COUNT; type++)
        add_theory(chart, timeline, type, MEASURE_MATCH_RATE);
    chart->y.max = 100;
    return chart;
}

static void trace_pool(const Chart *chart, Series *series, const LiveRun *live, size_t market,
                       Type type) {
    const Sample now = RecentPast_now(live->gauges.live);
    for (size_t age = samples_shown(&live->past, chart); age-- > 0;)
        Series_add(series, RecentPast_sample(&live->past, age)->day,
                   RecentPast_sample(&live->past, age)->waiting[market][type])
            ->runs = 1;
    Series_add(series, now.day, now.waiting[market][type])->runs = 1;
}

void Timeline_trace_means(const Chart *chart, Series *series, const Gauge *gauge, Type type,
                          Measure measure) {
    for (size_t age = trail_shown(gauge, chart); age-- > 0;) {
        const TrailPoint *point = Gauge_trail(gauge, age);
        const Spread *spread = &point->of[type][measure];
        if (isnan(spread->mean.ci95))
            continue;
        Point *added = Marks_add_estimate(series, point->to, spread->mean, measure);
        added->from = point->from;
        added->runs = spread->runs;
    }
}

Chart *Timeline_compared(Figure *figure, const LiveRun *live, Type type, Measure measure) {
    /* Batching's E pool is a sawtooth that would cover the other policies' lines. */
    const bool rolling = measure != MEASURE_POOL_SIZE || type == TYPE_EASY;
    const Label title = Marks_title((Group)type, measure);
    const Gauge *baseline = live->gauges.baseline;
    Chart *chart = start_chart(figure, live, rolling ? rolling_title(title.text, baseline) : title,
                               measure, false);
    /* Beside means, its swings would pass for a market that has not settled. */
    if (!rolling)
        chart->note = Sentence_of("one run");
    for (const Gauge *gauge = live->gauges.first_shown; gauge < live->gauges.live; gauge++) {
        const Cadence *cadence = &gauge->cadence;
        Series *series = Marks_gauge_series(chart, SERIES_LINE, gauge);
        if (rolling)
            Timeline_trace_means(chart, series, gauge, type, measure);
        else
            trace_pool(chart, series, live, gauge->market, type);
        if (rolling && cadence->cycle > 0 && cadence->step != baseline->cadence.step)
            series->legend =
                Label_of("%.50s, last %.30s", Gauge_name(gauge),
                         Param_brief(PARAM_D, (double)cadence->span * cadence->step).text);
    }
    Chart_fit_y(chart, 0, measure == MEASURE_MATCH_RATE ? 100 : 4);
    chart->y.min = 0;
    if (measure == MEASURE_MATCH_RATE)
        chart->y.max = 100;
    return chart;
}
