#include "matchtop/ui/views/panes/dealings.h"

#include <math.h>

#include "matchtop/base/number.h"
#include "matchtop/figures/marks.h"
#include "matchtop/narrate/finding.h"
#include "matchtop/ui/views/panes/measured.h"

enum { WAYS = MEASURE_OFFERS_FAILED - MEASURE_BY_SWAP, COLUMN_WIDTH = 6, FRAME_AND_HEADINGS = 3 };

static const struct {
    const char *heading;
    uint32_t fill;
} COLUMNS[] = {{"swap", U'█'}, {"3-way", U'▒'}, {"chain", U'░'}, {"failed", ' '}};

typedef struct {
    const Gauge *first, *end;
} Gauges;

static Gauges gauges_of(const LiveRun *live, Watched watched) {
    const GaugeSet *set = &live->gauges;
    return watched == WATCH_LIVE ? (Gauges){set->live, set->live + 1}
                                 : (Gauges){set->first_shown, set->live};
}

static bool have_dealings(Gauges gauges) {
    for (const Gauge *gauge = gauges.first; gauge < gauges.end; gauge++)
        if (!Rules_only_swap(&gauge->params.rules) || gauge->params.rules.failure > 0)
            return true;
    return false;
}

static double share_of(const Gauge *gauge, int column) {
    return Gauge_estimate(gauge, GROUP_ALL, (Measure)(MEASURE_BY_SWAP + column)).value;
}

/* Whole percents. The three ways add up to 100: the last of the largest takes the rounding. */
static void list_percents(const Gauge *gauge, double percents[WAYS + 1]) {
    int largest = 0;
    for (int column = 0; column <= WAYS; column++) {
        percents[column] = round(100 * share_of(gauge, column));
        if (column < WAYS && percents[column] >= percents[largest])
            largest = column;
    }
    percents[largest] += 100 - percents[0] - percents[1] - percents[2];
}

static Label percent_text(double percent) {
    return Label_of("%.20s%s", Number_grouped(percent, 0).text, isnan(percent) ? "" : "%");
}

static void draw_right(Canvas *canvas, Rect cell, const char *text, Style style) {
    Canvas_text(canvas, cell.x + cell.width - Canvas_text_width(canvas, text), cell.y, text, style);
}

typedef struct {
    Rect name, cells[WAYS + 1], bar;
} RowPlan;

static RowPlan plan_row(Rect row, int names) {
    enum { SHORTEST_BAR = 24, FAILED_WIDTH = 15 };
    const bool has_bar =
        row.width >= names + WAYS * (COLUMN_WIDTH + 3) + FAILED_WIDTH + SHORTEST_BAR;
    const int pitch = COLUMN_WIDTH + 3 * has_bar;
    const int failed = has_bar ? FAILED_WIDTH : COLUMN_WIDTH + 1;
    RowPlan plan = {
        .name = Rect_take_left(&row, Number_min(names, row.width - WAYS * pitch + 1 - failed))};
    for (int column = 0; column < WAYS; column++)
        plan.cells[column] = Rect_take_left(&row, pitch - (column == 0));
    plan.bar = Rect_inset(Rect_take_left(&row, row.width - failed), 2, 0);
    plan.bar.width *= has_bar;
    plan.cells[WAYS] = row;
    return plan;
}

static void draw_headings(Canvas *canvas, RowPlan plan) {
    const bool wide = plan.bar.width > 0;
    for (int column = 0; column < WAYS; column++) {
        const Rect cell = plan.cells[column];
        draw_right(canvas, cell, COLUMNS[column].heading, Style_plain(INK_TEXT));
        if (wide)
            Canvas_put(canvas,
                       cell.x + cell.width - Canvas_text_width(canvas, COLUMNS[column].heading) - 2,
                       cell.y, COLUMNS[column].fill, Style_plain(INK_TEXT));
    }
    draw_right(canvas, plan.cells[WAYS], wide ? "offers failed" : COLUMNS[WAYS].heading,
               Style_plain(INK_WARNING));
}

static void draw_row(Canvas *canvas, RowPlan plan, const Gauge *gauge) {
    const Look look = Marks_gauge_look(gauge);
    const Ink ink = look.ink;
    double percents[WAYS + 1];
    list_percents(gauge, percents);
    const int room = plan.name.width + plan.cells[0].width - 1 -
                     Canvas_text_width(canvas, percent_text(percents[0]).text);
    /* Names that are cut off could all look alike. */
    const Label name = Canvas_text_width(canvas, look.name.text) <= room
                           ? look.name
                           : Label_of("%c %.80s", look.tag, look.name.text);
    Canvas_text_within(canvas, plan.name.x, plan.name.y, room, name.text, Style_bold(ink));
    for (int column = 0; column <= WAYS; column++)
        draw_right(canvas, plan.cells[column], percent_text(percents[column]).text,
                   Style_bold(INK_TEXT));
    const Rect whole = plan.bar;
    double reached = 0;
    for (int column = 0; column < WAYS && !isnan(percents[column]); column++) {
        reached += percents[column] / 100;
        Canvas_fill(
            canvas,
            Rect_take_left(&plan.bar, whole.x + (int)lround(reached * whole.width) - plan.bar.x),
            COLUMNS[column].fill, Style_plain(ink));
    }
}

