/* Snapshots at equal steps from a start. When it is full the step doubles, so its size is fixed. */
#ifndef MATCHTOP_MEASURE_TOTALS_SERIES_H
#define MATCHTOP_MEASURE_TOTALS_SERIES_H

#include "matchtop/simulation/simulation.h"

#define RECORD_MARKS 256

typedef struct {
    Snapshot marks[RECORD_MARKS];
    size_t count;
    double step;
} Record;

void Record_start(Record *record, const Simulation *simulation, double step);
double Record_next_day(const Record *record);
/* Takes a snapshot if one is due, and says whether it did. */
bool Record_update(Record *record, const Simulation *simulation);
/* Cuts one market's window into batches that are long against `memory`. */
void Record_batches(const Record *record, const Snapshot *from, const Snapshot *to, size_t market,
                    double memory, Batches *batches);

#endif
