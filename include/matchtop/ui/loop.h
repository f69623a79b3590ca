/* The libuv loop: ticks the simulation, reads keys and signals, and paints. */
#ifndef MATCHTOP_UI_LOOP_H
#define MATCHTOP_UI_LOOP_H

#include "matchtop/ui/state/dashboard.h"
#include "matchtop/ui/terminal/terminal.h"

bool Loop_run(Dashboard *dashboard, TerminalOptions options, Error *error);

#endif
