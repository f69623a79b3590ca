/* Live: the match rate and the wait, large, over the charts that they come from. */
#include <math.h>

#include "matchtop/base/number.h"
#include "matchtop/figures/timeline.h"
#include "matchtop/ui/draw/page.h"
#include "matchtop/ui/views/panes/dealings.h"
#include "matchtop/ui/views/panes/idle_easy.h"
#include "matchtop/ui/views/panes/large_figure.h"
#include "matchtop/ui/views/panes/live_captions.h"
#include "matchtop/ui/views/panes/measured.h"
#include "matchtop/ui/views/views.h"

/* A past regime's limit is drawn only if it is close, or else once its chain is solved. */
static Timeline timeline_of(const Dashboard *dashboard) {
    Timeline timeline = Timeline_of(dashboard->live);
    timeline.ahead = LiveRun_is_in_past(dashboard->live) ? dashboard->history.ahead : NULL;
    timeline.left = dashboard->history.left;
    for (size_t i = 0; i < timeline.count; i++) {
        const Params *params = &timeline.regimes[i].params;
        const bool awaited = i > 0 && !Prediction_is_thick(params) &&
                             ResultCache_lacks_chain(&dashboard->cache, params);
        timeline.theory[i] =
            awaited ? Prediction_none(params) : ResultCache_theory(&dashboard->cache, params);
    }
    return timeline;
}

static bool easy_pool_is_idle(const Timeline *timeline) {
    for (size_t i = 0; i < timeline->count; i++)
        if (!IdleEasy_holds(&timeline->regimes[i].params))
            return false;
    return true;
}

static Label waiting_count(const LiveRun *live, Type type) {
    return Number_grouped(Population_waiting(live, (Group)type), 0);
}

static Pane *add_stacked(Page *page, Rect rect, Ink ink, Chart *chart, bool top, bool last) {
    Pane *pane = Page_add(page, rect, ink);
    /* The topmost chart names the changes for the whole stack. */
    for (size_t i = 0; i < chart->mark_count && !top && page->zoom == NO_ZOOM && !page->for_export;
         i++)
        chart->marks[i].label = (Label){""};
    pane->chart = chart;
    pane->stacked = true;
    pane->open_below = !last;
    return pane;
}

static void add_timelines(Page *page, Rect column, const Dashboard *dashboard) {
    enum { FEWEST_ROWS_FOR_THREE = 16 };
    const LiveRun *live = dashboard->live;
    const Timeline timeline = timeline_of(dashboard);
    const bool idle = easy_pool_is_idle(&timeline) && !page->for_export;
    const bool shown[TYPE_COUNT] = {Population_has(live, TYPE_HARD),
                                    Population_has(live, TYPE_EASY) && !idle};
    if (idle)
        IdleEasy_add_pool(page, &column, live);
    /* A cell has one colour, so in a few rows the live line would hide an old future. The E pool
     * then gives up its rows; zooming reaches it. */
    const bool cramped = timeline.left && column.height < FEWEST_ROWS_FOR_THREE;
    const bool both = shown[TYPE_HARD] && shown[TYPE_EASY] && !cramped;
    const int rows = column.height - 1; /* the last is the axis */
    const Rect rates = Rect_take_top(&column, both ? (rows * 7 + 10) / 20 : rows / 2);
    for (Type type = 0; type < TYPE_COUNT; type++) {
        if (!shown[type])
            continue;
        const bool last = !both || type == TYPE_EASY;
        Pane *pane = add_stacked(
            page, Rect_take_top(&column, last ? column.height : (column.height * 5 + 2) / 9),
            Type_ink(type), Timeline_pool_size(&page->figure, live, &timeline, type), false, last);
        pane->title = Label_of("%s pool%s: %.20s waiting", Type_name(type),
                               pane->rect.width < 76 ? ""
                               : type == TYPE_HARD   ? ", hard to match"
                                                     : ", easy to match",
                               waiting_count(live, type).text);
    }
    Chart *chart = Timeline_match_rates(&page->figure, live, &timeline);
    for (Series *series = chart->series; series < chart->series + chart->series_count; series++) {
        if (!page->for_export) {
            series->unlisted |= series->style == SERIES_DOTTED; /* named above */
        } else if (series->style == SERIES_LINE && !series->faint) {
            series->legend = Label_of("%.20s, this run", series->name.text);
            series->unlisted = false;
        }
    }
    add_stacked(page, rates, INK_TEXT, chart, true, false);
}

