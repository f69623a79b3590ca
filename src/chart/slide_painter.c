#include "matchtop/chart/slide_painter.h"

#include <math.h>
#include <string.h>

#include "matchtop/base/memory.h"

typedef struct {
    double width, height, margin;
    double sizes[VOICE_COUNT];
    double chart_zoom; /* charts are drawn for reading up close, and enlarged by this */
    double tallest_chart;
    bool stacks; /* its charts, which otherwise stand side by side */
} Layout;

static const Layout LAYOUTS[] = {
    [SHAPE_SLIDE] = {960, 540, 32, {28, 20, 18, 14.5, 14}, 1.55, 540, false},
    [SHAPE_SHEET] = {595, 842, 56, {16, 13, 12, 10, 9.5}, 1, 330, true},
};

Box SlidePainter_page(Shape shape) {
    return (Box){0, 0, LAYOUTS[shape].width, LAYOUTS[shape].height};
}

/* How many bytes go into the next line: whole words, unless the first is too wide by itself. */
static size_t line_length(const Painter *painter, const char *text, Font font, double width) {
    size_t at_space = 0;
    for (const char *cursor = text; *cursor;) {
        const size_t before = (size_t)(cursor - text);
        at_space = Text_may_break_at(text, before) ? before : at_space;
        Text_next(&cursor);
        if (before > 0 &&
            Painter_text(painter, 0, NAN, Sentence_of("%.*s", (int)(cursor - text), text).text,
                         font) > width)
            return at_space > 0 ? at_space : before;
    }
    return strlen(text);
}

static void draw_row(const Painter *painter, Box box, const Paragraph *row, Font font) {
    static const struct {
        double place, anchor;
    } COLUMNS[] = {{0, 0}, {0.62, 1}, {0.74, 1}, {0.78, 0}};
    Sentence cells = row->text;
    char *rest = cells.text;
    for (size_t i = 0; i < COUNT_OF(COLUMNS) && rest; i++) {
        font.anchor = COLUMNS[i].anchor;
        Painter_text(painter, box.x + COLUMNS[i].place * box.width, box.y + font.size,
                     Text_split(&rest, "\t"), font);
    }
}

/* Returns the height that they take. With box.y NAN it only measures. */
static double draw_words(const Painter *painter, const Layout *layout, Box box,
                         const Paragraph *paragraphs, size_t count) {
    double height = 0;
    for (size_t i = 0; i < count; i++) {
        const Paragraph *paragraph = &paragraphs[i];
        const Font font = {layout->sizes[paragraph->voice], paragraph->voice <= VOICE_STRONG,
                           paragraph->ink, 0, 0};
        if (paragraph->voice == VOICE_ROW) {
            draw_row(painter, (Box){box.x, box.y + height, box.width, 0}, paragraph, font);
            height += 1.34 * font.size;
            continue;
        }
        for (const char *text = paragraph->text.text; *text; text += strspn(text, " ")) {
            const size_t length = line_length(painter, text, font, box.width);
            Painter_text(painter, box.x, box.y + height + font.size,
                         Sentence_of("%.*s", (int)length, text).text, font);
            height += 1.25 * font.size;
            text += length;
        }
        height += 0.45 * font.size;
    }
    return height;
}

static void draw_charts(const Painter *painter, const Layout *layout, Box box,
                        const Figure *figure) {
    enum { GAP = 16 };
    const double count = (double)figure->count;
    const double width = (box.width / layout->chart_zoom + GAP) / (layout->stacks ? 1 : count);
    const double height = box.height / layout->chart_zoom / (layout->stacks ? count : 1);
    cairo_save(painter->cairo);
    cairo_translate(painter->cairo, box.x, box.y);
    cairo_scale(painter->cairo, layout->chart_zoom, layout->chart_zoom);
    for (size_t i = 0; i < figure->count; i++)
        Painter_chart(painter, figure->charts[i],
                      (Box){layout->stacks ? 0 : width * (double)i,
                            layout->stacks ? height * (double)i : 0, width - GAP, height});
    cairo_restore(painter->cairo);
}

void SlidePainter_slide(const Painter *painter, const Slide *slide, Shape shape) {
    const Layout *layout = &LAYOUTS[shape];
    const double gap = layout->sizes[VOICE_SMALL];
    const double foot = layout->height - layout->margin / 2;
    const size_t below = slide->paragraph_count - slide->above;
    const Paragraph *lower = below ? slide->paragraphs + slide->above : NULL;
    Box box = {layout->margin, layout->margin * 0.7, layout->width - 2 * layout->margin, 0};
    box.y += draw_words(painter, layout, box, slide->paragraphs, slide->above);
    if (slide->figure.count > 0) {
        const double words =
            draw_words(painter, layout, (Box){box.x, NAN, box.width, 0}, lower, below);
        box.height = fmax(100, fmin(layout->tallest_chart * (double)slide->figure.count,
                                    foot - 2 * gap - words - box.y));
        draw_charts(painter, layout, box, &slide->figure);
        box.y += box.height + gap;
    }
    draw_words(painter, layout, box, lower, below);
    Painter_text(painter, box.x, foot, slide->foot.text,
                 (Font){0.85 * gap, false, INK_DIM, 0, box.width});
}
