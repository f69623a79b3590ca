/* Live: the pools, the match rates and the waits of the market as it runs. */
#include <math.h>
#include <string.h>

#include "matchtop/base/number.h"
#include "matchtop/chart/digits.h"
#include "matchtop/figures/timeline.h"
#include "matchtop/ui/page.h"

static int digit_scale(Rect rect) {
    return rect.width >= 90 && rect.height >= 10 ? 2 : 1;
}

static void paint_count(Canvas *canvas, Rect rect, const Dashboard *dashboard, const Pane *pane) {
    const Tally now = Readings_now(dashboard->monitor, LIVE_MARKET);
    const double waiting = Tally_waiting(&now, (Group)pane->type);
    const Style style = Style_bold(pane->ink);
    /* Counts too wide for the side are given in thousands or millions. */
    int thousands = 0;
    int scale = digit_scale(pane->rect);
    Label digits = Label_of("%.0f", waiting);
    if (Digits_width(digits.text, scale) > rect.width)
        scale = 1;
    while (Digits_width(digits.text, scale) > rect.width && thousands < 2)
        digits = Label_of("%.0f", waiting / pow(1000, ++thousands));
    const int height = Digits_height(scale);
    const int rows = height < rect.height ? height : 1;
    const int top = rect.y + (rect.height - rows - 1) / 2;
    if (rows == height)
        Digits_draw(canvas, rect.x + rect.width - Digits_width(digits.text, scale),
                    top, digits.text, scale, style);
    const Label exact = Number_grouped(waiting, 0);
    const Label caption = Canvas_text_width(canvas, exact.text) + 8 <= rect.width
                              ? Label_of("%.40s waiting", exact.text)
                              : exact;
    const Label shown = rows == height && thousands && Text_same(caption.text, exact.text)
                            ? Label_of("%s", thousands == 1 ? "thousand" : "million")
                            : caption;
    Canvas_text(canvas, rect.x + rect.width - Canvas_text_width(canvas, shown.text), top + rows,
                shown.text, rows == height ? Style_plain(pane->ink) : style);
}

static void paint_rates(Canvas *canvas, Rect rect, const Dashboard *dashboard, const Pane *pane) {
    (void)pane;
    const Tally span = Readings_rolling(dashboard->monitor, LIVE_MARKET, READINGS_NOW);
    const Prediction theory = Dashboard_theory(dashboard);
    const int rows = Number_clamp(rect.height / 2, 1, 3);
    const int gap = rect.height > 2 * rows;
    int y = rect.y + (rect.height - 2 * rows - gap) / 2;
    for (Type type = 0; type < TYPE_COUNT; type++, y += rows + gap) {
        const double rate = Tally_measure(&span, (Group)type, MEASURE_MATCH_RATE);
        const Label percent = Number_percent(rate);
        Canvas_text(canvas, rect.x, y,
                    Label_of("%s%s", Type_name(type), rect.width >= 16 ? " matched" : "").text,
                    Style_bold(Type_ink(type)));
        Canvas_text(canvas, rect.x + rect.width - Canvas_text_width(canvas, percent.text), y,
                    percent.text, Style_bold(Type_ink(type)));
        const bool has_theory = !isnan(theory.of[type][MEASURE_MATCH_RATE]);
        if (rows == 3 || (rows == 2 && !has_theory))
            Canvas_meter(canvas, rect.x, y + 1, rect.width, rate, Type_ink(type));
        Label label = Marks_theory_label(&theory, (Group)type, MEASURE_MATCH_RATE);
        if (Canvas_text_width(canvas, label.text) > rect.width)
            label = Label_of("%.40s", strchr(label.text, ' ') + 1);
        if (rows > 1 && has_theory)
            Canvas_text(canvas, rect.x + rect.width - Canvas_text_width(canvas, label.text),
                        y + rows - 1, label.text, Style_plain(INK_DIM));
    }
}

static int side_width(Rect rect) {
    return 2 + Digits_width(rect.width >= 64 && digit_scale(rect) == 1 ? "8888" : "888", digit_scale(rect));
}

static void add_timelines(Page *page, Rect column, const Dashboard *dashboard,
                          const Prediction *theory) {
    const Monitor *monitor = dashboard->monitor;
    const int height = column.height;
    const Rect rates =
        Rect_take_bottom(&column, height >= 18 ? Number_max(6, height * 3 / 10) : height / 3);
    for (Type type = 0; type < TYPE_COUNT; type++) {
        Pane *pane = Page_add(
            page,
            type == TYPE_HARD
                ? Rect_take_top(&column, (column.height * (height >= 30 ? 57 : 50) + 99) / 100)
                : column,
            Type_ink(type));
        Chart *chart = Timeline_pool_size(&page->figure, monitor, type, theory);
        if (Research_gave_up(&dashboard->research, &monitor->simulation.params) &&
            type == TYPE_HARD)
            chart->note = Sentence_of("too large to solve exactly");
        pane->title = pane->rect.width < 60 ? chart->title : (Label){""};
        pane->chart = chart;
        pane->paint = paint_count;
        pane->side = side_width(pane->rect);
        pane->type = type;
    }
    Pane *pane = Page_add(page, rates, INK_TEXT);
    Chart *chart = Timeline_match_rates(&page->figure, monitor, theory);
    for (size_t i = 0; i < chart->series_count && !page->for_export; i++)
        chart->series[i].unlisted = true; /* the side names them */
    pane->chart = chart;
    pane->paint = paint_rates;
    pane->side = side_width(page->panes[0].rect.width == pane->rect.width ? page->panes[0].rect
                                                                          : pane->rect);
}

void View_live(Page *page, const Dashboard *dashboard) {
    const Monitor *monitor = dashboard->monitor;
    const Prediction theory = Dashboard_theory(dashboard);
    Rect right = page->body;
    add_timelines(page, Rect_take_left(&right, right.width * (right.width < 100 ? 58 : 62) / 100),
                  dashboard, &theory);
    for (Type type = 0; type < TYPE_COUNT; type++) {
        Pane *pane = Page_add(page, Rect_cell(right, 0, 1, (int)type, TYPE_COUNT), Type_ink(type));
        Stays stays;
        Timeline_stays(monitor, LIVE_MARKET, type, &stays);
        Chart *chart = Stays_histogram(&page->figure, &stays, &monitor->simulation.params, &theory,
                                       pane->rect.width - 6);
        pane->title = Label_of("%s waits (%%) since day %.40s", Type_name(type),
                               Number_grouped(floor(monitor->from.snapshot.day), 0).text);
        pane->chart = chart;
    }
}