static void paint(Canvas *canvas, Rect rect, const Dashboard *dashboard, const Pane *pane) {
    (void)pane;
    const Gauges gauges = gauges_of(dashboard->live, View_watched(dashboard->view));
    int names = 0;
    for (const Gauge *gauge = gauges.first; gauge < gauges.end; gauge++)
        names = Number_max(names, Canvas_text_width(canvas, Gauge_name(gauge)));
    draw_headings(canvas, plan_row(Rect_take_top(&rect, 1), names));
    for (const Gauge *gauge = gauges.first; gauge < gauges.end && rect.height > 0; gauge++)
        draw_row(canvas, plan_row(Rect_take_top(&rect, 1), names), gauge);
}

static void add_chart(Figure *figure, Gauges gauges) {
    Chart *chart =
        Figure_add(figure, Label_of("How the matched divide, and offers that failed"), "", "%");
    Chart_set_categories(
        chart, (const char *const[]){"swap", "three-way", "chain", "offers failed"}, WAYS + 1);
    const double count = (double)(gauges.end - gauges.first);
    for (const Gauge *gauge = gauges.first; gauge < gauges.end; gauge++) {
        Series *series = Marks_gauge_series(chart, SERIES_POINTS, gauge);
        const double offset = 0.6 * ((double)(gauge - gauges.first) + 0.5) / count - 0.3;
        Marks_cover(series, gauge);
        for (Measure measure = MEASURE_BY_SWAP; measure < MEASURE_END; measure++)
            Marks_add_estimate(series, measure - MEASURE_BY_SWAP + offset,
                               Gauge_estimate(gauge, GROUP_ALL, measure), measure);
    }
    chart->y.max = 100;
}

static void add_pane(Page *page, Rect rect, const LiveRun *live, Watched watched) {
    Pane *pane = Page_add_text(
        page, rect,
        Label_of(rect.width < 60 ? "Matched by; offers failed" : "How the matched divide"), paint);
    pane->note = Label_of("%s%.80s", LiveRun_is_steady(live, watched) ? "" : "for now, ",
                          (watched == WATCH_LIVE ? Measured_days(Gauge_window(live->gauges.live))
                                                 : Measured_compared_days(live))
                              .text);
    if (page->for_export)
        add_chart(&page->figure, gauges_of(live, watched));
}

/* In a row of words, which leave out what the rules cannot bring about. */
static void add_line(Page *page, Rect *rect, const Gauge *gauge) {
    const Rules *rules = &gauge->params.rules;
    double percents[WAYS + 1];
    list_percents(gauge, percents);
    Sentence words = Sentence_of(" swaps %s", percent_text(percents[0]).text);
    if (rules->cycles > 2 || percents[1] > 0)
        Sentence_add(&words, ", three-way cycles %s", percent_text(percents[1]).text);
    if (Rules_have_chains(rules) || percents[2] > 0)
        Sentence_add(&words, ", chains %s", percent_text(percents[2]).text);
    if (rules->failure > 0)
        Sentence_add(&words, ". Offers failed: %s", percent_text(percents[WAYS]).text);
    Page_add_remark(page, rect, INK_TEXT, Label_of("Matched by"), Label_of("%.90s.", words.text));
}

void Dealings_add_live(Page *page, Rect *rect, const LiveRun *live) {
    enum { FEWEST_ROWS_FOR_PANE = 22 };
    if (!have_dealings(gauges_of(live, WATCH_LIVE)))
        return;
    const bool roomy = rect->height >= FEWEST_ROWS_FOR_PANE;
    add_pane(page, Rect_take_bottom(rect, roomy ? FRAME_AND_HEADINGS + 1 : 0), live, WATCH_LIVE);
    if (!roomy)
        add_line(page, rect, live->gauges.live);
}

void Dealings_add_compared(Page *page, Rect *rect, const LiveRun *live, int spared) {
    const int rows = FRAME_AND_HEADINGS + GaugeSet_shown_count(&live->gauges);
    if (have_dealings(gauges_of(live, WATCH_COMPARED)))
        add_pane(page, Rect_take_top(rect, rect->height >= rows + spared ? rows : rect->height),
                 live, WATCH_COMPARED);
}
