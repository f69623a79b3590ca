#include "matchtop/ui/draw/help.h"

#include <string.h>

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

enum {
    MOST_ENTRIES = COUNT_OF(MARKET) + PARAM_POLICY + COMMAND_COUNT + 1 + COUNT_OF(FIGURES) +
                   COUNT_OF(EXCHANGES)
};

typedef struct {
    Definition definition;
    const char *section;
    const KeyLine *key;  /* NULL unless it can be clicked */
    int rows, column, y; /* the columns count on from page to page */
} Entry;

typedef struct {
    KeyLines keys;
    Entry entries[MOST_ENTRIES];
    size_t count;
} Booklet;

static void add(Booklet *booklet, const char *section, const Definition *definitions,
                size_t count) {
    for (size_t i = 0; i < count; i++)
        booklet->entries[booklet->count++] =
            (Entry){.definition = definitions[i], .section = section};
}

static void gather(Booklet *booklet, const Views *views) {
    static const Definition MOUSE = {
        "mouse", INK_ACCENT,
        "click a view, policy, parameter, pane, day or key; the wheel steps a value"};
    booklet->count = 0;
    add(booklet, "the market", MARKET, COUNT_OF(MARKET));
    for (Param param = 0; param < PARAM_POLICY; param++)
        add(booklet, "the market",
            &(Definition){PARAMS[param].symbol, INK_TEXT, PARAMS[param].help}, 1);
    Keymap_list(views, &booklet->keys);
    for (const KeyLine *line = booklet->keys.items;
         line < booklet->keys.items + booklet->keys.count; line++) {
        add(booklet, "keys", &(Definition){line->keys.text, INK_ACCENT, line->help.text}, 1);
        booklet->entries[booklet->count - 1].key = line;
    }
    add(booklet, "keys", &MOUSE, 1);
    add(booklet, "figures", FIGURES, COUNT_OF(FIGURES));
    add(booklet, "exchanges", EXCHANGES, COUNT_OF(EXCHANGES));
}

static int rows_of_section(const Booklet *booklet, const Entry *first) {
    int rows = 0;
    for (const Entry *entry = first;
         entry < booklet->entries + booklet->count && Text_same(entry->section, first->section);
         entry++)
        rows += entry->rows;
    return rows;
}

/* No entry is split, nor a section that fits a column, and none starts in the last few rows. */
static void lay_out(Booklet *booklet, Canvas *canvas, int width, int height) {
    enum { LEAST_START = 5 };
    const Entry *end = booklet->entries + booklet->count;
    for (Entry *entry = booklet->entries; entry < end; entry++)
        entry->rows = Canvas_paragraph(canvas, (Rect){0, 0, width - TERM_WIDTH, 0},
                                       entry->definition.meaning, Style_plain(INK_TEXT));
    int column = 0;
    int y = 0;
    for (Entry *entry = booklet->entries; entry < end; entry++) {
        int needed = entry->rows;
        if (entry > booklet->entries && !Text_same(entry->section, entry[-1].section)) {
            const int rows = rows_of_section(booklet, entry);
            needed = rows <= height ? rows : LEAST_START;
            y++;
        }
        if (y + needed > height) {
            column++;
            y = 0;
        }
        entry->column = column;
        entry->y = y;
        y += entry->rows;
    }
}

static void draw_entry(Canvas *canvas, Rect rect, const Entry *entry, Hotspots *hotspots) {
    if (entry->key)
        KeyRow_add_buttons(canvas, (Rect){rect.x, rect.y, rect.width, 1}, entry->key, hotspots);
    Canvas_text(canvas, rect.x, rect.y, entry->definition.term, Style_bold(entry->definition.ink));
    Rect_take_left(&rect, TERM_WIDTH);
    Canvas_paragraph(canvas, rect, entry->definition.meaning, Style_plain(INK_TEXT));
}

static Label title_of(const char *sections, int page, int last, const char *next) {
    if (last == 0)
        return Label_of("Help: Esc closes");
    return Label_of("Help: %.36s, %d of %d. %s, Esc closes", sections, page + 1, last + 1,
                    page == last ? "↑ back"
                    : page == 0  ? Label_of("Space for %.12s", next).text
                                 : "Space on, ↑ back");
}

void Help_draw(Canvas *canvas, Rect rect, const Dashboard *dashboard, Shown *shown) {
    enum { GAP = 2, LEAST_COLUMN = 69 };
    const Rect inside = Rect_inset(rect, 2, 1);
    const int columns = inside.width >= 2 * LEAST_COLUMN + GAP ? 2 : 1;
    const int width = (inside.width + GAP) / columns - GAP;
    Booklet booklet;
    gather(&booklet, dashboard->views);
    lay_out(&booklet, canvas, width, inside.height);
    shown->help_overflow = booklet.entries[booklet.count - 1].column / columns;
    const int page = Number_min(dashboard->help_scroll, shown->help_overflow);
    Sentence sections = {""};
    const char *next = "more";
    for (const Entry *entry = booklet.entries; entry < booklet.entries + booklet.count; entry++) {
        if (entry->column / columns > page) {
            next = strstr(sections.text, entry->section) ? next : entry->section;
            break;
        }
        if (entry->column / columns < page)
            continue;
        if (!strstr(sections.text, entry->section))
            Sentence_add(&sections, "%s%s", sections.text[0] ? ", " : "", entry->section);
        draw_entry(canvas,
                   (Rect){inside.x + entry->column % columns * (width + GAP), inside.y + entry->y,
                          width, entry->rows},
                   entry, &shown->hotspots);
    }
    Page_draw_frame(canvas, rect, title_of(sections.text, page, shown->help_overflow, next).text,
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
