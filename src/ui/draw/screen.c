#include "matchtop/ui/draw/screen.h"

#include <math.h>

#include "matchtop/base/number.h"
#include "matchtop/figures/marks.h"
#include "matchtop/live/population.h"
#include "matchtop/ui/draw/footer.h"
#include "matchtop/ui/draw/header.h"
#include "matchtop/ui/draw/help.h"
#include "matchtop/ui/draw/lesson_menu.h"
#include "matchtop/ui/draw/notices.h"
#include "matchtop/ui/draw/open_box.h"
#include "matchtop/ui/draw/page.h"
#include "matchtop/ui/input/keymap.h"

static void draw_reduced(Canvas *canvas, Rect rect, const Dashboard *dashboard) {
    const LiveRun *live = dashboard->live;
    const Label need = Label_of("Needs %dx%d; this is %dx%d.", SCREEN_LEAST_WIDTH,
                                SCREEN_LEAST_HEIGHT, rect.width, rect.height);
    Rect_take_top(&rect, Canvas_paragraph(canvas, rect, need.text, Style_bold(INK_WARNING)));
    Rect_take_top(&rect, Canvas_paragraph(canvas, rect,
                                          Sentence_of("matchtop: %s, day %s. %s quits.",
                                                      Policy_name(live->simulation.params.policy),
                                                      Number_day(live->simulation.now).text,
                                                      Keymap_hint(COMMAND_QUIT).text)
                                              .text,
                                          Style_plain(INK_TEXT)));
    for (Type type = 0; type < TYPE_COUNT; type++)
        Rect_take_top(&rect,
                      Canvas_paragraph(
                          canvas, rect,
                          Sentence_of("%s: %s waiting", Type_name(type),
                                      Number_grouped(Population_waiting(live, (Group)type), 0).text)
                              .text,
                          Style_bold(Type_ink(type))));
    Canvas_paragraph(canvas, rect, dashboard->view->headline(dashboard).sentence.text,
                     Style_plain(INK_TEXT));
}

void Screen_draw(Canvas *canvas, const Dashboard *dashboard, Shown *shown) {
    Rect rect = {0, 0, canvas->width, canvas->height};
    shown->hotspots.count = 0;
    if (rect.width < SCREEN_LEAST_WIDTH || rect.height < SCREEN_LEAST_HEIGHT) {
        draw_reduced(canvas, rect, dashboard);
        return;
    }
    Header_draw(canvas, Rect_take_top(&rect, HEADER_ROWS), dashboard, shown);
    const Headline headline = dashboard->view->headline(dashboard);
    Footer_draw(canvas, &rect, dashboard, &headline, shown);
    if (dashboard->mode == MODE_HELP || dashboard->mode == MODE_NOTICES) {
        (dashboard->mode == MODE_HELP ? Help_draw : Notices_draw)(canvas, rect, dashboard, shown);
        return;
    }
    Page page = {.body = rect, .zoom = dashboard->zoom, .headline = &headline};
    Page_compose(&page, dashboard);
    Page_draw(&page, dashboard, canvas, shown);
    Figure_free(&page.figure);
    if (dashboard->mode == MODE_LESSONS)
        LessonMenu_draw(canvas, rect, dashboard, shown);
    if (dashboard->mode == MODE_OPEN)
        OpenBox_draw(canvas, rect, dashboard, shown);
}
