/* A view's panes. A view only lays them out and says what is in them. */
#ifndef MATCHTOP_UI_DRAW_PAGE_H
#define MATCHTOP_UI_DRAW_PAGE_H

#include "matchtop/chart/chart.h"
#include "matchtop/ui/state/dashboard.h"

#define MOST_PANES 16
#define MOST_REMARKS 4

typedef struct Pane Pane;

typedef void (*PanePainter)(Canvas *canvas, Rect rect, const Dashboard *dashboard,
                            const Pane *pane);

struct Pane {
    Rect rect;   /* empty for one that only a zoom shows */
    Label title; /* the chart's own, if empty */
    Label note;  /* beside the title, for a pane without a chart */
    Ink ink;
    const Chart *chart;
    PanePainter paint; /* for a pane without a chart */
    void (*add_buttons)(const Canvas *canvas, Rect rect, const Dashboard *dashboard,
                        Hotspots *hotspots); /* may be NULL */
    bool paints_frame;                       /* `paint` gets the frame's top and bottom rows too */
    bool open_below;                         /* the next pane's frame closes it */
    bool stacked;                            /* it shares the x axis at the foot of its column */
    Type type;                               /* whom it is about, and what, where that matters */
    Measure measure;
    const Headline *headline; /* for a pane that must show what it quotes */
};

/* One line in place of a pane that has nothing to show. */
typedef struct {
    Rect rect;
    Ink ink;
    Label subject, text;
} Remark;

struct Page {
    Rect body;
    int zoom;
    const Headline *headline;
    bool for_export; /* wants every chart, and the figures of its tables as charts too */
    Pane panes[MOST_PANES];
    int count;
    Remark remarks[MOST_REMARKS];
    int remark_count;
    Figure figure; /* owns the charts */
};

/* A zoomed pane gets the whole body, whatever `rect` says. */
Pane *Page_add(Page *page, Rect rect, Ink ink);
Pane *Page_add_text(Page *page, Rect rect, Label title, PanePainter paint);
/* Takes its row off the bottom of *rect. */
void Page_add_remark(Page *page, Rect *rect, Ink ink, Label subject, Label text);
/* The figure is the caller's to free. */
void Page_compose(Page *page, const Dashboard *dashboard);
void Page_draw(const Page *page, const Dashboard *dashboard, Canvas *canvas, Shown *shown);
/* A frame with a title; returns the column after the title. */
int Page_draw_frame(Canvas *canvas, Rect rect, const char *title, Ink ink);

#endif
