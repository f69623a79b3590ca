#include "matchtop/ui/draw/screen.h"

#include <math.h>

#include "matchtop/base/number.h"
#include "matchtop/figures/marks.h"
#include "matchtop/live/population.h"
#include "matchtop/ui/draw/footer.h"
#include "matchtop/ui/draw/header.h"
#include "matchtop/ui/draw/help.h"
#include "matchtop/ui/draw/lesson_box.h"
#include "matchtop/ui/draw/lesson_menu.h"
#include "matchtop/ui/draw/news.h"
#include "matchtop/ui/draw/notices.h"
#include "matchtop/ui/draw/open_box.h"
#include "matchtop/ui/draw/page.h"
#include "matchtop/ui/draw/readings_strip.h"
#include "matchtop/ui/draw/rules_box.h"
#include "matchtop/ui/draw/rules_row.h"
#include "matchtop/ui/input/keymap.h"
#include "matchtop/ui/state/teaching.h"

static Sentence plain_words(const Dashboard *dashboard) {
    if (dashboard->player.phase == PHASE_OVER)
        return dashboard->view->headline(dashboard).sentence;
    Telling telling;
    Teaching_tell(dashboard, &telling);
    return dashboard->player.phase == PHASE_TELL ? telling.tell : telling.question;
}

static void draw_reduced(Canvas *canvas, Rect rect, const Dashboard *dashboard) {
    const LiveRun *live = dashboard->live;
    const bool covered = dashboard->mode != MODE_NORMAL;
    const Label need = Label_of("Needs %dx%d; this is %dx%d.", SCREEN_LEAST_WIDTH,
                                SCREEN_LEAST_HEIGHT, rect.width, rect.height);
    Rect_take_top(&rect, Canvas_paragraph(canvas, rect, need.text, Style_bold(INK_WARNING)));
    Rect_take_top(
        &rect, Canvas_paragraph(canvas, rect,
                                Sentence_of("matchtop: %s, day %s. %s %s.",
                                            Policy_name(live->simulation.params.policy),
                                            Number_day(live->simulation.now).text,
                                            Keymap_hint(covered ? COMMAND_BACK : COMMAND_QUIT).text,
                                            covered ? "closes what is open" : "quits")
                                    .text,
                                Style_plain(INK_TEXT)));
    if (News_draw(canvas, rect, dashboard))
        return;
    for (Type type = 0; type < TYPE_COUNT; type++)
        Rect_take_top(&rect,
                      Canvas_paragraph(
                          canvas, rect,
                          Sentence_of("%s: %s waiting", Type_name(type),
                                      Number_grouped(Population_waiting(live, (Group)type), 0).text)
                              .text,
                          Style_bold(Type_ink(type))));
    Canvas_paragraph(canvas, rect, plain_words(dashboard).text, Style_plain(INK_TEXT));
}

void Screen_draw(Canvas *canvas, const Dashboard *dashboard, Shown *shown) {
    Rect rect = {0, 0, canvas->width, canvas->height};
    shown->hotspots.count = 0;
    if (rect.width < SCREEN_LEAST_WIDTH || rect.height < SCREEN_LEAST_HEIGHT) {
        draw_reduced(canvas, rect, dashboard);
        return;
    }
    const bool teaching = dashboard->player.phase != PHASE_OVER;
    const Headline headline = dashboard->view->headline(dashboard);
    Telling telling;
    if (dashboard->view == dashboard->views->of_lesson)
        Header_draw_brief(canvas, Rect_take_top(&rect, 1), dashboard, shown);
    else
        Header_draw(canvas, Rect_take_top(&rect, HEADER_ROWS), dashboard, shown);
    RulesRow_draw(canvas, &rect, dashboard, shown);
    if (teaching) {
        Teaching_tell(dashboard, &telling);
        LessonBox_draw(canvas, &rect, dashboard, &telling, shown);
    } else {
        Footer_draw(canvas, &rect, dashboard, &headline, shown);
    }
    if (dashboard->mode == MODE_HELP || dashboard->mode == MODE_NOTICES) {
        (dashboard->mode == MODE_HELP ? Help_draw : Notices_draw)(canvas, rect, dashboard, shown);
        return;
    }
    if (teaching)
        ReadingsStrip_draw(canvas, &rect, dashboard, &telling);
    Page page = {.body = rect, .zoom = dashboard->zoom, .headline = &headline};
    Page_compose(&page, dashboard);
    Page_draw(&page, dashboard, canvas, shown);
    Figure_free(&page.figure);
    if (dashboard->shows_rules)
        RulesBox_draw(canvas, rect, dashboard, shown);
    if (dashboard->mode == MODE_LESSONS)
        LessonMenu_draw(canvas, rect, dashboard, shown);
    if (dashboard->mode == MODE_OPEN)
        OpenBox_draw(canvas, rect, dashboard, shown);
}
