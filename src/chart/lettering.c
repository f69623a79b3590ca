#include "matchtop/chart/lettering.h"

#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistr.h>

#include "matchtop/base/memory.h"
#include "matchtop/chart/ascii.h"
#include "matchtop/chart/pango.h"

#define FAMILY "sans-serif"

struct Lettering {
    cairo_t *cairo;
    Pango pango;
    PangoFontMap *fonts; /* NULL if there is no Pango */
    PangoFontDescription *font;
    PangoLayout *layout; /* NULL if there is no font at all */
    bool cramped;
    Sentence text;
    Label missing; /* the first few characters that no font has */
};

static void find_fonts(Lettering *lettering) {
    const Pango *pango = &lettering->pango;
    lettering->fonts = pango->pango_cairo_font_map_new();
    lettering->font = pango->pango_font_description_from_string(FAMILY " 10");
    PangoContext *context = pango->pango_font_map_create_context(lettering->fonts);
    /* Unhinted, text is as wide in every format and at every zoom. */
    cairo_font_options_t *options = cairo_font_options_create();
    cairo_font_options_set_hint_metrics(options, CAIRO_HINT_METRICS_OFF);
    cairo_font_options_set_hint_style(options, CAIRO_HINT_STYLE_NONE);
    cairo_font_options_set_antialias(options, CAIRO_ANTIALIAS_GRAY);
    pango->pango_cairo_context_set_font_options(context, options);
    cairo_font_options_destroy(options);
    pango->pango_context_set_round_glyph_positions(context, false);
    PangoFont *usual = pango->pango_context_load_font(context, lettering->font);
    if (usual) {
        lettering->layout = pango->pango_layout_new(context);
        pango->pango_layout_set_auto_dir(lettering->layout, false);
        pango->g_object_unref(usual);
    }
    pango->g_object_unref(context);
}

/* Pango starts threads, each with a heap, and crashes if it cannot. */
static bool has_address_space(void) {
    enum { NEEDED = 384 << 20 };
    void *trial = mmap(NULL, NEEDED, PROT_NONE, MAP_PRIVATE | MAP_ANON, -1, 0);
    return trial != MAP_FAILED && munmap(trial, NEEDED) == 0;
}

Lettering *Lettering_new(cairo_t *cairo) {
    Lettering *lettering = Memory_zeroed(1, sizeof *lettering);
    lettering->cairo = cairo;
    lettering->cramped = !has_address_space();
    if (!lettering->cramped && Pango_load(&lettering->pango))
        find_fonts(lettering);
    return lettering;
}

void Lettering_move(Lettering *lettering, cairo_t *cairo) {
    lettering->cairo = cairo;
}

/* cairo has a font of its own, for ASCII alone. */
static double set_without_fonts(Lettering *lettering, double size, bool bold) {
    const Sentence text = lettering->text;
    cairo_text_extents_t extents;
    lettering->text.text[0] = '\0';
    for (const char *cursor = text.text; *cursor;)
        Sentence_add(&lettering->text, "%s", Ascii_stand_in(Text_next(&cursor)).text);
    cairo_select_font_face(lettering->cairo, "@cairo:", CAIRO_FONT_SLANT_NORMAL,
                           bold ? CAIRO_FONT_WEIGHT_BOLD : CAIRO_FONT_WEIGHT_NORMAL);
    cairo_set_font_size(lettering->cairo, size);
    cairo_text_extents(lettering->cairo, lettering->text.text, &extents);
    return extents.x_advance;
}

double Lettering_set(Lettering *lettering, const char *text, double size, bool bold) {
    lettering->text = Sentence_of("%s", text);
    Text_make_printable(lettering->text.text);
    if (!lettering->layout)
        return set_without_fonts(lettering, size, bold);
    const Pango *pango = &lettering->pango;
    int width = 0;
    pango->pango_font_description_set_absolute_size(lettering->font, size * PANGO_SCALE);
    pango->pango_font_description_set_weight(lettering->font,
                                             bold ? PANGO_WEIGHT_BOLD : PANGO_WEIGHT_NORMAL);
    pango->pango_layout_set_font_description(lettering->layout, lettering->font);
    pango->pango_layout_set_text(lettering->layout, lettering->text.text, -1);
    pango->pango_layout_get_size(lettering->layout, &width, NULL);
    return (double)width / PANGO_SCALE;
}

static void note_missing(Lettering *lettering, const PangoLayoutLine *line) {
    enum { MOST_BYTES = 12 };
    for (const GSList *run = line->runs; run; run = run->next) {
        const PangoGlyphString *glyphs = ((const PangoGlyphItem *)run->data)->glyphs;
        for (int i = 0; i < glyphs->num_glyphs; i++) {
            char character[8] = "";
            if (!(glyphs->glyphs[i].glyph & PANGO_GLYPH_UNKNOWN_FLAG))
                continue;
            u8_uctomb((uint8_t *)character, glyphs->glyphs[i].glyph & ~PANGO_GLYPH_UNKNOWN_FLAG, 4);
            if (strlen(lettering->missing.text) < MOST_BYTES &&
                !strstr(lettering->missing.text, character))
                lettering->missing = Label_of("%.20s%s", lettering->missing.text, character);
        }
    }
}

void Lettering_draw(Lettering *lettering, double x, double y) {
    const Pango *pango = &lettering->pango;
    cairo_move_to(lettering->cairo, x, y);
    if (lettering->layout) {
        PangoLayoutLine *line = pango->pango_layout_get_line_readonly(lettering->layout, 0);
        pango->pango_cairo_show_layout_line(lettering->cairo, line);
        note_missing(lettering, line);
    } else {
        cairo_show_text(lettering->cairo, lettering->text.text);
    }
    cairo_new_path(lettering->cairo);
}

static Sentence notice_of(const Lettering *lettering) {
    if (lettering->cramped)
        return Sentence_of("The limit on memory leaves no room for fonts, so the text in images is "
                           "plain ASCII; see ulimit -v.");
    if (!lettering->fonts)
        return Sentence_of(
            "Pango is missing, so the text in images is plain ASCII; install libpangocairo-1.0-0.");
    if (!lettering->layout)
        return Sentence_of("No font was found, so the text in images is plain ASCII; install one, "
                           "such as fonts-dejavu-core.");
    return lettering->missing.text[0]
               ? Sentence_of("No font has %s, so images show boxes; install one that has, such as "
                             "fonts-noto-core or fonts-noto-cjk.",
                             lettering->missing.text)
               : (Sentence){""};
}

Sentence Lettering_close(Lettering *lettering) {
    const Pango *pango = &lettering->pango;
    const Sentence notice = notice_of(lettering);
    if (lettering->layout)
        pango->g_object_unref(lettering->layout);
    if (lettering->fonts) {
        pango->pango_font_description_free(lettering->font);
        pango->g_object_unref(lettering->fonts);
    }
    free(lettering);
    return notice;
}