static void add_histogram(Page *page, Rect rect, const Dashboard *dashboard, Type type) {
    const Params *params = &dashboard->live->measured;
    const Gauge *gauge = dashboard->live->gauges.live;
    const Prediction theory = Dashboard_theory(dashboard);
    const Stays stays = Stays_of(gauge, type);
    Pane *pane = Page_add(page, rect, Type_ink(type));
    Chart *chart = Stays_histogram(&page->figure, &stays, params, &theory, pane->rect.width - 6);
    for (Series *series = chart->series; series < chart->series + chart->series_count; series++)
        if (series->style == SERIES_BARS)
            Marks_cover(series, gauge);
    const Rounded rate = Level_measured(gauge, (Group)type, MEASURE_MATCH_RATE);
    if (type != Population_main_type(dashboard->live) && !isnan(rate.value))
        chart->series[0].legend = Label_of("matched %.20s%%", Rounded_number(rate).text);
    pane->title =
        Label_of(pane->rect.width < 60 ? "%s waits (%%)" : "%s waits (%% of those who left)",
                 Type_name(type));
    pane->chart = chart;
}

static Label share_on_arrival(const Gauge *gauge) {
    const Stays stays = Stays_of(gauge, TYPE_EASY);
    const Distribution all = Stays_all(&stays);
    if (Distribution_count(&all) == 0)
        return Label_of(": no E has left yet");
    return Label_of(": %.20s matched on arrival",
                    Number_percent(Distribution_up_to(&all, 0) / Distribution_count(&all)).text);
}

static void add_histograms(Page *page, Rect column, const Dashboard *dashboard) {
    const LiveRun *live = dashboard->live;
    const bool idle = IdleEasy_holds(&live->measured) && !page->for_export;
    const bool easy = Population_has(live, TYPE_EASY) && !idle;
    if (idle)
        Page_add_remark(page, &column, INK_EASY, Label_of("E waits"),
                        share_on_arrival(live->gauges.live));
    if (Population_has(live, TYPE_HARD))
        add_histogram(page,
                      Rect_take_top(&column, easy ? (column.height * 5 + 2) / 9 : column.height),
                      dashboard, TYPE_HARD);
    if (easy)
        add_histogram(page, column, dashboard, TYPE_EASY);
}

static void chart_large_figure(Figure *figure, const Dashboard *dashboard, Measure measure) {
    const LiveRun *live = dashboard->live;
    const Group group = (Group)Population_main_type(live);
    const Prediction theory = Dashboard_theory(dashboard);
    const bool compared = GaugeSet_twin(&live->gauges) != live->gauges.baseline;
    Chart *chart = Figure_add(figure, Marks_title(group, measure), "", MEASURES[measure].unit);
    const Window window = Gauge_window(live->gauges.live);
    chart->note = Sentence_of("mean of %zu runs, %s%s", window.runs, Measured_days(window).text,
                              window.long_run ? "" : ", still moving");
    Chart_set_categories(
        chart,
        (const char *const[]){Gauge_name(live->gauges.live), Gauge_name(live->gauges.baseline)},
        1U + compared);
    for (int place = 0; place <= compared; place++) {
        const Gauge *gauge = place ? live->gauges.live->baseline : live->gauges.live;
        Series *series = Marks_gauge_series(chart, SERIES_POINTS, gauge);
        series->unlisted = true;
        Marks_cover(series, gauge);
        Marks_add_estimate(series, place, Gauge_estimate(gauge, group, measure), measure);
    }
    Series *expected =
        Chart_add(chart, SERIES_DOTTED, INK_THEORY, Marks_theory_label(&theory, group, measure));
    for (int end = -1; end <= 1; end += 2)
        Series_add(expected, 0.4 * end, MEASURES[measure].scale * theory.of[group][measure]);
    Chart_fit_y(chart, 0, measure == MEASURE_MATCH_RATE ? 100 : (double)NAN);
}

static void compose(Page *page, const Dashboard *dashboard) {
    Rect charts = page->body;
    const Rect figures = Rect_take_top(&charts, LargeFigure_rows(page, dashboard->live));
    for (Measure measure = MEASURE_MATCH_RATE; measure <= MEASURE_WAITING_TIME; measure++) {
        LargeFigure_add(page, Rect_cell(figures, (int)measure, 2, 0, 1), dashboard->live, measure);
        if (page->for_export)
            chart_large_figure(&page->figure, dashboard, measure);
    }
    Dealings_add_live(page, &charts, dashboard->live);
    add_timelines(page, Rect_cell(charts, 0, 2, 0, 1), dashboard);
    add_histograms(page, Rect_cell(charts, 1, 2, 0, 1), dashboard);
}

const View VIEW_LIVE = {
    .name = "Live",
    .subject = SUBJECT_LIVE_MARKET,
    .needs = {.past_theory = true, .ghosts = true},
    .compose = compose,
    .headline = LiveCaptions_headline,
    .export_title = LiveCaptions_export_title,
};
