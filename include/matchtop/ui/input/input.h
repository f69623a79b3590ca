/* Sends a key or a click to the prompt, the menu, the help or its command. */
#ifndef MATCHTOP_UI_INPUT_INPUT_H
#define MATCHTOP_UI_INPUT_INPUT_H

#include "matchtop/ui/state/dashboard.h"
#include "matchtop/ui/terminal/keys.h"

void Input_handle(Dashboard *dashboard, Input input);

/* Handles the keys that have waited, unless the dashboard is still busy. */
void Input_resume(Dashboard *dashboard);

#endif
