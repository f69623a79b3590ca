/* A step's words: the question, the choices, and then the outcome and why. */
#ifndef MATCHTOP_UI_DRAW_LESSON_BOX_H
#define MATCHTOP_UI_DRAW_LESSON_BOX_H

#include "matchtop/ui/state/dashboard.h"

/* Takes its rows off the bottom of *rect. Its lower edge has the keys. */
void LessonBox_draw(Canvas *canvas, Rect *rect, const Dashboard *dashboard, const Telling *telling,
                    Shown *shown);

#endif
