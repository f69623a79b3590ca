#include "matchtop/ui/draw/lesson_box.h"

#include "matchtop/base/memory.h"
#include "matchtop/base/number.h"
#include "matchtop/ui/draw/news.h"
#include "matchtop/ui/draw/page.h"
#include "matchtop/ui/input/keymap.h"
#include "matchtop/ui/state/teaching.h"

enum { USUAL_ROWS = 6, LEAST_ROWS_LEFT = 11, CHOICE_GAP = 2 };

static bool is_in_doubt(const Telling *telling) {
    return telling->failed_claim || telling->left_behind.text[0];
}

static Sentence tell_with_doubt(const Telling *telling) {
    return Sentence_of("%s%s",
                       telling->left_behind.text[0]
                           ? "(The market was changed, so these words may not fit.) "
                       : telling->failed_claim ? "(The figures do not bear this out just now.) "
                                               : "",
                       telling->tell.text);
}

/* With no height it only counts the rows. */
static int draw_choices(Canvas *canvas, Rect rect, const Player *player, Hotspots *hotspots) {
    const Step *step = Player_step(player);
    int x = 0;
    int row = 0;
    for (size_t i = 0; i < step->choice_count; i++) {
        const bool guessed = Player_record(player)->guess == i + 1;
        const Sentence text =
            Sentence_of("%s%zu %s ", guessed ? "▶" : " ", i + 1, step->choices[i].text);
        const int width = Canvas_text_width(canvas, text.text);
        if (x > 0 && x + width > rect.width + 1) {
            x = 0;
            row++;
        }
        const Rect place = {rect.x - 1 + x, rect.y + row, width, 1};
        x += width + CHOICE_GAP;
        if (row >= rect.height)
            continue;
        Canvas_text(canvas, place.x, place.y, text.text,
                    guessed ? Style_selected(INK_ACCENT) : Style_plain(INK_TEXT));
        if (!guessed && player->phase == PHASE_ASK)
            Canvas_put(canvas, place.x + 1, place.y, (uint32_t)('1' + i), Style_selected(INK_TEXT));
        if (player->phase == PHASE_ASK)
            Hotspots_add_button(hotspots, place, (Command){COMMAND_GUESS, (int)i + 1});
    }
    return step->choice_count ? row + 1 : 0;
}

/* The room's guess beside the outcome. Doubt leaves the outcome open. */
static int draw_outcome(Canvas *canvas, Rect rect, const Player *player, const Telling *telling) {
    const Step *step = Player_step(player);
    const size_t guess = Player_record(player)->guess;
    if (step->choice_count == 0)
        return 0;
    const bool right = guess == step->answer;
    const Sentence said = guess ? Sentence_of("The room said: %s%s", step->choices[guess - 1].text,
                                              is_in_doubt(telling) ? ""
                                              : right              ? " ✓"
                                                                   : " ✗")
                                : (Sentence){""};
    const Sentence outcome = Sentence_of(" %s: %s ", is_in_doubt(telling) ? "Expected" : "Outcome",
                                         step->choices[step->answer - 1].text);
    const int after = guess ? Canvas_text_width(canvas, said.text) + 3 : -1;
    const bool wraps = after + Canvas_text_width(canvas, outcome.text) > rect.width + 1;
    if (rect.height > wraps) {
        Canvas_text(canvas, rect.x, rect.y, said.text,
                    Style_bold(right || is_in_doubt(telling) ? INK_GOOD : INK_WARNING));
        Canvas_text(canvas, rect.x + (wraps ? -1 : after), rect.y + wraps, outcome.text,
                    Style_selected(INK_ACCENT));
    }
    return 1 + wraps;
}

static int rows_of(Canvas *canvas, int width, const char *text) {
    return Canvas_paragraph(canvas, (Rect){0, 0, width, 0}, text, Style_plain(INK_TEXT));
}

typedef struct {
    int question, choices, tell, why;
} Rows;

static int total_of(Rows rows) {
    return rows.question + rows.choices + rows.tell + rows.why;
}

static void draw_words(Canvas *canvas, Rect rect, const Player *player, const Telling *telling,
                       Rows rows, const char *tell, Shown *shown) {
    const bool told = player->phase == PHASE_TELL;
    const int spare = rect.height - total_of(rows);
    /* Where rows are short, the question gives up its own first, since the class has read it. */
    rows.question = Number_max(1, rows.question + Number_min(0, spare));
    Canvas_paragraph(canvas, Rect_take_top(&rect, rows.question), telling->question.text,
                     player->phase == PHASE_ASK ? Style_bold(INK_TEXT) : Style_plain(INK_TEXT));
    Rect_take_top(&rect, spare > 0 && (!told || spare > 1));
    if (!told) {
        draw_choices(canvas, rect, player, &shown->hotspots);
        return;
    }
    draw_outcome(canvas, Rect_take_top(&rect, rows.choices), player, telling);
    Canvas_paragraph(canvas, Rect_take_top(&rect, rows.tell), tell, Style_bold(INK_TEXT));
    Canvas_paragraph(canvas, rect, telling->why.text, Style_plain(INK_TEXT));
}

