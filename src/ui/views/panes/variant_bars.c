#include "matchtop/ui/views/panes/variant_bars.h"

#include <math.h>

#include "matchtop/base/number.h"
#include "matchtop/chart/digits.h"
#include "matchtop/figures/marks.h"

enum { NAME_WIDTH = 9, LARGE_NAME_WIDTH = 13 };

/* Every bar starts at 0. A wait's full length is d, which no policy exceeds in the long run. */
static double full_length(const Params *params, Measure measure,
                          const Rounded figures[POLICY_COUNT]) {
    double length = measure == MEASURE_MATCH_RATE ? 100 : params->d;
    for (Policy policy = 0; policy < POLICY_COUNT; policy++)
        length = fmax(length, figures[policy].value);
    return length;
}

static void draw_large(Canvas *canvas, Rect *row, const Gauge *gauge, Rounded figure, int width,
                       Style style) {
    const Rect name = Rect_take_left(row, LARGE_NAME_WIDTH);
    Canvas_text(canvas, name.x, name.y + 1, Rounded_margin(figure).text, Style_plain(INK_DIM));
    if (!Gauge_window(gauge).long_run)
        Canvas_text(canvas, name.x, name.y + 2, "FOR NOW", Style_selected(INK_TEXT));
    const Label text = Rounded_number(figure);
    Digits_draw(canvas, Rect_take_left(row, width + 1).x + width - Digits_width(text.text, 1),
                row->y, text.text, 1, style);
}

static void paint(Canvas *canvas, Rect rect, const Dashboard *dashboard, const Pane *pane) {
    const LiveRun *live = dashboard->live;
    const int pitch = Number_clamp(rect.height / POLICY_COUNT, 1, 6);
    const bool large = pitch >= Digits_height(1);
    Rounded figures[POLICY_COUNT];
    int width = large ? Digits_width("888.8", 1) : 5;
    for (Policy policy = 0; policy < POLICY_COUNT; policy++) {
        figures[policy] = Level_measured(&live->gauges[policy], &live->measured, (Group)pane->type,
                                         pane->measure);
        const Label text = Rounded_number(figures[policy]);
        width = Number_max(width, large ? Digits_width(text.text, 1)
                                        : Canvas_text_width(canvas, text.text));
    }
    const double length = full_length(&live->measured, pane->measure, figures);
    for (Policy policy = 0; policy < POLICY_COUNT; policy++) {
        const Gauge *gauge = &live->gauges[policy];
        const Ink ink = Policy_ink(policy);
        const Style style =
            Gauge_window(gauge).long_run ? Style_plain(ink) : Style_faded(ink, MOST_FADE);
        const Label text = Rounded_number(figures[policy]);
        Rect row = Rect_take_top(&rect, pitch);
        Canvas_text(canvas, row.x, row.y, Policy_name(policy), Style_bold(ink));
        if (large) {
            draw_large(canvas, &row, gauge, figures[policy], width, style);
        } else {
            const Rect figure = Rect_take_left(&row, NAME_WIDTH + width + 1);
            Canvas_text(canvas, figure.x + figure.width - 1 - Canvas_text_width(canvas, text.text),
                        row.y, text.text, Style_bold(ink));
        }
        row.height = Number_max(1, pitch - 1);
        Canvas_bar(canvas, row, figures[policy].value / length, style);
    }
}

Pane *VariantBars_add(Page *page, Rect rect, const LiveRun *live, Measure measure) {
    Pane *pane = Page_add_measure(
        page, rect, live, measure,
        measure == MEASURE_MATCH_RATE ? "match rate (%)" : "wait (days), matched or not", paint);
    const bool steady = LiveRun_is_steady(live, WATCH_POLICIES);
    /* In a narrow pane the warning goes before the days, which the table has too. */
    pane->note = !steady && rect.width < 64
                     ? Label_of("for now")
                     : Label_of("%s%.80s", steady ? "" : "for now, ", Page_policy_days(live).text);
    return pane;
}
