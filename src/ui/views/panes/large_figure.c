#include "matchtop/ui/views/panes/large_figure.h"

#include <math.h>

#include "matchtop/base/memory.h"
#include "matchtop/base/number.h"
#include "matchtop/chart/digits.h"
#include "matchtop/figures/marks.h"
#include "matchtop/narrate/formula.h"
#include "matchtop/theory/scope.h"
#include "matchtop/ui/views/panes/measured.h"

enum { SIDE_WIDTH = 18, LARGEST_SCALE = 6 };

/* Both panes size their digits for this, so that they match and hold still. */
static const char USUAL_TEXT[] = "888.8";

static int largest_scale(const char *text, int columns, int rows) {
    int scale = LARGEST_SCALE;
    while (scale > 1 &&
           (Number_max(Digits_width(text, scale), Digits_width(USUAL_TEXT, scale)) + SIDE_WIDTH >
                columns ||
            Digits_height(scale) > rows))
        scale--;
    return scale;
}

int LargeFigure_rows(const Page *page, const LiveRun *live) {
    const int scale = largest_scale(USUAL_TEXT, page->body.width / 2 - 4, page->body.height / 5);
    return 1 + Digits_height(scale) + !live->script.start.pool + (scale > 1);
}

static Sentence chain_of(const char *lead, const Formula *formula, bool symbols, bool filled) {
    Sentence line = Sentence_of("%s", lead);
    if (symbols && formula->symbols.text[0])
        Sentence_add(&line, "%s = ", formula->symbols.text);
    if (filled && formula->filled.text[0])
        Sentence_add(&line, "%s = ", formula->filled.text);
    Sentence_add(&line, "%s", formula->value.text);
    return line;
}

/* The longest way of writing it that fits. The exact value comes first if the formula misses it. */
static Sentence theory_line(const Canvas *canvas, int width, const Dashboard *dashboard,
                            const Pane *pane) {
    const Params *params = &dashboard->live->measured;
    const Prediction theory = Dashboard_theory(dashboard);
    const Formula formula = Formula_of(params, pane->type, pane->measure);
    const Label exact = Formula_value(theory.of[pane->type][pane->measure], pane->measure, params);
    const bool is_exact = theory.kind == THEORY_EXACT;
    const bool agree = is_exact && Text_same(exact.text, formula.value.text);
    const Label excuse = Scope_excuse(params, params->policy);
    if (!formula.value.text[0] && is_exact)
        return Sentence_of("exact %s", exact.text);
    if (!formula.value.text[0])
        return Sentence_of("%s", !excuse.text[0] ? "no formula covers this market"
                                 : Canvas_text_width(canvas, excuse.text) <= width
                                     ? excuse.text
                                     : Scope_brief_excuse(params, params->policy).text);
    Label leads[2] = {Label_of("theory "), Label_of("theory ")};
    if (theory.kind == THEORY_BOUND) {
        leads[0] =
            Label_of("theory: at %s ", pane->measure == MEASURE_MATCH_RATE ? "most" : "least");
        leads[1] = Label_of("%s ", formula.relation);
    } else if (!agree) {
        const Label first = is_exact ? Label_of("exact %.30s; ", exact.text) : (Label){""};
        leads[0] = Label_of("%.50sin a very large market ", first.text);
        leads[1] = Label_of("%.50slimit ", first.text);
    }
    Sentence explained = chain_of(leads[0].text, &formula, true, true);
    if (theory.kind == THEORY_BOUND)
        Sentence_add(&explained, "; s: share who reach a batch");
    const Sentence lines[] = {explained, chain_of(leads[0].text, &formula, true, true),
                              chain_of(leads[1].text, &formula, true, true),
                              chain_of(leads[1].text, &formula, false, true),
                              chain_of(leads[1].text, &formula, false, false)};
    size_t choice = 0;
    while (choice + 1 < COUNT_OF(lines) && Canvas_text_width(canvas, lines[choice].text) > width)
        choice++;
    return lines[choice];
}

static void draw_line(Canvas *canvas, Rect *side, const char *text, Style style) {
    const Rect row = Rect_take_top(side, 1);
    if (row.height > 0)
        Canvas_text_within(canvas, row.x, row.y, row.width, text, style);
}

static void draw_yardstick(Canvas *canvas, Rect side, const char *name, Label value, Ink ink) {
    if (side.height <= Digits_height(1) || Digits_width(value.text, 1) > side.width)
        return;
    Rect block = Rect_take_bottom(&side, 1 + Digits_height(1));
    draw_line(canvas, &block, name, Style_plain(ink));
    Digits_draw(canvas, block.x, block.y, value.text, 1, Style_plain(ink));
}

