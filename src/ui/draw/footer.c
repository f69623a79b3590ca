#include "matchtop/ui/draw/footer.h"

#include <math.h>

#include "matchtop/base/number.h"
#include "matchtop/ui/draw/key_row.h"
#include "matchtop/ui/draw/page.h"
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

static void draw_prompt(Canvas *canvas, Rect rect, const Dashboard *dashboard) {
    const ParamInfo *info = &PARAMS[dashboard->selected];
    const bool for_variant = dashboard->mode == MODE_VARIANT;
    const Rect row = Rect_take_top(&rect, 1);
    const int end = row.x + row.width;
    int x = Canvas_text(canvas, row.x, row.y,
                        for_variant ? "versus " : Label_of("%s = ", info->symbol).text,
                        Style_bold(INK_ACCENT));
    x = Canvas_typed(canvas, x, row.y, end - x, dashboard->typed.text) + 2;
    Canvas_text_within(canvas, x, row.y, end - x, "Enter sets it, Esc leaves it",
                       Style_plain(INK_DIM));
    Canvas_paragraph(
        canvas, rect,
        for_variant ? "What differs from the baseline, such as policy=batching,T=7 or lambda=0.5"
                    : info->help,
        Style_plain(INK_DIM));
}

static bool is_typing(const Dashboard *dashboard) {
    return dashboard->mode == MODE_TYPING || dashboard->mode == MODE_VARIANT;
}

static bool has_news(const Dashboard *dashboard) {
    return is_typing(dashboard) || dashboard->message.text[0];
}

static void draw_news(Canvas *canvas, Rect rect, const Dashboard *dashboard) {
    if (is_typing(dashboard))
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

/* Draws the paragraphs that fit whole, and returns the rows of the first. */
static int draw_headline(Canvas *canvas, Rect rect, const Headline *headline) {
    int first_rows = 0;
    for (size_t i = 0; i <= headline->break_count; i++) {
        const size_t start = i == 0 ? 0 : headline->breaks[i - 1] + 1;
        const size_t end =
            i < headline->break_count ? headline->breaks[i] : strlen(headline->sentence.text);
        const Sentence text =
            Sentence_of("%.*s", (int)(end - start), headline->sentence.text + start);
        const int rows =
            Canvas_paragraph(canvas, (Rect){0, 0, rect.width, 0}, text.text, Style_plain(INK_TEXT));
        first_rows = i == 0 ? rows : first_rows;
        if (rows > rect.height)
            break;
        Canvas_paragraph(canvas, Rect_take_top(&rect, rows), text.text,
                         i == 0 ? Style_bold(INK_TEXT) : Style_plain(INK_TEXT));
    }
    return first_rows;
}

void Footer_draw(Canvas *canvas, Rect *rect, const Dashboard *dashboard, const Headline *headline,
                 Shown *shown) {
    const Rect keys = Rect_inset(Rect_take_bottom(rect, 1), 1, 0);
    /* A short notice covers the keys, and not the words that explain the figures. */
    const bool over_keys = !is_typing(dashboard) && dashboard->message.text[0] &&
                           dashboard->player.phase == PHASE_OVER &&
                           Canvas_text_width(canvas, dashboard->message.text) <= keys.width;
    if (dashboard->history.trip.active && dashboard->busy_seconds > 0.1) {
        draw_progress(canvas, keys, dashboard, shown);
    } else if (over_keys) {
        Canvas_text(canvas, keys.x, keys.y, dashboard->message.text,
                    Style_selected(dashboard->message_warns ? INK_WARNING : INK_ACCENT));
        Hotspots_add_button(&shown->hotspots, keys, Command_of(COMMAND_DISMISS));
    } else {
        KeyRow_draw(canvas, keys, dashboard, &shown->hotspots);
    }
    if (dashboard->player.phase != PHASE_OVER) {
        draw_lesson(canvas, rect, dashboard, shown);
        return;
    }
    /* The rows are kept when the words need fewer, so that the panes hold still. */
    const int usual = rect->width < 120 ? 3 : 2;
    const int most =
        Number_max(usual, Number_min(rect->height / 5,
                                     (int)(headline->break_count + 1) * (usual - 1) + (usual < 3)));
    const int needed = draw_headline(canvas, (Rect){0, 0, rect->width - 2, 0}, headline);
    const Rect rows = Rect_inset(
        Rect_take_bottom(rect, Number_max(needed, headline->break_count ? most : usual)), 1, 0);
    if (has_news(dashboard) && !over_keys)
        draw_news(canvas, rows, dashboard);
    else
        draw_headline(canvas, rows, headline);
}
