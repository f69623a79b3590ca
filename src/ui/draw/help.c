#include "matchtop/ui/draw/help.h"

#include "matchtop/base/memory.h"
#include "matchtop/base/number.h"
#include "matchtop/ui/draw/key_row.h"
#include "matchtop/ui/draw/page.h"
#include "matchtop/ui/input/keymap.h"

enum { TERM_WIDTH = 10 };

typedef struct {
    const char *term;
    Ink ink;
    const char *meaning;
} Definition;

static const Definition MARKET[] = {
    {"agent", INK_TEXT, "a patient with a donor who does not suit them; two agents swap"},
    {"H", INK_HARD, "hard to match: never compatible with another H"},
    {"E", INK_EASY, "easy to match: may be compatible with anyone"},
    {"critical", INK_TEXT, "out of time; an agent who is not matched by then perishes"},
    {"greedy", INK_GREEDY, "match on arrival: with an H if possible, else with an E"},
    {"batching", INK_BATCHING, "every T days, match as many as possible, H first"},
    {"patient", INK_PATIENT, "match only on turning critical, again with an H if possible"},
};

static const Definition EXCHANGES[] = {
    {"cycle", INK_TEXT,
     "each donor gives to the next pair's patient; it goes ahead whole or not at all"},
    {"altruist", INK_TEXT, "a donor without a patient, A; counted in no figure"},
    {"chain", INK_TEXT,
     "an altruist gives, and each pair gives on; it goes ahead up to its first failure"},
    {"bridge", INK_TEXT, "a chain's last donor, B, who stays to start another"},
    {"offer", INK_TEXT,
     "an exchange that is yet to be tested; its agents are held, and count as waiting"},
};

static const Definition FIGURES[] = {
    {"pool", INK_TEXT, "those waiting"},
    {"matched", INK_TEXT, "the match rate: of those who left, the share who were matched"},
    {"wait", INK_TEXT, "days from arriving to leaving, matched or not"},
    {"matching", INK_TEXT, "the matching time: the wait of the matched alone"},
    {"a year", INK_TEXT, "a matched agent is one transplant; a year in the pool is a patient-year"},
    {"runs", INK_TEXT, "the market is played many times over; a figure is the mean of the runs"},
    {"band", INK_TEXT, "where 95% of runs lie; the line in it is the one run of the seed"},
    {"faint", INK_TEXT,
     "a thin, faint line is the same agents in a future that was rewound or left"},
    {"±", INK_TEXT, "a 95% interval; a gap that lies within it is drawn faint"},
    {"for now", INK_TEXT, "the market is still moving, so the figure will not last"},
    {"steady", INK_TEXT, "it has forgotten its start and the last change"},
    {"exact", INK_TEXT, "the long-run value of this very market, drawn dotted"},
    {"limit", INK_TEXT, "the value in a very large market"},
    {"bound", INK_TEXT,
     "the best that batching can do, give or take the ±; s is the share of arrivals who reach a "
     "batch"},
    {"CDF", INK_TEXT, "the share who have left within so many days"},
    {"SMM", INK_TEXT, "the share of a static pool that a maximum matching covers"},
    {"FWP", INK_TEXT, "the share of it that has no compatible partner"},
    {"PRA", INK_TEXT, "the chance that a blood-compatible donor still fails"},
    {"over", INK_TEXT, "over-demanded pairs, such as an A patient with an O donor"},
};

static void define(Canvas *canvas, Rect *rest, Definition definition) {
    Canvas_text(canvas, rest->x, rest->y, definition.term, Style_bold(definition.ink));
    rest->y +=
        Canvas_paragraph(canvas, (Rect){rest->x + TERM_WIDTH, rest->y, rest->width - TERM_WIDTH, 9},
                         definition.meaning, Style_plain(INK_TEXT));
}

static void list_market(Canvas *canvas, Rect *rest) {
    for (size_t i = 0; i < COUNT_OF(MARKET); i++)
        define(canvas, rest, MARKET[i]);
    rest->y++;
    for (Param param = 0; param < PARAM_POLICY; param++)
        define(canvas, rest, (Definition){PARAMS[param].symbol, INK_TEXT, PARAMS[param].help});
    rest->y++;
}

static void list_figures(Canvas *canvas, Rect *rest) {
    for (size_t i = 0; i < COUNT_OF(FIGURES); i++)
        define(canvas, rest, FIGURES[i]);
    rest->y++;
    for (size_t i = 0; i < COUNT_OF(EXCHANGES); i++)
        define(canvas, rest, EXCHANGES[i]);
}

static void list_keys(Canvas *canvas, Rect *rest, const Views *views, Hotspots *hotspots) {
    KeyLines lines;
    Keymap_list(views, &lines);
    for (const KeyLine *line = lines.items; line < lines.items + lines.count; line++) {
        if (Rect_contains(canvas->clip, rest->x, rest->y))
            KeyRow_add_buttons(canvas, (Rect){rest->x, rest->y, rest->width, 1}, line, hotspots);
        define(canvas, rest, (Definition){line->keys.text, INK_ACCENT, line->help.text});
    }
    define(
        canvas, rest,
        (Definition){"mouse", INK_ACCENT,
                     "click a view, policy, parameter, pane, day or key; the wheel steps a value"});
    rest->y++;
}

void Help_draw(Canvas *canvas, Rect rect, const Dashboard *dashboard, Shown *shown) {
    const int scroll = dashboard->help_scroll;
    const Rect inside = Rect_inset(rect, 2, 1);
    const bool two_columns = inside.width >= 140;
    Rect left = {inside.x, inside.y - scroll, two_columns ? inside.width / 2 + 6 : inside.width, 0};
    Rect right = {left.x + left.width + 2, left.y, inside.width - left.width - 2, 0};
    const Rect outer = Canvas_clip(canvas, inside);
    list_market(canvas, &left);
    list_keys(canvas, two_columns ? &right : &left, dashboard->views, &shown->hotspots);
    list_figures(canvas, &left);
    canvas->clip = outer;
    shown->help_overflow =
        Number_max(0, Number_max(left.y, right.y) + scroll - inside.y - inside.height);
    Page_draw_frame(canvas, rect,
                    scroll < shown->help_overflow
                        ? "Help: Space or ↓ for the keys and more, Esc to close"
                        : "Help: Esc to close",
                    INK_ACCENT);
    /* Whether the font has them cannot be asked. */
    if (!canvas->ascii && canvas->drawing == DRAWING_BRAILLE)
        Canvas_text(
            canvas, rect.x + 1, rect.y + rect.height - 1,
            Label_of(" Boxes here, not dots? ⡠⠔⠊⣿ Close this, and %.9s draws charts in blocks. ",
                     Keymap_hint(COMMAND_NEXT_CHARTS).text)
                .text,
            Style_plain(INK_TEXT));
}
