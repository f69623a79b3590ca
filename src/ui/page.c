#include "matchtop/ui/page.h"

#include "matchtop/base/number.h"
#include "matchtop/chart/legend.h"
#include "matchtop/chart/plot.h"

static void (*const VIEWS[VIEW_COUNT])(Page *, const Dashboard *) = {
    View_live, View_compare, View_converge, View_market, View_what_if, View_pool};

void Page_compose(Page *page, const Dashboard *dashboard) {
    VIEWS[dashboard->view](page, dashboard);
}

Pane *Page_add(Page *page, Rect rect, Ink ink) {
    Pane *pane = &page->panes[page->count];
    *pane = (Pane){.rect = page->count++ == page->zoom ? page->body : rect, .ink = ink};
    return pane;
}

Pane *Page_add_text(Page *page, Rect rect, Label title, PanePainter paint) {
    Pane *pane = Page_add(page, rect, INK_TEXT);
    pane->title = title;
    pane->paint = paint;
    return pane;
}

int Page_draw_frame(Canvas *canvas, Rect rect, const char *title, Ink ink) {
    Canvas_frame(canvas, rect, Style_plain(INK_FRAME));
    return Canvas_text_within(canvas, rect.x + 1, rect.y, rect.width - 2,
                              Sentence_of(" %s ", title).text, Style_bold(ink));
}

/* The legend goes on the frame if it fits, and the note beside it; what does not fit goes inside.
 */
static void draw_chart(Canvas *canvas, const Pane *pane, int title_end, Rect inside) {
    const Chart *chart = pane->chart;
    int room = pane->rect.x + pane->rect.width - 2 - title_end;
    const int legend = Legend_width(canvas, chart, canvas->width);
    const int note = Canvas_text_width(canvas, chart->note.text);
    const bool legend_on_frame = legend + 2 <= room;
    if (legend_on_frame && legend > 0) {
        room -= legend + 2;
        Canvas_fill(canvas, (Rect){title_end + room, pane->rect.y, legend + 2, 1}, ' ',
                    Style_plain(INK_TEXT));
        Legend_draw(canvas, (Rect){title_end + room + 1, pane->rect.y, legend, 1}, chart);
    }
    if (note > 0 && note + 3 <= room)
        Canvas_text(canvas, title_end + 1, pane->rect.y, Sentence_of(" %s ", chart->note.text).text,
                    Style_plain(INK_TEXT));
    else if (note > 0)
        Canvas_text_within(canvas, inside.x + 1, Rect_take_top(&inside, 1).y, inside.width - 1,
                           chart->note.text, Style_plain(INK_TEXT));
    if (!legend_on_frame && inside.height >= 5) {
        const Rect strip = {inside.x + 1, inside.y, inside.width - 1, inside.height >= 6 ? 2 : 1};
        Rect_take_top(&inside, Number_min(strip.height, Legend_draw(canvas, strip, chart)));
    }
    Plot_draw(canvas, (PlotPlace){inside, 0, true}, chart);
}

static Label title_of(const Canvas *canvas, const Pane *pane) {
    if (pane->title.text[0] || !pane->chart)
        return pane->title;
    const Label with_unit =
        Label_of("%.60s (%.30s)", pane->chart->title.text, pane->chart->y.title.text);
    return Canvas_text_width(canvas, with_unit.text) + 4 <= pane->rect.width ? with_unit
                                                                             : pane->chart->title;
}

static void draw_pane(Canvas *canvas, const Pane *pane, const Dashboard *dashboard) {
    const Rect outer = Canvas_clip(canvas, pane->rect);
    const int title_end =
        Page_draw_frame(canvas, pane->rect, title_of(canvas, pane).text, pane->ink);
    Rect inside = Rect_inset(pane->rect, 1, 1);
    if (pane->paint) {
        const Rect part =
            Rect_inset(pane->chart ? Rect_take_left(&inside, pane->side) : inside, 1, 0);
        const Rect framed = Canvas_clip(canvas, part);
        pane->paint(canvas, part, dashboard, pane);
        canvas->clip = framed;
    }
    if (pane->chart)
        draw_chart(canvas, pane, title_end, inside);
    canvas->clip = outer;
}

void Page_draw(const Page *page, const Dashboard *dashboard, Canvas *canvas, Shown *shown) {
    const bool zoomed = page->zoom != NO_ZOOM && page->zoom < page->count;
    shown->panes = page->count;
    for (int i = 0; i < page->count; i++) {
        if (zoomed && i != page->zoom)
            continue;
        draw_pane(canvas, &page->panes[i], dashboard);
        Shown_add(shown, page->panes[i].rect,
                  dashboard->view == VIEW_WHAT_IF ? HOTSPOT_CURVE : HOTSPOT_PANE, i);
    }
}
