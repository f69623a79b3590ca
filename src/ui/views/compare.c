/* Compare: the three policies on the same arrivals and compatibilities. */
#include <math.h>

#include "matchtop/base/number.h"
#include "matchtop/figures/outcome.h"
#include "matchtop/figures/timeline.h"
#include "matchtop/ui/page.h"
#include "matchtop/ui/scoreboard.h"

static Scoreboard scores_of(const Monitor *monitor, bool against_greedy) {
    Scoreboard scores = {.against_greedy = against_greedy,
                         .group_end = Group_end(monitor->start.pool)};
    for (Policy policy = 0; policy < POLICY_COUNT; policy++)
        for (Group group = 0; group < scores.group_end; group++)
            for (Measure measure = MEASURE_MATCH_RATE; measure <= MEASURE_WAITING_TIME; measure++)
                scores.of[policy][group][measure] =
                    (against_greedy && policy != POLICY_GREEDY
                         ? Readings_against_greedy
                         : Readings_estimate)(monitor, policy, group, measure);
    return scores;
}

static void paint_scores(Canvas *canvas, Rect rect, const Dashboard *dashboard, const Pane *pane) {
    (void)pane;
    const Scoreboard differences = scores_of(dashboard->monitor, true);
    Scoreboard_draw(canvas, rect, &differences);
    if (rect.height <= 2 * SCOREBOARD_ROWS + 1)
        return;
    const Scoreboard levels = scores_of(dashboard->monitor, false);
    Rect_take_top(&rect, SCOREBOARD_ROWS + 1);
    Canvas_text(canvas, rect.x, Rect_take_top(&rect, 1).y, "Each policy's own figures",
                Style_bold(INK_TEXT));
    Scoreboard_draw(canvas, rect, &levels);
}

static Chart *cdf_chart(Figure *figure, const Monitor *monitor, Type type) {
    Distribution waits;
    double longest = 0;
    for (Policy policy = 0; policy < POLICY_COUNT; policy++)
        longest = fmax(longest,
                       Readings_estimate(monitor, policy, (Group)type, MEASURE_WAITING_TIME).value);
    Chart *chart = Stays_cdf_chart(figure, Label_of("%s waits, CDF", Type_name(type)), longest);
    for (Policy policy = POLICY_COUNT; policy-- > 0;) {
        Readings_waits(monitor, policy, type, FATE_COUNT, &waits);
        Stays_add_cdf(chart, Marks_policy_series(chart, SERIES_LINE, policy), &waits);
    }
    return chart;
}

static void chart_scores(Figure *figure, const Monitor *monitor, Measure measure) {
    const Scoreboard scores = scores_of(monitor, true);
    Chart *chart = Outcome_group_chart(
        figure, Label_of("Difference from greedy: %s", MEASURES[measure].title), measure);
    for (Policy policy = POLICY_BATCHING; policy < POLICY_COUNT; policy++)
        Outcome_add_policy(chart, policy,
                           (Estimate[]){scores.of[policy][GROUP_HARD][measure],
                                        scores.of[policy][GROUP_EASY][measure],
                                        scores.of[policy][GROUP_ALL][measure]},
                           measure);
    Chart_fit_y(chart, 0, 0);
}

void View_compare(Page *page, const Dashboard *dashboard) {
    const Monitor *monitor = dashboard->monitor;
    Rect charts = page->body;
    const Rect board = Rect_take_bottom(&charts, SCOREBOARD_ROWS + 2);
    const int columns = charts.width >= 120 && !page->for_export ? 3 : 2;
    for (Type type = 0; type < TYPE_COUNT; type++) {
        for (int column = 0; column < columns; column++) {
            Pane *pane = Page_add(page, Rect_cell(charts, column, columns, (int)type, TYPE_COUNT),
                                  Type_ink(type));
            pane->chart =
                column + 1 == columns
                    ? cdf_chart(&page->figure, monitor, type)
                    : Timeline_policies(&page->figure, monitor, type,
                                        column == 0 ? MEASURE_POOL_SIZE : MEASURE_MATCH_RATE);
        }
        if (page->for_export)
            chart_scores(&page->figure, monitor,
                         type == TYPE_HARD ? MEASURE_MATCH_RATE : MEASURE_WAITING_TIME);
    }
    const bool has_intervals = !isnan(
        Readings_against_greedy(monitor, POLICY_PATIENT, GROUP_ALL, MEASURE_WAITING_TIME).ci95);
    Page_add_text(page, board,
                  Label_of("Differences from greedy since day %.20s, %s",
                           Number_grouped(floor(monitor->from.snapshot.day), 0).text,
                           has_intervals ? "with paired 95% intervals" : "too short for intervals"),
                  paint_scores);
}
