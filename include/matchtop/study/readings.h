/* What can be read off a monitor besides its gauges. */
#ifndef MATCHTOP_STUDY_READINGS_H
#define MATCHTOP_STUDY_READINGS_H

#include "matchtop/study/monitor.h"

/* In the leading run, which the time charts follow. */
double Readings_waiting(const Monitor *monitor, Group group);
Ledger Readings_pair(const Monitor *monitor, Policy policy, uint32_t pair);
/* Whether any arrive, or any still wait in the live market. */
bool Readings_has(const Monitor *monitor, Type type);
/* Whom the large figures are about: H, unless none arrive. */
Type Readings_main_type(const Monitor *monitor);

#endif
