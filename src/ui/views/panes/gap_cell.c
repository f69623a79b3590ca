#include "matchtop/ui/views/panes/gap_cell.h"

#include "matchtop/base/number.h"
#include "matchtop/narrate/finding.h"

void GapCell_draw(Canvas *canvas, Rect cell, const Gauge *gauge, Group group, Measure measure,
                  bool gap) {
    const Rounded figure =
        gap ? Finding_measured(gauge, group, measure).shown : Level_measured(gauge, group, measure);
    const Label text = gap ? Rounded_signed(figure) : Rounded_number(figure);
    const Label margin = Rounded_margin(figure);
    const bool faint = gap && Rounded_direction(figure) == 0;
    /* Figures end in one column, unless that would cut off a long margin. */
    const int end =
        Number_min(cell.width * 3 / 5, cell.width - 1 - Canvas_text_width(canvas, margin.text));
    const int after =
        Canvas_text(canvas, cell.x + Number_max(0, end - Canvas_text_width(canvas, text.text)),
                    cell.y, text.text, faint ? Style_plain(INK_DIM) : Style_bold(INK_TEXT));
    if (after + 1 + Canvas_text_width(canvas, margin.text) <= cell.x + cell.width)
        Canvas_text(canvas, after + 1, cell.y, margin.text, Style_plain(INK_DIM));
}
