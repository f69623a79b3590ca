#include "matchtop/ui/views/panes/variant_table.h"

#include <string.h>

#include "matchtop/base/memory.h"
#include "matchtop/base/number.h"
#include "matchtop/figures/marks.h"
#include "matchtop/live/population.h"
#include "matchtop/ui/input/keymap.h"
#include "matchtop/ui/views/panes/gap_cell.h"
#include "matchtop/ui/views/panes/measured.h"

enum {
    CURSOR_WIDTH = 3,
    LEAST_NAME_WIDTH = 24,
    NARROW_COLUMN = 13,
    WIDE_COLUMN = 18,
    FEWEST_COLUMNS = 2
};

typedef struct {
    Group group; /* H stands for the main type */
    Measure measure;
    const char *heading, *unit;
} Column;

/* A narrow pane has the first few. */
static const Column COLUMNS[] = {
    {GROUP_ALL, MEASURE_TRANSPLANTS, "transplants", "a year"},
    {GROUP_ALL, MEASURE_PATIENT_YEARS, "patient-years", "waited a year"},
    {GROUP_HARD, MEASURE_MATCH_RATE, "matched", "%"},
    {GROUP_HARD, MEASURE_WAITING_TIME, "wait", "days"},
    {GROUP_EASY, MEASURE_MATCH_RATE, "matched", "%"},
    {GROUP_EASY, MEASURE_WAITING_TIME, "wait", "days"},
};

static const struct {
    CommandId first, last;
    const char *word;
} KEYS[] = {{COMMAND_CURSOR_LEFT, COMMAND_CURSOR_RIGHT, "pick"},
            {COMMAND_BASELINE, COMMAND_BASELINE, "baseline"},
            {COMMAND_UNPIN, COMMAND_UNPIN, "remove"},
            {COMMAND_TYPE_VARIANT, COMMAND_TYPE_VARIANT, "add"}};

int VariantTable_rows(const LiveRun *live) {
    return 3 + GaugeSet_shown_count(&live->gauges);
}

/* What there is to know of a row besides its name. */
static Label standing_of(const GaugeSet *gauges, const Gauge *gauge) {
    const bool is_live = gauge->market == 0 ||
                         (gauges->first_shown != gauges->items && GaugeSet_twin(gauges) == gauge);
    const bool paired = Variant_is_paired(Gauge_variant(gauge), Gauge_variant(gauges->baseline));
    const char *role = gauge == gauges->baseline ? " baseline" : !paired ? " unpaired" : "";
    return Label_of("%s%s%s", is_live ? " live" : "", is_live && *role ? "," : "", role);
}

static int name_width(const Canvas *canvas, const GaugeSet *gauges, int room) {
    int width = LEAST_NAME_WIDTH;
    for (const Gauge *gauge = gauges->first_shown; gauge < gauges->live; gauge++)
        width = Number_max(width, CURSOR_WIDTH + Canvas_text_width(canvas, Gauge_name(gauge)) +
                                      Canvas_text_width(canvas, standing_of(gauges, gauge).text));
    return Number_min(width, room - FEWEST_COLUMNS * NARROW_COLUMN);
}

static void draw_name(Canvas *canvas, Rect cell, const Dashboard *dashboard, const Gauge *gauge) {
    const Look look = Marks_gauge_look(gauge);
    const Label standing = standing_of(&dashboard->live->gauges, gauge);
    const bool picked = gauge == Dashboard_picked(dashboard);
    Canvas_put(canvas, cell.x, cell.y, picked ? U'▶' : ' ', Style_bold(INK_ACCENT));
    Canvas_put(canvas, cell.x + 1, cell.y, (unsigned char)look.tag, Style_plain(look.ink));
    const int end = Canvas_text_within(
        canvas, cell.x + CURSOR_WIDTH, cell.y,
        cell.width - CURSOR_WIDTH - Canvas_text_width(canvas, standing.text), look.name.text,
        picked ? Style_selected(look.ink) : Style_bold(look.ink));
    Canvas_text(canvas, end, cell.y, standing.text, Style_plain(INK_TEXT));
}

static void draw_centred(Canvas *canvas, Rect cell, const char *text, Style style) {
    Canvas_text(canvas, cell.x + (cell.width + 1 - Canvas_text_width(canvas, text)) / 2, cell.y,
                text, style);
}

static void draw_column(Canvas *canvas, Rect rect, const LiveRun *live, const Column *column) {
    const Group group =
        column->group == GROUP_HARD ? (Group)Population_main_type(live) : column->group;
    const bool of_type = group != GROUP_ALL;
    draw_centred(canvas, Rect_take_top(&rect, 1),
                 Label_of((int)strlen(column->heading) + 2 > rect.width ? "%s%s%s" : " %s%s%s ",
                          of_type ? Group_name(group) : "", of_type ? " " : "", column->heading)
                     .text,
                 Style_bold(of_type ? Type_ink((Type)group) : INK_TEXT));
    draw_centred(canvas, Rect_take_top(&rect, 1), column->unit, Style_plain(INK_DIM));
    for (const Gauge *gauge = live->gauges.first_shown; gauge < live->gauges.live; gauge++)
        GapCell_draw(canvas, Rect_take_top(&rect, 1), gauge, group, column->measure,
                     gauge != live->gauges.baseline);
}

static Label days_of(const Gauge *gauge) {
    return Label_of("%s", Measured_days(Gauge_window(gauge)).text + strlen("days "));
}

/* Room for two of today's date, a dash and the margins. */
static int days_width(const LiveRun *live) {
    return Number_max(NARROW_COLUMN, 2 * (int)strlen(Number_day(live->simulation.now).text) + 3);
}

