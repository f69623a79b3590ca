/* Who is in a live run, and how each pair of its pool has fared. */
#ifndef MATCHTOP_LIVE_POPULATION_H
#define MATCHTOP_LIVE_POPULATION_H

#include "matchtop/live/live_run.h"

/* In the leading run, which the time charts follow. */
double Population_waiting(const LiveRun *live, Group group);
/* Whether any arrive, or any still wait in the live market. */
bool Population_has(const LiveRun *live, Type type);
/* Whom the large figures are about: H, unless none arrive. */
Type Population_main_type(const LiveRun *live);

#endif