static void draw_large_theory(Canvas *canvas, Rect side, const Dashboard *dashboard,
                              const Pane *pane) {
    const Params *params = &dashboard->live->measured;
    const Prediction theory = Dashboard_theory(dashboard);
    const bool moving = !LiveRun_is_steady(dashboard->live, WATCH_LIVE);
    const char *bound = pane->measure == MEASURE_MATCH_RATE ? " at most" : " at least";
    if (Prediction_applies(&theory, params))
        draw_yardstick(
            canvas, side,
            Label_of("%s%s", moving ? "heading for" : "theory",
                     theory.kind == THEORY_BOUND ? bound : "")
                .text,
            Number_grouped(MEASURES[pane->measure].scale * theory.of[pane->type][pane->measure],
                           Rounded_decimals(pane->measure, params)),
            INK_THEORY);
}

/* The second number that the back row can read is the baseline's, once the gap to it is one that
 * lasts. Until then it is the value that the figure is heading for. */
static void draw_gap(Canvas *canvas, Rect side, const Dashboard *dashboard, const Pane *pane) {
    const Gauge *gauge = dashboard->live->gauges.live;
    const Finding gap = Finding_measured(gauge, (Group)pane->type, pane->measure);
    const Label level =
        Rounded_number(Level_measured(gauge->baseline, (Group)pane->type, pane->measure));
    const Label versus = Label_of("vs %.60s's", gap.against_name);
    draw_line(
        canvas, &side,
        Sentence_of("%s %s", Rounded_signed(gap.shown).text, Rounded_margin(gap.shown).text).text,
        Rounded_direction(gap.shown) ? Style_bold(INK_TEXT) : Style_plain(INK_TEXT));
    if (gap.horizon == HORIZON_LONG_RUN && side.height > Digits_height(1) &&
        Digits_width(level.text, 1) <= side.width) {
        side.height = 1 + Digits_height(1);
        draw_yardstick(canvas, side, versus.text, level, Marks_gauge_look(gauge->baseline).ink);
        return;
    }
    draw_line(canvas, &side, Sentence_of("%s %s", versus.text, level.text).text,
              Style_plain(Marks_gauge_look(gauge->baseline).ink));
    draw_large_theory(canvas, side, dashboard, pane);
}

static void draw_side(Canvas *canvas, Rect side, const Dashboard *dashboard, const Pane *pane,
                      Rounded figure) {
    const LiveRun *live = dashboard->live;
    const Window window = Gauge_window(live->gauges.live);
    const bool compared = GaugeSet_twin(&live->gauges) != live->gauges.baseline;
    const Label margin =
        Label_of("%s %.40s", MEASURES[pane->measure].unit, Rounded_margin(figure).text);
    const int after = side.x + Canvas_text_width(canvas, margin.text) + 1;
    if (!window.long_run)
        Canvas_text(canvas, Number_min(after, side.x + side.width - 7), side.y, "FOR NOW",
                    Style_selected(INK_TEXT));
    draw_line(canvas, &side, margin.text, Style_bold(pane->ink));
    if (!compared || side.height > 2)
        draw_line(canvas, &side, Label_of("mean of %zu runs", window.runs).text,
                  Style_plain(INK_DIM));
    if (compared)
        draw_gap(canvas, side, dashboard, pane);
    else
        draw_large_theory(canvas, side, dashboard, pane);
}

static void paint(Canvas *canvas, Rect rect, const Dashboard *dashboard, const Pane *pane) {
    const LiveRun *live = dashboard->live;
    const Gauge *gauge = live->gauges.live;
    const Rounded figure = Level_measured(gauge, (Group)pane->type, pane->measure);
    const Label text = Rounded_number(figure);
    if (!live->script.start.pool) {
        Rect row = Rect_take_bottom(&rect, 1);
        draw_line(canvas, &row, theory_line(canvas, rect.width, dashboard, pane).text,
                  Style_plain(INK_THEORY));
    }
    const int scale = largest_scale(text.text, rect.width, rect.height);
    Rect_take_top(&rect, (rect.height - Digits_height(scale) + 1) / 2);
    rect.height = Number_min(rect.height, Digits_height(scale));
    /* A figure that is still on its way is drawn faint. */
    Digits_draw(canvas, rect.x, rect.y, text.text, scale,
                Gauge_window(gauge).long_run ? Style_plain(pane->ink)
                                             : Style_faded(pane->ink, MOST_FADE));
    Rect_take_left(&rect, Number_max(Digits_width(text.text, scale), Digits_width("88.8", scale)) +
                              scale / 2);
    draw_side(canvas, rect, dashboard, pane, figure);
}

void LargeFigure_add(Page *page, Rect rect, const LiveRun *live, Measure measure) {
    Pane *pane = Measured_add_pane(
        page, rect, live, measure,
        measure == MEASURE_MATCH_RATE ? "match rate" : "wait, matched or not", paint);
    pane->note = Measured_days(Gauge_window(live->gauges.live));
    pane->open_below = true;
}
