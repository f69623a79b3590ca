/* What goes under run's table when it has several markets: their differences, and the answers. */
#ifndef MATCHTOP_CLI_COMPARISON_H
#define MATCHTOP_CLI_COMPARISON_H

#include "matchtop/experiment/run.h"
#include "matchtop/report/report.h"

void Comparison_add(Report *report, const Scenario *scenario, const RunResult *result);

#endif
