#include "matchtop/ui/draw/open_box.h"

#include "matchtop/base/number.h"
#include "matchtop/ui/draw/page.h"

enum { MOST_WIDTH = 100, MOST_HEIGHT = 24, NAME_WIDTH = 17 };

static void draw_rows(Canvas *canvas, Rect rect, const Opener *opener, Shown *shown) {
    const int count = Opener_count(opener);
    const int room = count > rect.height ? rect.height - 1 : rect.height;
    const int first = Number_max(0, opener->row) / Number_max(1, room) * room;
    for (int i = first; i < count && i < first + room; i++) {
        const OpenerRow entry = Opener_row(opener, i);
        const Rect row = Rect_take_top(&rect, 1);
        const Style style = i == opener->row ? Style_selected(INK_ACCENT) : Style_plain(INK_TEXT);
        Canvas_fill(canvas, row, ' ', style);
        Canvas_put(canvas, row.x, row.y, i == opener->row ? U'▶' : ' ', style);
        Canvas_text_within(canvas, row.x + 2, row.y, row.width - 2, entry.name, style);
        if (entry.about)
            Canvas_text(canvas, row.x + 2 + NAME_WIDTH, row.y, entry.about,
                        i == opener->row ? style : Style_plain(INK_DIM));
        Hotspots_add_button(&shown->hotspots, row, (Command){COMMAND_OPEN_ROW, i});
    }
    if (count == 0 || count > room)
        Canvas_text(
            canvas, rect.x + 2, rect.y,
            count == 0
                ? "no name starts like that"
                : Label_of("%d–%d of %d", first + 1, Number_min(count, first + room), count).text,
            Style_plain(INK_DIM));
}

void OpenBox_draw(Canvas *canvas, Rect rect, const Dashboard *dashboard, Shown *shown) {
    const Opener *opener = &dashboard->opener;
    const Rect box = Rect_inset(rect, Number_max(0, (rect.width - MOST_WIDTH) / 2),
                                Number_max(0, (rect.height - MOST_HEIGHT) / 2));
    Rect inside = Rect_inset(box, 2, 1);
    Canvas_fill(canvas, box, ' ', Style_plain(INK_TEXT));
    Page_draw_frame(canvas, box,
                    "Open a pool or a scenario: ↑ ↓ and Enter, or type a path; Tab completes",
                    INK_ACCENT);
    Hotspots_add_button(&shown->hotspots, box, Command_of(COMMAND_DISMISS));
    const Rect field = Rect_take_top(&inside, 2);
    const int start = Canvas_text(canvas, field.x, field.y, "path ", Style_bold(INK_ACCENT));
    Canvas_typed(canvas, start, field.y, field.x + field.width - start, opener->typed.text.text,
                 opener->typed.cursor);
    const bool reading = opener->wanted.text[0];
    const char *trouble =
        opener->typed.refusal.text[0] ? opener->typed.refusal.text : opener->trouble.text;
    const char *status =
        reading    ? "Reading… Esc gives up."
        : *trouble ? trouble
                   : "A pool keeps the policy, T, d, rules, seed and variants. Esc closes.";
    const Style style = reading    ? Style_bold(INK_ACCENT)
                        : *trouble ? Style_bold(INK_WARNING)
                                   : Style_plain(INK_DIM);
    const int rows = Canvas_paragraph(canvas, (Rect){0, 0, inside.width, 0}, status, style);
    const Rect foot = Rect_take_bottom(&inside, Number_min(rows, inside.height - 3));
    Canvas_paragraph(canvas, foot, status, style);
    if (reading)
        Hotspots_add_button(&shown->hotspots, foot, Command_of(COMMAND_BACK));
    Rect_take_bottom(&inside, 1);
    draw_rows(canvas, inside, opener, shown);
}
