/* One frame of the dashboard without a terminal, the same for the same seed. */
#ifndef MATCHTOP_UI_SNAPSHOT_H
#define MATCHTOP_UI_SNAPSHOT_H

#include <stdio.h>

#include "matchtop/ui/state/dashboard.h"

/* Plays to that day and pauses, and waits for all that the view would work out in the background.
 */
bool Snapshot_prepare(Dashboard *dashboard, double day, Error *error);
/* Only the waiting. */
bool Snapshot_finish_errands(Dashboard *dashboard, Error *error);
/* A line a row, without colour or trailing blanks. */
void Snapshot_write(const Canvas *canvas, FILE *stream);

#endif
