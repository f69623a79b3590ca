#include "matchtop/ui/draw/footer.h"

#include <math.h>

#include "matchtop/base/number.h"
#include "matchtop/ui/draw/page.h"
#include "matchtop/ui/input/keymap.h"

/* "g b p" is written "g/b/p". With y off the canvas it only measures. */
static int draw_keys(Canvas *canvas, int x, int y, const KeyLines *lines, int most_rank,
                     Shown *shown) {
    for (const KeyLine *line = lines->items; line < lines->items + lines->count; line++) {
        if (!line->first->brief || line->first->rank > most_rank)
            continue;
        Label keys = line->keys;
        for (char *letter = keys.text; *letter; letter++)
            if (*letter == ' ')
                *letter = '/';
        const int start = x;
        x = Canvas_text(canvas, x, y, keys.text, Style_bold(INK_ACCENT));
        x = Canvas_text(canvas, x + 1, y, line->first->brief, Style_plain(INK_DIM));
        if (shown && line->alone.id != COMMAND_NONE)
            Hotspots_add_button(&shown->hotspots, (Rect){start, y, x - start, 1}, line->alone);
        x += 2;
    }
    return x - 2;
}

static void draw_prompt(Canvas *canvas, Rect rect, const Dashboard *dashboard) {
    const ParamInfo *info = &PARAMS[dashboard->selected];
    int x = Canvas_text(canvas, rect.x, rect.y, Label_of("%s = ", info->symbol).text,
                        Style_bold(INK_ACCENT));
    x = Canvas_text(canvas, x, rect.y, dashboard->typed.text, Style_bold(INK_TEXT));
    x = Canvas_text(canvas, x, rect.y, " ", Style_selected(INK_ACCENT)) + 2;
    const Sentence hint = Sentence_of("%s; Enter sets it, Esc does not", info->help);
    if (rect.height > 1)
        Canvas_text(canvas, x, rect.y, "Enter sets it, Esc leaves it", Style_plain(INK_DIM));
    Canvas_text_within(canvas, rect.height > 1 ? rect.x : x, rect.y + (rect.height > 1),
                       rect.x + rect.width - (rect.height > 1 ? rect.x : x),
                       rect.height > 1 ? info->help : hint.text, Style_plain(INK_DIM));
}

static bool has_news(const Dashboard *dashboard) {
    return dashboard->mode == MODE_TYPING || dashboard->message.text[0];
}

static void draw_news(Canvas *canvas, Rect rect, const Dashboard *dashboard) {
    if (dashboard->mode == MODE_TYPING)
        draw_prompt(canvas, rect, dashboard);
    else
        Canvas_paragraph(canvas, rect, dashboard->message.text,
                         Style_bold(dashboard->message_warns ? INK_WARNING : INK_ACCENT));
}

static void draw_lesson(Canvas *canvas, Rect *rect, const Dashboard *dashboard, Shown *shown) {
    static const char *const STAGES[] = {
        [PHASE_ASK] = "Predict", [PHASE_WATCH] = "Watch", [PHASE_TELL] = "Result"};
    static const char *const PROMPTS[] = {
        [PHASE_ASK] = "find out", [PHASE_WATCH] = "skip ahead", [PHASE_TELL] = "go on"};
    const Player *player = &dashboard->player;
    const Label prompt =
        Label_of(" %.20s: %s ", Keymap_hint(COMMAND_NEXT_STEP).text, PROMPTS[player->phase]);
    const Prediction theory = Dashboard_theory(dashboard);
    Sentence caption = Player_caption(player, dashboard->live, &theory);
    if (player->phase == PHASE_TELL && Player_failed_claim(player, dashboard->live, &theory))
        caption = Sentence_of("(The figures do not bear this out just now.) %s", caption.text);
    const int rows = Canvas_paragraph(canvas, (Rect){0, 0, rect->width - 4, 0}, caption.text,
                                      Style_plain(INK_TEXT));
    const Rect box = Rect_take_bottom(
        rect, 2 + Number_clamp(rows, rect->width < 120 ? 3 : 2, rect->height / 2 - 2));
    Page_draw_frame(canvas, box,
                    Sentence_of("%s, step %zu of %zu: %s", STAGES[player->phase], player->step + 1,
                                player->lesson->count, player->lesson->title.text)
                        .text,
                    INK_ACCENT);
    Canvas_text(canvas, box.x + box.width - 2 - Canvas_text_width(canvas, prompt.text),
                box.y + box.height - 1, prompt.text, Style_selected(INK_ACCENT));
    Hotspots_add_button(&shown->hotspots, box, Command_of(COMMAND_NEXT_STEP));
    if (has_news(dashboard))
        draw_news(canvas, Rect_inset(box, 2, 1), dashboard);
    else
        Canvas_paragraph(canvas, Rect_inset(box, 2, 1), caption.text,
                         player->phase == PHASE_WATCH ? Style_plain(INK_TEXT)
                                                      : Style_bold(INK_TEXT));
}

void Footer_draw(Canvas *canvas, Rect *rect, const Dashboard *dashboard, const char *headline,
                 Shown *shown) {
    const Rect keys = Rect_take_bottom(rect, 1);
    KeyLines lines;
    Keymap_list(dashboard->views, &lines);
    int most_rank = 9;
    while (most_rank > 0 && draw_keys(canvas, 1, -1, &lines, most_rank, NULL) > keys.width)
        most_rank--;
    /* A short notice covers the keys, and not the words that explain the figures. */
    const bool over_keys = dashboard->mode != MODE_TYPING && dashboard->message.text[0] &&
                           dashboard->player.phase == PHASE_OVER &&
                           Canvas_text_width(canvas, dashboard->message.text) <= keys.width - 2;
    if (over_keys)
        Canvas_text(canvas, keys.x + 1, keys.y, dashboard->message.text,
                    Style_selected(dashboard->message_warns ? INK_WARNING : INK_ACCENT));
    else
        draw_keys(canvas, keys.x + 1, keys.y, &lines, most_rank, shown);
    if (dashboard->player.phase != PHASE_OVER) {
        draw_lesson(canvas, rect, dashboard, shown);
        return;
    }
    /* The rows are kept when the words need fewer, so that the panes hold still. */
    const Style style = Style_bold(INK_TEXT);
    const int needed = Canvas_paragraph(canvas, (Rect){0, 0, rect->width - 2, 0}, headline, style);
    const Rect rows =
        Rect_inset(Rect_take_bottom(rect, Number_max(needed, rect->width < 120 ? 3 : 2)), 1, 0);
    if (has_news(dashboard) && !over_keys)
        draw_news(canvas, rows, dashboard);
    else
        Canvas_paragraph(canvas, rows, headline, style);
}
