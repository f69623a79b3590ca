/* A simulation that is watched as it runs: one live market whose policy can change, beside one
 * market for each policy, with their recent past and the window that their figures cover. */
#ifndef MATCHTOP_STUDY_MONITOR_H
#define MATCHTOP_STUDY_MONITOR_H

#include "matchtop/stats/frequencies.h"
#include "matchtop/study/record.h"

#define MONITOR_SAMPLES 1024
#define MONITOR_SAMPLES_PER_SOJOURN 64
#define MONITOR_CHECKPOINTS 8

/* All that is needed to measure from a moment on. */
typedef struct {
    Snapshot snapshot;
    Waits waits[MOST_MARKETS];
} Checkpoint;

typedef struct {
    Params start;
    uint64_t seed;
    Changes changes;
    Simulation simulation;
    Snapshot samples[MONITOR_SAMPLES];
    uint64_t sample_count;
    double next_sample_day;
    size_t changes_seen;
    Record record;                              /* from the last change */
    double steady_day;                          /* NAN while warming up */
    Checkpoint candidates[MONITOR_CHECKPOINTS]; /* for the end of the warm-up */
    uint64_t candidate_count;
    Checkpoint from; /* where the measured window starts */
    double zero_day;
    Frequencies sizes[TYPE_COUNT];      /* of the live pool, in the window */
    Ledger *pairs_before[POLICY_COUNT]; /* at the window's start or soon after */
} Monitor;

Monitor *Monitor_new(const Scenario *scenario);
void Monitor_free(Monitor *monitor);
/* As Simulation_advance. With `stop_when_steady`, it also stops, returning true, on becoming so. */
bool Monitor_advance(Monitor *monitor, double day, bool stop_when_steady, Budget *budget);
/* Schedules a change for the earliest moment that a replay can hit exactly. */
bool Monitor_change(Monitor *monitor, Param param, double value, Error *error);
/* That moment. */
double Monitor_change_day(const Monitor *monitor);
/* The parameters once the changes up to that moment are made. */
Params Monitor_params(const Monitor *monitor);
/* Starts the measured window now. */
void Monitor_zero(Monitor *monitor);
bool Monitor_is_steady(const Monitor *monitor);
/* 0 is the latest; NULL past the oldest kept. */
const Snapshot *Monitor_sample(const Monitor *monitor, size_t age);

#endif
