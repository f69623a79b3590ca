/* A view's panes. A view only lays them out and says what is in them. */
#ifndef MATCHTOP_UI_PAGE_H
#define MATCHTOP_UI_PAGE_H

#include "matchtop/chart/chart.h"
#include "matchtop/ui/dashboard.h"

#define MOST_PANES 16

typedef struct Pane Pane;

typedef void (*PanePainter)(Canvas *canvas, Rect rect, const Dashboard *dashboard,
                            const Pane *pane);

struct Pane {
    Rect rect;
    Label title; /* the chart's own, if empty */
    Ink ink;
    const Chart *chart;
    PanePainter paint; /* the whole inside, or with a chart the `side` columns left of it */
    int side;
    Type type; /* whom it is about, where that matters */
};

typedef struct {
    Rect body;
    int zoom;
    bool for_export; /* wants the figures of its tables as charts too */
    Pane panes[MOST_PANES];
    int count;
    Figure figure; /* owns the charts */
} Page;

/* A zoomed pane gets the whole body, whatever `rect` says. */
Pane *Page_add(Page *page, Rect rect, Ink ink);
Pane *Page_add_text(Page *page, Rect rect, Label title, PanePainter paint);
/* The figure is the caller's to free. */
void Page_compose(Page *page, const Dashboard *dashboard);
void Page_draw(const Page *page, const Dashboard *dashboard, Canvas *canvas, Shown *shown);
/* A frame with a title; returns the column after the title. */
int Page_draw_frame(Canvas *canvas, Rect rect, const char *title, Ink ink);

void View_live(Page *page, const Dashboard *dashboard);
void View_compare(Page *page, const Dashboard *dashboard);
void View_converge(Page *page, const Dashboard *dashboard);
void View_market(Page *page, const Dashboard *dashboard);
void View_what_if(Page *page, const Dashboard *dashboard);
void View_pool(Page *page, const Dashboard *dashboard);

#endif