static void draw_keys(Canvas *canvas, Rect row, const Dashboard *dashboard, Shown *shown) {
    static const char *const ONWARD[] = {
        [PHASE_ASK] = "find out", [PHASE_WATCH] = "skip ahead", [PHASE_TELL] = "go on"};
    const Player *player = &dashboard->player;
    const size_t choices = player->phase == PHASE_ASK ? Player_step(player)->choice_count : 0;
    const bool elsewhere =
        dashboard->view != dashboard->views->of_lesson && Teaching_has_panes(dashboard);
    const struct {
        CommandId id;
        bool applies;
        const char *meaning;
    } keys[] = {{COMMAND_NONE, choices > 0, "the room's guess"},
                {COMMAND_STEP_ON, true, ONWARD[player->phase]},
                {COMMAND_STEP_BACK, player->step > 0 || player->phase != PHASE_ASK, "back"},
                {COMMAND_BACK, elsewhere, "the step's panes"},
                {COMMAND_PAUSE, player->phase != PHASE_ASK && !elsewhere,
                 dashboard->pace.paused ? "run on" : "pause"},
                {COMMAND_HELP, !(choices > 0 && elsewhere), "help"},
                {COMMAND_QUIT, true, "quit"}};
    for (size_t i = 0; i < COUNT_OF(keys); i++) {
        const Label key = keys[i].id == COMMAND_NONE ? Label_of(" 1-%zu", choices)
                          : keys[i].id == COMMAND_STEP_ON
                              ? Label_of(" %.9s/%.9s", Keymap_hint(COMMAND_NEXT_STEP).text,
                                         Keymap_hint(keys[i].id).text)
                              : Label_of(" %.20s", Keymap_hint(keys[i].id).text);
        const Label meaning = Label_of(" %s ", keys[i].meaning);
        const int width =
            Canvas_text_width(canvas, key.text) + Canvas_text_width(canvas, meaning.text);
        if (!keys[i].applies || width > row.width)
            continue;
        const Rect place = Rect_take_left(&row, width);
        Canvas_text(canvas, Canvas_text(canvas, place.x, place.y, key.text, Style_bold(INK_ACCENT)),
                    place.y, meaning.text, Style_plain(INK_DIM));
        Hotspots_add_button(&shown->hotspots, place, Command_of(keys[i].id));
    }
}

void LessonBox_draw(Canvas *canvas, Rect *rect, const Dashboard *dashboard, const Telling *telling,
                    Shown *shown) {
    static const char *const STAGES[] = {
        [PHASE_ASK] = "Predict", [PHASE_WATCH] = "Watch", [PHASE_TELL] = "Result"};
    const Player *player = &dashboard->player;
    const bool told = player->phase == PHASE_TELL;
    const Rect measure = {0, 0, rect->width - 4, 0};
    const Sentence tell = tell_with_doubt(telling);
    const Rows rows = {rows_of(canvas, measure.width, telling->question.text),
                       told ? draw_outcome(canvas, measure, player, telling)
                            : draw_choices(canvas, measure, player, NULL),
                       told ? rows_of(canvas, measure.width, tell.text) : 0,
                       told ? rows_of(canvas, measure.width, telling->why.text) : 0};
    /* The usual rows are kept when the words need fewer, so that the panes hold still. */
    const int usual = dashboard->view == dashboard->views->of_lesson ? USUAL_ROWS : USUAL_ROWS - 2;
    const Rect box = Rect_take_bottom(
        rect, 2 + Number_clamp(total_of(rows), usual, rect->height - LEAST_ROWS_LEFT - 2));
    const Rect edge = {box.x + 1, box.y + box.height - 1, box.width - 2, 1};
    Page_draw_frame(canvas, box,
                    Sentence_of("%s, step %zu of %zu%s%s", STAGES[player->phase], player->step + 1,
                                player->lesson->count, player->lesson->title.text[0] ? ": " : "",
                                player->lesson->title.text)
                        .text,
                    INK_ACCENT);
    if (telling->left_behind.text[0]) {
        const Label warning =
            Label_of(" The lesson has %.30s; %.9s goes back ", telling->left_behind.text,
                     Keymap_hint(COMMAND_STEP_BACK).text);
        Canvas_text(canvas, box.x + box.width - 1 - Canvas_text_width(canvas, warning.text), box.y,
                    warning.text, Style_selected(INK_WARNING));
    }
    /* A click beside a choice must not give the answer away. */
    if (player->phase != PHASE_ASK || Player_step(player)->choice_count == 0)
        Hotspots_add_button(&shown->hotspots, box, Command_of(COMMAND_NEXT_STEP));
    const bool on_edge = News_draw_in_row(canvas, edge, dashboard, shown);
    if (!on_edge && !Dashboard_is_typing(dashboard))
        draw_keys(canvas, edge, dashboard, shown);
    if (on_edge || !News_draw(canvas, Rect_inset(box, 2, 1), dashboard))
        draw_words(canvas, Rect_inset(box, 2, 1), player, telling, rows, tell.text, shown);
}
