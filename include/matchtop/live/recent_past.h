/* What the time charts draw: recent pool sizes, and the way since the last change. */
#ifndef MATCHTOP_LIVE_RECENT_PAST_H
#define MATCHTOP_LIVE_RECENT_PAST_H

#include "matchtop/live/gauge.h"
#include "matchtop/stats/frequencies.h"

#define RECENT_PAST_SAMPLES 1024
#define COURSE_POINTS 256

/* How many are waiting at one moment. */
typedef struct {
    double day;
    double waiting[MOST_MARKETS][TYPE_COUNT]; /* in the leading run */
    Spread live[TYPE_COUNT];
} Sample;

/* The live market's pool size on a day, and its other measures over the window as it then was. */
typedef struct {
    double from, day;
    Spread of[TYPE_COUNT][MEASURE_COUNT];
} CoursePoint;

/* The sizes that the live pools have had, in all the runs. */
typedef struct {
    double from;
    Frequencies of[TYPE_COUNT];
} SizeCounts;

/* Starts zeroed. */
typedef struct {
    Sample samples[RECENT_PAST_SAMPLES];
    uint64_t sample_count;
    double next_day;
    CoursePoint course[COURSE_POINTS]; /* when full, every other point goes */
    size_t course_count;
    uint64_t course_start, course_stride; /* in samples */
    SizeCounts sizes, newer_sizes; /* the newer replace the older until the market has settled */
} RecentPast;

/* Begins a new course, with a sample at the next update. */
void RecentPast_restart_course(RecentPast *past, double today);
void RecentPast_restart_sizes(RecentPast *past, double today);
/* Takes a sample if one is due. The worlds must have caught up. */
void RecentPast_update(RecentPast *past, const Gauge *gauge, Budget *budget);
Sample RecentPast_now(const Gauge *gauge);
CoursePoint RecentPast_course_now(const Gauge *gauge);
/* 0 is the latest; NULL past the oldest kept. */
const Sample *RecentPast_sample(const RecentPast *past, size_t age);

#endif
