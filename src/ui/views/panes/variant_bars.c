#include "matchtop/ui/views/panes/variant_bars.h"

#include <math.h>

#include "matchtop/base/number.h"
#include "matchtop/chart/digits.h"
#include "matchtop/figures/marks.h"
#include "matchtop/ui/views/panes/measured.h"

enum { NAME_WIDTH = 9, LARGE_NAME_WIDTH = 13 };

/* Every bar starts at 0. A wait's full length is d, which no policy exceeds in the long run. */
static double full_length(const Gauge *gauges, Measure measure, const Rounded *figures,
                          size_t count) {
    double length = 0;
    for (size_t i = 0; i < count; i++)
        length = fmax(length, fmax(figures[i].value,
                                   measure == MEASURE_MATCH_RATE ? 100 : gauges[i].params.d));
    return length;
}

static int name_width(const Canvas *canvas, const GaugeSet *gauges, int room) {
    int width = NAME_WIDTH;
    for (const Gauge *gauge = gauges->first_shown; gauge < gauges->live; gauge++)
        width = Number_max(width, Canvas_text_width(canvas, Gauge_name(gauge)) + 1);
    return Number_min(width, Number_max(NAME_WIDTH, room * 2 / 5));
}

static void draw_large(Canvas *canvas, Rect *row, const Gauge *gauge, Rounded figure, int names,
                       int width, Style style) {
    const Rect name = Rect_take_left(row, Number_max(names, LARGE_NAME_WIDTH));
    Canvas_text(canvas, name.x, name.y + 1, Rounded_margin(figure).text, Style_plain(INK_DIM));
    if (!Gauge_window(gauge).long_run)
        Canvas_text(canvas, name.x, name.y + 2, "FOR NOW", Style_selected(INK_TEXT));
    const Label text = Rounded_number(figure);
    Digits_draw(canvas, Rect_take_left(row, width + 1).x + width - Digits_width(text.text, 1),
                row->y, text.text, 1, style);
}

static void paint(Canvas *canvas, Rect rect, const Dashboard *dashboard, const Pane *pane) {
    const LiveRun *live = dashboard->live;
    const size_t count = (size_t)GaugeSet_shown_count(&live->gauges);
    const int names = name_width(canvas, &live->gauges, rect.width);
    const int pitch = Number_clamp(rect.height / (int)count, 1, 6);
    const bool large = pitch >= Digits_height(1);
    Rounded figures[MOST_VARIANTS];
    int width = large ? Digits_width("888.8", 1) : 5;
    for (size_t i = 0; i < count; i++) {
        figures[i] = Level_measured(&live->gauges.first_shown[i], (Group)pane->type, pane->measure);
        const Label text = Rounded_number(figures[i]);
        width = Number_max(width, large ? Digits_width(text.text, 1)
                                        : Canvas_text_width(canvas, text.text));
    }
    const double length = full_length(live->gauges.first_shown, pane->measure, figures, count);
    for (size_t i = 0; i < count; i++) {
        const Gauge *gauge = &live->gauges.first_shown[i];
        const Ink ink = Marks_gauge_look(gauge).ink;
        const Style style =
            Gauge_window(gauge).long_run ? Style_plain(ink) : Style_faded(ink, MOST_FADE);
        const Label text = Rounded_number(figures[i]);
        Rect row = Rect_take_top(&rect, pitch);
        Canvas_text_within(canvas, row.x, row.y,
                           Number_max(names, large ? LARGE_NAME_WIDTH : 0) - 1, Gauge_name(gauge),
                           Style_bold(ink));
        if (large) {
            draw_large(canvas, &row, gauge, figures[i], names, width, style);
        } else {
            const Rect figure = Rect_take_left(&row, names + width + 1);
            Canvas_text(canvas, figure.x + figure.width - 1 - Canvas_text_width(canvas, text.text),
                        row.y, text.text, Style_bold(ink));
        }
        row.height = Number_max(1, pitch - 1);
        Canvas_bar(canvas, row, figures[i].value / length, style);
    }
}

Pane *VariantBars_add(Page *page, Rect rect, const LiveRun *live, Measure measure) {
    Pane *pane = Measured_add_pane(
        page, rect, live, measure,
        measure == MEASURE_MATCH_RATE ? "match rate (%)" : "wait (days), matched or not", paint);
    const bool steady = LiveRun_is_steady(live, WATCH_COMPARED);
    /* In a narrow pane the warning goes before the days, which the table has too. */
    pane->note = !steady && rect.width < 64 ? Label_of("for now")
                                            : Label_of("%s%.80s", steady ? "" : "for now, ",
                                                       Measured_compared_days(live).text);
    return pane;
}
