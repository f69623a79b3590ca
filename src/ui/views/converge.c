/* Converge: the live market against the values that it is heading for. */
#include <math.h>

#include "matchtop/base/number.h"
#include "matchtop/figures/convergence.h"
#include "matchtop/theory/scope.h"
#include "matchtop/ui/draw/page.h"
#include "matchtop/ui/views/panes/idle_easy.h"
#include "matchtop/ui/views/panes/live_captions.h"
#include "matchtop/ui/views/views.h"

static bool is_shown(const LiveRun *live, Type type) {
    return Population_has(live, type) && !(type == TYPE_EASY && IdleEasy_holds(&live->measured));
}

static Label with_interval(const LiveRun *live, Type type, Measure measure, double factor) {
    const Estimate estimate = Gauge_estimate(live->gauges.live, (Group)type, measure);
    const Rounded figure =
        Rounded_level((Estimate){factor * estimate.value, factor * estimate.ci95},
                      MEASURE_WAITING_TIME, &live->measured);
    return Label_of("%.40s %.40s", Rounded_number(figure).text, Rounded_margin(figure).text);
}

static void draw_row(Canvas *canvas, Rect *rect, const char *name, Label value, Style style) {
    const int y = Rect_take_top(rect, 1).y;
    Canvas_text(canvas, rect->x, y, name, style);
    Canvas_text(canvas,
                rect->x + Number_min(rect->width, 36) - Canvas_text_width(canvas, value.text), y,
                value.text, Style_bold(INK_TEXT));
}

static void paint_little(Canvas *canvas, Rect rect, const Dashboard *dashboard, const Pane *pane) {
    (void)pane;
    const LiveRun *live = dashboard->live;
    const bool roomy = rect.height >= 12;
    if (rect.height >= 6)
        Canvas_text(canvas, rect.x, Rect_take_top(&rect, rect.height >= 7 ? 2 : 1).y,
                    "pool = rate × wait", Style_plain(INK_DIM));
    for (Type type = 0; type < TYPE_COUNT; type++) {
        const Style style = Style_plain(Type_ink(type));
        const double rate = Params_type_rate(&live->measured, type);
        if (!is_shown(live, type))
            continue;
        draw_row(canvas, &rect, Label_of("%s pool", Type_name(type)).text,
                 with_interval(live, type, MEASURE_POOL_SIZE, 1), style);
        draw_row(canvas, &rect, Label_of("%.30s × wait", Number_brief(rate).text).text,
                 with_interval(live, type, MEASURE_WAITING_TIME, rate), style);
        if (roomy)
            draw_row(canvas, &rect, "matching time, days",
                     with_interval(live, type, MEASURE_MATCHING_TIME, 1), Style_plain(INK_DIM));
        Rect_take_top(&rect, rect.height > 2);
    }
    if (rect.height >= 2)
        Canvas_paragraph(canvas, rect, "They agree once the market is steady.",
                         Style_plain(INK_DIM));
}

static void chart_little(Figure *figure, const LiveRun *live) {
    Chart *chart = Figure_add(figure, Label_of("Little's law"), "", "agents");
    Chart_set_categories(chart, (const char *const[]){"H", "E"}, TYPE_COUNT);
    Series *pool = Chart_add(chart, SERIES_POINTS, INK_TEXT, Label_of("pool size"));
    Series *product =
        Chart_add(chart, SERIES_POINTS, INK_DIM, Label_of("arrival rate × waiting time"));
    product->pattern = 1;
    Marks_cover(pool, live->gauges.live);
    product->source = pool->source;
    for (Type type = 0; type < TYPE_COUNT; type++) {
        const Estimate wait = Gauge_estimate(live->gauges.live, (Group)type, MEASURE_WAITING_TIME);
        const double rate = Params_type_rate(&live->measured, type);
        Marks_add_estimate(pool, (double)type - 0.1,
                           Gauge_estimate(live->gauges.live, (Group)type, MEASURE_POOL_SIZE),
                           MEASURE_POOL_SIZE);
        Series_add_interval(product, (double)type + 0.1, rate * wait.value, rate * wait.ci95);
    }
    Chart_fit_y(chart, 0, NAN);
}

