#include "matchtop/chart/axis_row.h"

#include <string.h>

#include "matchtop/chart/ruler.h"

Rect AxisRow_draw_title(Canvas *canvas, const Axis *axis, Rect row) {
    Label title = Axis_title(axis);
    if (3 * Canvas_text_width(canvas, title.text) > row.width) {
        const char *unit = strchr(axis->title.text, '(');
        title = Label_of("%.*s%s", unit ? (int)(unit - 1 - axis->title.text) : 80, axis->title.text,
                         axis->logarithmic ? ", log" : "");
    }
    const int title_width = title.text[0] ? Canvas_text_width(canvas, title.text) + 2 : 0;
    const Rect room = Rect_take_left(&row, row.width - title_width);
    if (title_width)
        Canvas_text(canvas, row.x, row.y, Label_of(" %.90s ", title.text).text,
                    Style_plain(INK_DIM));
    return room;
}

Ticks AxisRow_draw(Canvas *canvas, const Axis *axis, Rect area, Rect row) {
    const Ruler ruler = Ruler_level(canvas, axis, area, AxisRow_draw_title(canvas, axis, row));
    for (int i = 0; i < ruler.ticks.count; i++)
        Canvas_text(canvas, ruler.cells[i], row.y, ruler.ticks.labels[i].text,
                    Style_plain(INK_DIM));
    return ruler.ticks;
}
