/* Lessons in the dashboard. */
#ifndef MATCHTOP_UI_INPUT_LESSONS_H
#define MATCHTOP_UI_INPUT_LESSONS_H

#include "matchtop/ui/state/dashboard.h"

Stage Lessons_stage(const Views *views);
/* The rows of the menu: the built-in lessons, then "none". */
int Lessons_menu_size(void);

/* What the commands do. */
void Lessons_open_menu(Dashboard *dashboard, int unused);
void Lessons_open(Dashboard *dashboard, int row);
void Lessons_next_step(Dashboard *dashboard, int unused);

#endif
