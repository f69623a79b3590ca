#include "matchtop/ui/draw/footer.h"

#include "matchtop/base/number.h"
#include "matchtop/ui/draw/key_row.h"
#include "matchtop/ui/draw/news.h"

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
