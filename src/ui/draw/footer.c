#include "matchtop/ui/draw/footer.h"

#include "matchtop/base/number.h"
#include "matchtop/ui/draw/key_row.h"
#include "matchtop/ui/draw/news.h"
#include "matchtop/ui/draw/page.h"
#include "matchtop/ui/input/keymap.h"

static void draw_lesson(Canvas *canvas, Rect *rect, const Dashboard *dashboard, bool over_keys,
                        Shown *shown) {
    static const char *const STAGES[] = {
        [PHASE_ASK] = "Predict", [PHASE_WATCH] = "Watch", [PHASE_TELL] = "Result"};
    static const char *const PROMPTS[] = {
        [PHASE_ASK] = "find out", [PHASE_WATCH] = "skip ahead", [PHASE_TELL] = "go on"};
    const Player *player = &dashboard->player;
    const Label prompt =
        Label_of(" %.20s: %s ", Keymap_hint(COMMAND_NEXT_STEP).text, PROMPTS[player->phase]);
    const Prediction theory = Dashboard_theory(dashboard);
    Telling telling;
    Player_tell(player, dashboard->live, &theory, &telling);
    Sentence caption = player->phase == PHASE_TELL ? telling.tell : telling.question;
    if (player->phase == PHASE_TELL && telling.failed_claim)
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
    if (over_keys || !News_draw(canvas, Rect_inset(box, 2, 1), dashboard))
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
    const bool over_keys = News_draw_in_row(canvas, keys, dashboard, shown);
    if (!over_keys)
        KeyRow_draw(canvas, keys, dashboard, &shown->hotspots);
    if (dashboard->player.phase != PHASE_OVER) {
        draw_lesson(canvas, rect, dashboard, over_keys, shown);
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
    if (over_keys || !News_draw(canvas, rows, dashboard))
        draw_headline(canvas, rows, headline);
}
