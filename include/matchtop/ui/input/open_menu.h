/* What the commands that open a market do, and the keys within their menu. */
#ifndef MATCHTOP_UI_INPUT_OPEN_MENU_H
#define MATCHTOP_UI_INPUT_OPEN_MENU_H

#include "matchtop/ui/state/dashboard.h"
#include "matchtop/ui/terminal/keys.h"

void OpenMenu_show(Dashboard *dashboard, int unused);
/* Goes into a folder, or asks for a market to be read. */
void OpenMenu_choose(Dashboard *dashboard, int row);
/* `scroll` is how many rows the key moves by, and `click` what the mouse is on. */
void OpenMenu_handle(Dashboard *dashboard, Key key, int scroll, Command click);
void OpenMenu_show_notices(Dashboard *dashboard, int unused);

#endif
