#include "matchtop/ui/views/panes/scoreboard.h"

#include <math.h>

#include "matchtop/base/number.h"
#include "matchtop/figures/marks.h"
#include "matchtop/simulation/lineup.h"

enum { LEAST_NAME_WIDTH = 11, COLUMN_WIDTH = 16 };

static void draw_cell(Canvas *canvas, int x, int y, Estimate estimate, Measure measure) {
    enum { VALUE_WIDTH = 8 };
    const double value = MEASURES[measure].scale * estimate.value;
    const double ci95 = MEASURES[measure].scale * estimate.ci95;
    const int decimals = fabs(value) >= 1e4 ? 0 : 1;
    const Label text = Number_grouped(value, decimals);
    Canvas_text(canvas, x + VALUE_WIDTH - Canvas_text_width(canvas, text.text), y, text.text,
                Style_bold(INK_TEXT));
    if (!isnan(ci95))
        Canvas_text_within(
            canvas, x + VALUE_WIDTH + 1, y, COLUMN_WIDTH - VALUE_WIDTH - 1,
            Label_of("±%.40s", Number_grouped(ci95, ci95 < 0.95 ? 2 : decimals).text).text,
            Style_plain(INK_DIM));
}

/* With the letter of its curves, since the charts may have no room for a legend. */
static Label row_name(const Lineup *lineup, size_t row) {
    return Label_of("%c %.90s", Marks_look(lineup, row).tag, lineup->items[row].name.text);
}

void Scoreboard_draw(Canvas *canvas, Rect rect, const WhatIf *what_if, const WhatIfPoint *point) {
    static const char *const NAMES[GROUP_COUNT] = {"H", "E", "all", "over", "PRA≤95"};
    const Lineup lineup = Lineup_along(&what_if->variants, &what_if->params, what_if->param);
    int names = LEAST_NAME_WIDTH;
    for (size_t i = 0; i < lineup.count; i++)
        names = Number_max(names, Canvas_text_width(canvas, row_name(&lineup, i).text));
    names = Number_min(names, rect.width / 4);
    const int groups = Number_clamp((rect.width - names) / (2 * COLUMN_WIDTH), 2,
                                    (int)Group_end(what_if->params.pool));
    const int pitch = Number_min(COLUMN_WIDTH + 8, (rect.width - names) / (2 * groups));
    for (size_t i = 0; i < lineup.count; i++)
        Canvas_text_within(canvas, rect.x, rect.y + 1 + (int)i, names, row_name(&lineup, i).text,
                           Style_bold(Marks_look(&lineup, i).ink));
    for (int column = 0; column < 2 * groups; column++) {
        const Group group = (Group)(column / 2);
        const Measure measure = column % 2 ? MEASURE_WAITING_TIME : MEASURE_MATCH_RATE;
        const int x = rect.x + names + column * pitch;
        const int after =
            Canvas_text(canvas, x + (group < GROUP_ALL ? 2 : 0), rect.y, NAMES[group],
                        Style_bold(group < GROUP_ALL ? Type_ink((Type)group) : INK_TEXT));
        Canvas_text(canvas, after, rect.y,
                    column % 2          ? (group > GROUP_ALL ? " wait, d" : " wait, days")
                    : group > GROUP_ALL ? " match %"
                                        : " matched, %",
                    Style_plain(INK_DIM));
        for (size_t i = 0; i < what_if->variants.count; i++)
            draw_cell(canvas, x, rect.y + 1 + (int)i,
                      point->passes ? point->summaries[i].estimates[group][measure]
                                    : (Estimate){NAN, NAN},
                      measure);
    }
}
