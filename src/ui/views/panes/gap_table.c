#include "matchtop/ui/views/panes/gap_table.h"

#include <math.h>
#include <string.h>

#include "matchtop/base/memory.h"
#include "matchtop/base/number.h"
#include "matchtop/figures/marks.h"
#include "matchtop/live/population.h"
#include "matchtop/ui/views/panes/gap_cell.h"
#include "matchtop/ui/views/panes/measured.h"

enum { NAME_WIDTH = 31, NARROW_COLUMN = 15, WIDE_COLUMN = 24, LAST_RANK = 8 };

typedef struct {
    Group group;
    Measure measure;
    int rank; /* the lower, the longer it stays in a shrinking pane */
} Row;

static const Row ROWS[] = {
    {GROUP_HARD, MEASURE_MATCH_RATE, 0},
    {GROUP_HARD, MEASURE_WAITING_TIME, 0},
    {GROUP_HARD, MEASURE_MATCHING_TIME, 2},
    {GROUP_EASY, MEASURE_MATCH_RATE, 4},
    {GROUP_EASY, MEASURE_WAITING_TIME, 3},
    {GROUP_EASY, MEASURE_MATCHING_TIME, 5},
    {GROUP_OVER_DEMANDED, MEASURE_MATCH_RATE, 7},
    {GROUP_OVER_DEMANDED, MEASURE_WAITING_TIME, 7},
    {GROUP_OVER_DEMANDED_PRA95, MEASURE_MATCH_RATE, 8},
    {GROUP_OVER_DEMANDED_PRA95, MEASURE_WAITING_TIME, 8},
    {GROUP_ALL, MEASURE_MATCH_RATE, 6},
    {GROUP_ALL, MEASURE_WAITING_TIME, 6},
    {GROUP_ALL, MEASURE_TRANSPLANTS, 1},
    {GROUP_ALL, MEASURE_PATIENT_YEARS, 1},
};

static bool applies(const LiveRun *live, const Row *row) {
    const bool both = Population_has(live, TYPE_HARD) && Population_has(live, TYPE_EASY);
    if (row->group == GROUP_ALL)
        return both || row->measure > MEASURE_COUNT;
    return row->group < GROUP_ALL ? Population_has(live, (Type)row->group)
                                  : row->group < Group_end(live->script.start.pool);
}

/* The rows that a pane has room for. */
typedef struct {
    const Row *items[COUNT_OF(ROWS)];
    int count;
} Rows;

/* A row that the headline quotes is never left out. */
static int rank_of(const Row *row, const Headline *headline) {
    for (size_t i = 0; i < headline->claim_count; i++)
        if (headline->claims[i].group == row->group && headline->claims[i].measure == row->measure)
            return 0;
    return row->rank;
}

static Rows rows_that_fit(const LiveRun *live, const Headline *headline, int most) {
    for (int most_rank = LAST_RANK;; most_rank--) {
        Rows rows = {.count = 0};
        for (const Row *row = ROWS; row < ROWS + COUNT_OF(ROWS); row++)
            if (rank_of(row, headline) <= most_rank && applies(live, row))
                rows.items[rows.count++] = row;
        if (rows.count <= most || most_rank == 0)
            return rows;
    }
}

int GapTable_rows(const Page *page, const LiveRun *live, int most) {
    return 2 + rows_that_fit(live, page->headline, most - 2).count;
}

static void draw_name(Canvas *canvas, int x, int y, const Row *row) {
    static const char *const GROUPS[GROUP_COUNT] = {"H", "E", "all", "over-demanded",
                                                    "  with PRA≤95"};
    const MeasureInfo *info = &MEASURES[row->measure];
    if (row->measure > MEASURE_COUNT) {
        Canvas_text(canvas, x, y, Label_of("%s %s", info->title, info->unit).text,
                    Style_plain(INK_TEXT));
        return;
    }
    x = Canvas_text(canvas, x, y, GROUPS[row->group],
                    Style_bold(row->group < GROUP_ALL ? Type_ink((Type)row->group) : INK_TEXT));
    Canvas_text(
        canvas, x, y,
        Label_of(" %s, %s", row->measure == MEASURE_WAITING_TIME ? "wait" : info->title, info->unit)
            .text,
        Style_plain(INK_TEXT));
}

