/* Converge: the live market against the values that it is heading for. */
#include <math.h>

#include "matchtop/base/number.h"
#include "matchtop/figures/convergence.h"
#include "matchtop/ui/page.h"

static Type main_type(const Monitor *monitor) {
    return Params_type_rate(&monitor->simulation.params, TYPE_HARD) > 0 ? TYPE_HARD : TYPE_EASY;
}

static Label with_interval(Estimate estimate, double factor) {
    const Label value = Number_brief(factor * estimate.value);
    return isnan(estimate.ci95)
               ? value
               : Label_of("%.40s ±%.40s", value.text, Number_brief(factor * estimate.ci95).text);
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
    const Monitor *monitor = dashboard->monitor;
    const bool roomy = rect.height >= 12;
    if (rect.height >= 6)
        Canvas_text(canvas, rect.x, Rect_take_top(&rect, rect.height >= 7 ? 2 : 1).y,
                    "pool = rate × wait", Style_plain(INK_DIM));
    for (Type type = 0; type < TYPE_COUNT; type++) {
        const Style style = Style_plain(Type_ink(type));
        const Estimate wait =
            Readings_estimate(monitor, LIVE_MARKET, (Group)type, MEASURE_WAITING_TIME);
        const double rate = Params_type_rate(&monitor->simulation.params, type);
        draw_row(canvas, &rect, Label_of("%s pool", Type_name(type)).text,
                 with_interval(
                     Readings_estimate(monitor, LIVE_MARKET, (Group)type, MEASURE_POOL_SIZE), 1),
                 style);
        draw_row(
            canvas, &rect,
            Label_of("%.30s × %.30s", Number_brief(rate).text, Number_brief(wait.value).text).text,
            with_interval(wait, rate), style);
        if (roomy)
            draw_row(
                canvas, &rect, "matching time, days",
                with_interval(
                    Readings_estimate(monitor, LIVE_MARKET, (Group)type, MEASURE_MATCHING_TIME), 1),
                Style_plain(INK_DIM));
        Rect_take_top(&rect, rect.height > 2);
    }
    if (roomy)
        Canvas_paragraph(canvas, rect, "The two sides agree once the market is steady.",
                         Style_plain(INK_DIM));
}

static void chart_little(Figure *figure, const Monitor *monitor) {
    Chart *chart = Figure_add(figure, Label_of("Little's law"), "", "agents");
    Chart_set_categories(chart, (const char *const[]){"H", "E"}, TYPE_COUNT);
    Series *pool = Chart_add(chart, SERIES_POINTS, INK_ACCENT, Label_of("pool size"));
    Series *product =
        Chart_add(chart, SERIES_POINTS, INK_GOOD, Label_of("arrival rate × waiting time"));
    product->variant = 1;
    for (Type type = 0; type < TYPE_COUNT; type++) {
        const Estimate wait =
            Readings_estimate(monitor, LIVE_MARKET, (Group)type, MEASURE_WAITING_TIME);
        const double rate = Params_type_rate(&monitor->simulation.params, type);
        Marks_add_estimate(pool, (double)type - 0.1,
                           Readings_estimate(monitor, LIVE_MARKET, (Group)type, MEASURE_POOL_SIZE),
                           MEASURE_POOL_SIZE);
        Series_add_interval(product, (double)type + 0.1, rate * wait.value, rate * wait.ci95);
    }
    Chart_fit_y(chart, 0, NAN);
}

static void add_type(Page *page, const Dashboard *dashboard, Type type, const Rect cells[4]) {
    const Monitor *monitor = dashboard->monitor;
    const Prediction theory = Dashboard_theory(dashboard);
    for (Measure measure = MEASURE_MATCH_RATE; measure <= MEASURE_WAITING_TIME; measure++)
        Page_add(page, cells[measure], Type_ink(type))->chart =
            Convergence_estimate(&page->figure, monitor, type, measure, &theory);
    Pane *law = Page_add(page, cells[2], Type_ink(type));
    law->chart = Convergence_size_law(
        &page->figure, monitor, type,
        Research_size_law(&dashboard->research, &monitor->simulation.params, type),
        law->rect.width - 6);
    Page_add(page, cells[3], Type_ink(type))->chart =
        Convergence_cdfs(&page->figure, monitor, type, &theory);
}

void View_converge(Page *page, const Dashboard *dashboard) {
    const Monitor *monitor = dashboard->monitor;
    const Rect body = page->body;
    if (body.width < 116 || body.height < 28) {
        Page_add(page, Rect_cell(body, 0, 3, 0, 2), INK_TEXT)->chart =
            Convergence_path(&page->figure, monitor, TYPE_COUNT);
        add_type(page, dashboard, main_type(monitor),
                 (Rect[]){Rect_cell(body, 1, 3, 0, 2), Rect_cell(body, 2, 3, 0, 2),
                          Rect_cell(body, 0, 3, 1, 2), Rect_cell(body, 1, 3, 1, 2)});
        Page_add_text(page, Rect_cell(body, 2, 3, 1, 2), Label_of("Little's law"), paint_little);
        return;
    }
    Rect top = Rect_cell(body, 0, 1, 0, 3);
    const Rect paths = Rect_take_left(&top, top.width * 3 / 4);
    for (Type type = 0; type < TYPE_COUNT; type++)
        Page_add(page, Rect_cell(paths, (int)type, TYPE_COUNT, 0, 1), Type_ink(type))->chart =
            Convergence_path(&page->figure, monitor, type);
    Page_add_text(page, top, Label_of("Little's law"), paint_little);
    for (Type type = 0; type < TYPE_COUNT; type++) {
        Rect cells[4];
        for (int column = 0; column < 4; column++)
            cells[column] = Rect_cell(body, column, 4, 1 + (int)type, 3);
        add_type(page, dashboard, type, cells);
    }
    if (page->for_export)
        chart_little(&page->figure, monitor);
}
