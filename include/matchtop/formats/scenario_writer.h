/* A live run as a scenario file; see matchtop(5). */
#ifndef MATCHTOP_FORMATS_SCENARIO_WRITER_H
#define MATCHTOP_FORMATS_SCENARIO_WRITER_H

#include <stdio.h>

#include "matchtop/live/script.h"

/* It ends on `day`. Its version is the oldest that holds it. */
void ScenarioWriter_write(const Script *script, double day, FILE *stream);

#endif
