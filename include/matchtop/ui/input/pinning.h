/* What the commands that add, pick and remove variants do. */
#ifndef MATCHTOP_UI_INPUT_PINNING_H
#define MATCHTOP_UI_INPUT_PINNING_H

#include "matchtop/ui/state/dashboard.h"

void Pinning_pin(Dashboard *dashboard, int unused);
/* Opens the prompt for one, which hands its text to Pinning_add. */
void Pinning_type(Dashboard *dashboard, int unused);
void Pinning_add(Dashboard *dashboard, const char *text);
void Pinning_pick(Dashboard *dashboard, int variant);
/* `step` is -1 or 1. False if no variants are on the screen. */
bool Pinning_move_cursor(Dashboard *dashboard, int step);
/* These act on the variant under the cursor. */
void Pinning_make_baseline(Dashboard *dashboard, int unused);
void Pinning_remove(Dashboard *dashboard, int unused);

#endif
