/* The menu of lessons, over the view. */
#ifndef MATCHTOP_UI_DRAW_LESSON_MENU_H
#define MATCHTOP_UI_DRAW_LESSON_MENU_H

#include "matchtop/ui/state/dashboard.h"

void LessonMenu_draw(Canvas *canvas, Rect rect, const Dashboard *dashboard, Shown *shown);

#endif
