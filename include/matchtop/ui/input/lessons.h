/* Lessons in the dashboard. */
#ifndef MATCHTOP_UI_INPUT_LESSONS_H
#define MATCHTOP_UI_INPUT_LESSONS_H

#include "matchtop/ui/state/dashboard.h"

Stage Lessons_stage(const Views *views);
void Lessons_open(Dashboard *dashboard, const char *name);

#endif
