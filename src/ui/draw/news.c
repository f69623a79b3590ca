#include "matchtop/ui/draw/news.h"

#include <math.h>

#include "matchtop/base/number.h"
#include "matchtop/ui/input/keymap.h"

static void draw_progress(Canvas *canvas, Rect row, const Dashboard *dashboard, Shown *shown) {
    const Trip *trip = &dashboard->history.trip;
    const double share = History_progress(&dashboard->history);
    const Label cancel = Label_of("%.20s cancels", Keymap_hint(COMMAND_BACK).text);
    const Sentence task = Sentence_of(
        "%s day %s%s", trip->kind == EDIT_VARIANTS ? "Replaying the variants to" : "Going to",
        Number_day(trip->goal).text, dashboard->waiting_count ? "; your keys wait" : "");
    Hotspots_add_button(&shown->hotspots, row, Command_of(COMMAND_BACK));
    const int start = Canvas_text(canvas, row.x, row.y, task.text, Style_bold(INK_ACCENT)) + 1;
    const int end = row.x + row.width - Canvas_text_width(canvas, cancel.text) - 6;
    Canvas_meter(canvas, start, row.y, end - start, share, INK_ACCENT);
    Canvas_text(canvas, end, row.y, Label_of("%3.0f%%", floor(100 * share)).text,
                Style_plain(INK_TEXT));
    Canvas_text(canvas, end + 6, row.y, cancel.text, Style_bold(INK_ACCENT));
}

static void draw_solving(Canvas *canvas, Rect row, const Dashboard *dashboard, Shown *shown) {
    Hotspots_add_button(&shown->hotspots, row, Command_of(COMMAND_BACK));
    Canvas_fill(canvas, row, ' ', Style_plain(INK_TEXT));
    Canvas_text(canvas, row.x, row.y,
                Label_of(" Solving a batch %s: %.1f s so far. %.20s stops it. ",
                         dashboard->live->measured.policy == POLICY_BATCHING
                             ? "to the optimum"
                             : "for the comparison with batching",
                         Dashboard_solving_seconds(dashboard), Keymap_hint(COMMAND_BACK).text)
                    .text,
                Style_selected(INK_ACCENT));
}

static void draw_prompt(Canvas *canvas, Rect rect, const Dashboard *dashboard) {
    const ParamInfo *info = &PARAMS[dashboard->selected];
    const bool for_variant = dashboard->mode == MODE_VARIANT;
    const TypedLine *line = &dashboard->typed;
    const Rect row = Rect_take_top(&rect, 1);
    const int end = row.x + row.width;
    int x = Canvas_text(canvas, row.x, row.y,
                        for_variant ? "versus " : Label_of("%s = ", info->symbol).text,
                        Style_bold(INK_ACCENT));
    x = Canvas_typed(canvas, x, row.y, end - x, line->text.text, line->cursor) + 2;
    Canvas_text_within(canvas, x, row.y, end - x, "Enter sets it, Esc leaves it",
                       Style_plain(INK_DIM));
    if (line->refusal.text[0])
        Canvas_paragraph(canvas, rect, line->refusal.text, Style_bold(INK_WARNING));
    else
        Canvas_paragraph(
            canvas, rect,
            for_variant
                ? "What differs from the baseline, such as policy=batching,T=7 or lambda=0.5"
                : info->help,
            Style_plain(INK_DIM));
}

/* A short notice covers the keys, and not the words that explain the figures. */
bool News_draw_in_row(Canvas *canvas, Rect row, const Dashboard *dashboard, Shown *shown) {
    const bool replays = dashboard->history.trip.active && dashboard->busy_seconds > 0.1;
    if (!replays && !Dashboard_is_typing(dashboard) &&
        Dashboard_solving_seconds(dashboard) >= LONG_SOLVE_SECONDS) {
        draw_solving(canvas, row, dashboard, shown);
        return true;
    }
    if (!replays && (Dashboard_is_typing(dashboard) || !dashboard->message.text[0] ||
                     Canvas_text_width(canvas, dashboard->message.text) > row.width))
        return false;
    if (replays) {
        Canvas_fill(canvas, row, ' ', Style_plain(INK_TEXT));
        draw_progress(canvas, row, dashboard, shown);
        return true;
    }
    Canvas_text(canvas, row.x, row.y, dashboard->message.text,
                Style_selected(dashboard->message_warns ? INK_WARNING : INK_ACCENT));
    Hotspots_add_button(&shown->hotspots, row, Command_of(COMMAND_DISMISS));
    return true;
}

bool News_draw(Canvas *canvas, Rect rect, const Dashboard *dashboard) {
    if (Dashboard_is_typing(dashboard))
        draw_prompt(canvas, rect, dashboard);
    else
        Canvas_paragraph(canvas, rect, dashboard->message.text,
                         Style_bold(dashboard->message_warns ? INK_WARNING : INK_ACCENT));
    return Dashboard_is_typing(dashboard) || dashboard->message.text[0];
}
