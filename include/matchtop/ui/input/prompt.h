/* Typing a line: the selected parameter's value, or a variant. */
#ifndef MATCHTOP_UI_INPUT_PROMPT_H
#define MATCHTOP_UI_INPUT_PROMPT_H

#include "matchtop/ui/state/dashboard.h"
#include "matchtop/ui/terminal/keys.h"

void Prompt_handle(Dashboard *dashboard, Key key);

#endif