typedef struct {
    const Gauge *gauge;
    bool gap;
} Column;

/* The baseline's level, the others' if there is room, and then their gaps. Returns how many. */
static int list_columns(const GaugeSet *gauges, int width, Column *columns) {
    const bool wide = width >= (2 * (int)gauges->compared - 1) * NARROW_COLUMN;
    int count = 0;
    columns[count++] = (Column){gauges->baseline, false};
    for (int gap = !wide; gap <= 1; gap++)
        for (const Gauge *gauge = gauges->items; gauge < gauges->live; gauge++)
            if (gauge != gauges->baseline)
                columns[count++] = (Column){gauge, gap};
    return count;
}

static void draw_centred(Canvas *canvas, Rect cell, const char *text, Style style) {
    const Label padded = Label_of(" %.90s ", text);
    const char *shown = Canvas_text_width(canvas, padded.text) <= cell.width ? padded.text : text;
    const int spare = Number_max(0, cell.width - Canvas_text_width(canvas, shown));
    Canvas_text_within(canvas, cell.x + (spare + 1) / 2, cell.y, cell.width - (spare + 1) / 2,
                       shown, style);
}

/* Its name on the frame above, and the days that it covers on the frame below. */
static void draw_ends(Canvas *canvas, Rect rect, Column column) {
    const Gauge *gauge = column.gauge;
    const char *name = Gauge_name(gauge);
    const bool wide = rect.width >= WIDE_COLUMN;
    const char *state = !wide || column.gap      ? ""
                        : Gauge_is_steady(gauge) ? ", steady"
                                                 : ", warming up";
    draw_centred(canvas, Rect_take_top(&rect, 1),
                 Label_of("%s%s", name, column.gap ? " gap" : state).text,
                 Style_bold(Policy_ink(gauge->params.policy)));
    draw_centred(canvas, Rect_take_bottom(&rect, 1),
                 Measured_days(Gauge_window(gauge)).text + strlen("days "), Style_plain(INK_DIM));
}

static void paint(Canvas *canvas, Rect rect, const Dashboard *dashboard, const Pane *pane) {
    const LiveRun *live = dashboard->live;
    const Rect names = Rect_take_left(&rect, NAME_WIDTH);
    Column columns[2 * MOST_VARIANTS];
    const int count = list_columns(&live->gauges, rect.width, columns);
    const Rows rows = rows_that_fit(live, pane->headline, rect.height - 2);
    Canvas_text(
        canvas, names.x, names.y + names.height - 1,
        Label_of("mean of %zu runs, over days ", Gauge_window(live->gauges.baseline).runs).text,
        Style_plain(INK_DIM));
    for (int i = 0; i < count; i++)
        draw_ends(canvas, Rect_cell(rect, i, count, 0, 1), columns[i]);
    Rect_take_top(&rect, 1);
    for (int place = 0; place < rows.count; place++) {
        const Row *row = rows.items[place];
        const Rect line = Rect_take_top(&rect, 1);
        draw_name(canvas, names.x, line.y, row);
        for (int i = 0; i < count; i++)
            GapCell_draw(canvas, Rect_cell(line, i, count, 0, 1), columns[i].gauge, row->group,
                         row->measure, columns[i].gap);
    }
}

void GapTable_add(Page *page, Rect rect, const LiveRun *live) {
    Pane *pane = Page_add_text(
        page, rect, Label_of("Gaps to %.60s, ± at 95%%", Gauge_name(live->gauges.baseline)), paint);
    pane->paints_frame = true;
    pane->headline = page->headline;
}
