/* What the commands that pick, step and type a parameter do. */
#ifndef MATCHTOP_UI_INPUT_PARAMETERS_H
#define MATCHTOP_UI_INPUT_PARAMETERS_H

#include "matchtop/ui/state/dashboard.h"

/* `step` is -1 or 1. */
void Parameters_pick_next(Dashboard *dashboard, int step);
/* Picks a Param, or goes on to type its value if it is picked already. */
void Parameters_pick(Dashboard *dashboard, int param);
/* These take a Param. m stands for a pool's arrival rate. */
void Parameters_step_down(Dashboard *dashboard, int param);
void Parameters_step_up(Dashboard *dashboard, int param);
void Parameters_step_picked(Dashboard *dashboard, int step);
/* Opens the prompt, or adopts the value under the cursor of the curves. */
void Parameters_type(Dashboard *dashboard, int unused);
void Parameters_move_cursor(Dashboard *dashboard, int step);

#endif