static void draw_days(Canvas *canvas, Rect rect, const GaugeSet *gauges) {
    draw_centred(canvas, Rect_take_top(&rect, 1), " measured ", Style_bold(INK_TEXT));
    draw_centred(canvas, Rect_take_top(&rect, 1), "days", Style_plain(INK_DIM));
    for (const Gauge *gauge = gauges->first_shown; gauge < gauges->live; gauge++)
        draw_centred(canvas, Rect_take_top(&rect, 1), days_of(gauge).text, Style_plain(INK_DIM));
}

static Label key_text(size_t index) {
    const Label first = Keymap_hint(KEYS[index].first);
    return KEYS[index].last == KEYS[index].first
               ? first
               : Label_of("%.9s/%.9s", first.text, Keymap_hint(KEYS[index].last).text);
}

/* On the frame's foot, ending at its right. */
static Rect key_place(const Canvas *canvas, Rect rect, size_t index) {
    Rect place = {rect.x + rect.width, rect.y + rect.height - 1, 0, 1};
    for (size_t i = COUNT_OF(KEYS); i-- > index;) {
        place.width = Canvas_text_width(canvas, key_text(i).text) + (int)strlen(KEYS[i].word) + 3;
        place.x -= place.width;
    }
    return place;
}

static void draw_foot(Canvas *canvas, Rect rect, const Dashboard *dashboard, bool with_days) {
    const Window window = Gauge_window(Dashboard_picked(dashboard));
    const int y = rect.y + rect.height - 1;
    const bool shared = Measured_share_days(dashboard->live);
    const char tag = Marks_gauge_look(Dashboard_picked(dashboard)).tag;
    const Label source =
        with_days && shared ? Label_of(" %zu runs, %.60s ", window.runs, Measured_days(window).text)
        : with_days
            ? Label_of(" %zu runs; %c: %.60s ", window.runs, tag, Measured_days(window).text)
        : shared ? Label_of(" mean of %zu runs ", window.runs)
                 : Label_of(" %zu runs; each gap on its row's days ", window.runs);
    Canvas_text_within(canvas, rect.x, y, key_place(canvas, rect, 0).x - rect.x, source.text,
                       Style_plain(INK_DIM));
    for (size_t i = 0; i < COUNT_OF(KEYS); i++) {
        const int x =
            Canvas_text(canvas, key_place(canvas, rect, i).x, y,
                        Label_of(" %.20s", key_text(i).text).text, Style_bold(INK_ACCENT));
        Canvas_text(canvas, x, y, Label_of(" %s ", KEYS[i].word).text, Style_plain(INK_DIM));
    }
}

static void paint(Canvas *canvas, Rect rect, const Dashboard *dashboard, const Pane *pane) {
    (void)pane;
    const LiveRun *live = dashboard->live;
    const GaugeSet *gauges = &live->gauges;
    const int most = Population_has(live, TYPE_HARD) && Population_has(live, TYPE_EASY)
                         ? (int)COUNT_OF(COLUMNS)
                         : 4;
    Rect rest = rect;
    Rect names = Rect_take_left(&rest, name_width(canvas, gauges, rect.width));
    const int days = days_width(live);
    /* Rows over different days do not subtract, so their days come before further figures. */
    const int wanted =
        Measured_share_days(live) ? most * (NARROW_COLUMN + 2) : FEWEST_COLUMNS * NARROW_COLUMN;
    const bool has_days = rest.width >= wanted + days;
    const int count = Number_min(most, (rest.width - (has_days ? days : 0)) / NARROW_COLUMN);
    const int pitch = Number_min(WIDE_COLUMN, (rest.width - (has_days ? days : 0)) / count);
    Rect_take_top(&names, 1);
    Canvas_text(canvas, names.x, Rect_take_top(&names, 1).y,
                LiveRun_is_steady(live, WATCH_COMPARED) ? "± at 95%" : "for now; ± at 95%",
                Style_plain(INK_DIM));
    for (const Gauge *gauge = gauges->first_shown; gauge < gauges->live; gauge++)
        draw_name(canvas, Rect_take_top(&names, 1), dashboard, gauge);
    for (int i = 0; i < count; i++)
        draw_column(canvas, Rect_take_left(&rest, pitch), live, &COLUMNS[i]);
    if (has_days)
        draw_days(canvas, Rect_take_left(&rest, days), gauges);
    draw_foot(canvas, rect, dashboard, !has_days);
}

static void add_buttons(const Canvas *canvas, Rect rect, const Dashboard *dashboard,
                        Hotspots *hotspots) {
    const GaugeSet *gauges = &dashboard->live->gauges;
    for (size_t i = 0; i < COUNT_OF(KEYS); i++) {
        Rect place = key_place(canvas, rect, i);
        if (KEYS[i].last != KEYS[i].first)
            Hotspots_add_button(hotspots, Rect_take_left(&place, 3), Command_of(KEYS[i].first));
        Hotspots_add_button(hotspots, place, Command_of(KEYS[i].last));
    }
    Rect_take_top(&rect, 2);
    for (const Gauge *gauge = gauges->first_shown; gauge < gauges->live; gauge++)
        Hotspots_add(hotspots, (Hotspot){.rect = Rect_take_top(&rect, 1),
                                         .click = {COMMAND_PICK_VARIANT, (int)gauge->market},
                                         .wheel_up = Command_of(COMMAND_CURSOR_LEFT),
                                         .wheel_down = Command_of(COMMAND_CURSOR_RIGHT)});
}

void VariantTable_add(Page *page, Rect rect, const LiveRun *live) {
    const char *name = Gauge_name(live->gauges.baseline);
    Pane *pane = Page_add_text(
        page, rect, Label_of("Gaps to %.60s", Text_length(name) <= 14 ? name : "the baseline"),
        paint);
    pane->paints_frame = true;
    pane->add_buttons = add_buttons;
}
