#include "matchtop/ui/draw/readings_strip.h"

#include <math.h>

#include "matchtop/base/number.h"
#include "matchtop/chart/digits.h"
#include "matchtop/figures/step_chart.h"
#include "matchtop/ui/draw/page.h"

enum { LARGE_ROWS = 5, LARGE_WIDTH = 29, LEAST_ROWS_FOR_LARGE = 25, LEAST_ROWS_OVER_A_VIEW = 20 };

/* The past is known. Theory waits for the result, and the rest for the watching. */
static bool is_known(const StepScene *scene, const Reading *reading) {
    const bool past = reading->term.step > 0 && (!reading->is_gap || reading->less.step > 0);
    const bool theory = reading->term.whose == WHOSE_THEORY ||
                        (reading->is_gap && reading->less.whose == WHOSE_THEORY);
    return past ||
           scene->player->phase >= (theory || StepChart_retraces(scene) ? PHASE_TELL : PHASE_WATCH);
}

static bool is_moving(const StepScene *scene, const Reading *reading) {
    const Gauge *gauge =
        Whose_gauge(reading->term.whose, scene->live, Player_record(scene->player)->watched);
    return gauge && is_known(scene, reading) && reading->term.step == 0 &&
           !Gauge_window(gauge).long_run;
}

static Label name_of(const StepScene *scene, size_t index) {
    return Readings_name(&scene->telling->readings, index, scene->player->step,
                         scene->telling->names);
}

static Ink ink_of(const StepScene *scene, const Reading *reading) {
    const bool may_change = scene->player->phase == PHASE_ASK &&
                            reading->term.whose == WHOSE_LIVE &&
                            Readings_compare_markets(&scene->telling->readings, reading->term);
    return reading->is_gap || may_change ? INK_TEXT : StepChart_ink(scene, reading->term);
}

static const char *unit_of(const Reading *reading) {
    return reading->is_gap && Measure_is_share(reading->term.measure)
               ? "points"
               : MEASURES[reading->term.measure].unit;
}

static void draw_large(Canvas *canvas, Rect rect, const StepScene *scene, size_t index) {
    const Reading *reading = &scene->telling->readings.items[index];
    const Label name = name_of(scene, index);
    const Label subject = StepChart_subject(reading->term.group, reading->term.measure, true);
    const Ink ink = ink_of(scene, reading);
    Page_draw_frame(
        canvas, rect,
        Label_of("%.50s%s%.40s", subject.text, name.text[0] ? ", " : "", name.text).text, ink);
    Rect inside = Rect_inset(rect, 2, 1);
    const bool known = is_known(scene, reading);
    const Label number = known ? Rounded_number(reading->shown) : Label_of("?");
    const Rect outer = Canvas_clip(canvas, inside);
    Digits_draw(canvas, inside.x, inside.y, number.text, 1,
                Style_faded(ink, is_moving(scene, reading) * MOST_FADE));
    Rect_take_left(&inside, Digits_width(number.text, 1) + 1);
    Canvas_text(canvas, inside.x, inside.y, unit_of(reading), Style_bold(ink));
    Canvas_text(canvas, inside.x, inside.y + 1, known ? Rounded_margin(reading->shown).text : "",
                Style_plain(INK_DIM));
    Canvas_text(canvas, inside.x, inside.y + 2, is_moving(scene, reading) ? "FOR NOW" : "",
                Style_selected(INK_TEXT));
    canvas->clip = outer;
}

/* With y off the canvas it only measures. */
static int draw_small(Canvas *canvas, int x, int y, const StepScene *scene, size_t index,
                      bool with_margin) {
    const Readings *readings = &scene->telling->readings;
    const Reading *reading = &readings->items[index];
    const Label name = name_of(scene, index);
    const bool known = is_known(scene, reading);
    const Label margin = Rounded_margin(reading->shown);
    const Measure measure = reading->term.measure;
    const bool timed = measure == MEASURE_WAITING_TIME || measure == MEASURE_MATCHING_TIME;
    if (Readings_opens(readings, index))
        x = Canvas_text(
            canvas, x + (index > 0), y,
            Label_of("%.60s%s: ", StepChart_subject(reading->term.group, measure, true).text,
                     timed ? ", days" : "")
                .text,
            Style_plain(INK_TEXT));
    if (name.text[0])
        x = Canvas_text(canvas, x, y, name.text, Style_plain(ink_of(scene, reading))) + 1;
    x = Canvas_text(canvas, x, y, known ? Reading_text(reading).text : "?",
                    Style_bold(ink_of(scene, reading)));
    if (known && with_margin && margin.text[0])
        x = Canvas_text(canvas, x + 1, y, margin.text, Style_plain(INK_DIM));
    return x;
}

/* Returns the rows that they need. A group's figures stay in one row if they can. */
static int flow(Canvas *canvas, Rect rect, const StepScene *scene, bool with_margins) {
    const Readings *readings = &scene->telling->readings;
    int x = rect.x;
    int row = 0;
    for (size_t i = 0; i < readings->count; i++) {
        int width = draw_small(canvas, 0, -1, scene, i, with_margins);
        for (size_t next = i + 1; Readings_opens(readings, i) && next < readings->count &&
                                  !Readings_opens(readings, next);
             next++)
            width += 2 + draw_small(canvas, 0, -1, scene, next, with_margins);
        const bool breaks = x > rect.x && x + width > rect.x + rect.width;
        row += breaks;
        x = draw_small(canvas, breaks ? rect.x - Readings_opens(readings, i) : x,
                       row < rect.height ? rect.y + row : -1, scene, i, with_margins) +
            2;
    }
    return row + 1;
}

/* The mark has columns of its own, so that it always fits and the rows stay when it goes. */
static void draw_rows(Canvas *canvas, Rect *rect, const StepScene *scene) {
    static const char MARK[] = "FOR NOW";
    const Readings *readings = &scene->telling->readings;
    const int width = rect->width - 2 - (int)sizeof MARK;
    const Rect measure = {0, 0, width, 0};
    const int rows = Number_min(3, flow(canvas, measure, scene, false));
    const Rect strip = Rect_take_top(rect, rows);
    flow(canvas, (Rect){strip.x + 1, strip.y, width, strip.height}, scene,
         flow(canvas, measure, scene, true) <= rows);
    for (size_t i = 0; i < readings->count; i++)
        if (is_moving(scene, &readings->items[i]))
            Canvas_text(canvas, strip.x + width + 2, strip.y, MARK, Style_selected(INK_TEXT));
}

void ReadingsStrip_draw(Canvas *canvas, Rect *rect, const Dashboard *dashboard,
                        const Telling *telling) {
    const StepScene scene = {&dashboard->player, dashboard->live, telling};
    const int count = (int)telling->readings.count;
    const bool own_panes = dashboard->view == dashboard->views->of_lesson;
    /* A whole view has figures of its own, and on a small screen no row to spare. */
    if (count == 0 || (!own_panes && rect->height < LEAST_ROWS_OVER_A_VIEW))
        return;
    if (own_panes && rect->height >= LEAST_ROWS_FOR_LARGE && rect->width >= count * LARGE_WIDTH) {
        const Rect strip = Rect_take_top(rect, LARGE_ROWS);
        for (int i = 0; i < count; i++)
            draw_large(canvas, Rect_cell(strip, i, count, 0, 1), &scene, (size_t)i);
        return;
    }
    draw_rows(canvas, rect, &scene);
}