static void add_type(Page *page, const Dashboard *dashboard, Type type, const Rect cells[4]) {
    const LiveRun *live = dashboard->live;
    const Prediction theory = Dashboard_theory(dashboard);
    for (Measure measure = MEASURE_MATCH_RATE; measure <= MEASURE_WAITING_TIME; measure++)
        Page_add(page, cells[measure], Type_ink(type))->chart =
            Convergence_estimate(&page->figure, live, type, measure, &theory);
    Pane *law = Page_add(page, cells[2], Type_ink(type));
    law->chart = Convergence_size_law(
        &page->figure, live, type, ResultCache_size_law(&dashboard->cache, &live->measured, type),
        law->rect.width - 6);
    Page_add(page, cells[3], Type_ink(type))->chart =
        Convergence_cdfs(&page->figure, live, type, &theory);
}

static void add_small(Page *page, Rect body, const Dashboard *dashboard) {
    const LiveRun *live = dashboard->live;
    const Type type = Population_main_type(live);
    const bool both = is_shown(live, TYPE_HARD) && is_shown(live, TYPE_EASY);
    Pane *path = Page_add(page, Rect_cell(body, 0, 3, 0, 2), both ? INK_TEXT : Type_ink(type));
    path->chart = Convergence_path(&page->figure, live, both ? TYPE_COUNT : type);
    if (!both && path->rect.width < 45)
        path->title = Label_of("%s pool (agents)", Type_name(type));
    add_type(page, dashboard, type,
             (Rect[]){Rect_cell(body, 1, 3, 0, 2), Rect_cell(body, 2, 3, 0, 2),
                      Rect_cell(body, 0, 3, 1, 2), Rect_cell(body, 1, 3, 1, 2)});
    Page_add_text(page, Rect_cell(body, 2, 3, 1, 2), Label_of("Little's law"), paint_little);
}

static void add_large(Page *page, Rect body, const Dashboard *dashboard) {
    const LiveRun *live = dashboard->live;
    Rect top = Rect_cell(body, 0, 1, 0, 3);
    const Rect paths = Rect_take_left(&top, top.width * 3 / 4);
    for (Type type = 0; type < TYPE_COUNT; type++)
        Page_add(page, Rect_cell(paths, (int)type, TYPE_COUNT, 0, 1), Type_ink(type))->chart =
            Convergence_path(&page->figure, live, type);
    Page_add_text(page, top, Label_of("Little's law"), paint_little);
    for (Type type = 0; type < TYPE_COUNT; type++) {
        Rect cells[4];
        for (int column = 0; column < 4; column++)
            cells[column] = Rect_cell(body, column, 4, 1 + (int)type, 3);
        add_type(page, dashboard, type, cells);
    }
}

static void compose(Page *page, const Dashboard *dashboard) {
    const LiveRun *live = dashboard->live;
    Rect body = page->body;
    const bool roomy = body.width >= 116 && body.height >= 28;
    const Label excuse = Scope_excuse(&live->measured, live->measured.policy);
    if (excuse.text[0] && !live->measured.pool)
        Page_add_remark(page, &body, INK_TEXT, (Label){""},
                        Label_of("Nothing is dotted: there is %.60s.", excuse.text));
    if (roomy && IdleEasy_holds(&live->measured))
        Page_add_remark(page, &body, INK_EASY, Label_of("E"),
                        Label_of(": nothing to settle, since greedy matches each E on arrival"));
    if (roomy && Population_has(live, TYPE_HARD) && (is_shown(live, TYPE_EASY) || page->for_export))
        add_large(page, body, dashboard);
    else
        add_small(page, body, dashboard);
    if (page->for_export)
        chart_little(&page->figure, live);
}

const View VIEW_CONVERGE = {
    .name = "Converge",
    .subject = SUBJECT_LIVE_MARKET,
    .compose = compose,
    .headline = LiveCaptions_headline,
    .export_title = LiveCaptions_export_title,
};
