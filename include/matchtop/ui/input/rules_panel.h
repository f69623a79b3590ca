/* The keys of the panel that holds the rules of exchange. */
#ifndef MATCHTOP_UI_INPUT_RULES_PANEL_H
#define MATCHTOP_UI_INPUT_RULES_PANEL_H

#include "matchtop/ui/state/dashboard.h"
#include "matchtop/ui/terminal/keys.h"

void RulesPanel_toggle(Dashboard *dashboard, int unused);
/* False for a key that does there what it does anywhere. */
bool RulesPanel_handle(Dashboard *dashboard, Key key);

#endif
