/* Lessons in the dashboard. */
#ifndef MATCHTOP_UI_INPUT_LESSONS_H
#define MATCHTOP_UI_INPUT_LESSONS_H

#include "matchtop/ui/state/dashboard.h"

Stage Lessons_stage(const Views *views);
/* The rows of the menu: the built-in lessons, then "none". */
int Lessons_menu_size(void);
/* The key of a row, or a space: 1 to 8 for the first lessons, and 9 for none. */
char Lessons_key(int row);

/* What the commands do. */
void Lessons_open_menu(Dashboard *dashboard, int unused);
void Lessons_open(Dashboard *dashboard, int row);
void Lessons_step_on(Dashboard *dashboard, int unused);
/* The same, or without a lesson, the menu. */
void Lessons_next_step(Dashboard *dashboard, int unused);
void Lessons_step_back(Dashboard *dashboard, int unused);
bool Lessons_takes_guesses(const Dashboard *dashboard);
/* Counting from 1. The same choice again unmarks it. */
void Lessons_guess(Dashboard *dashboard, int choice);

#endif
