#include "matchtop/live/recent_past.h"

#include <math.h>

enum { SAMPLES_PER_SOJOURN = 64 };

const Sample *RecentPast_sample(const RecentPast *past, size_t age) {
    if (age >= past->sample_count || age >= RECENT_PAST_SAMPLES)
        return NULL;
    return &past->samples[(past->sample_count - 1 - age) % RECENT_PAST_SAMPLES];
}

static Spread live_waiting(const Gauge *gauge, Type type) {
    return (Spread){Totals_waiting(&gauge->worlds->latest[0].markets[gauge->market], (Group)type),
                    Worlds_waiting(gauge->worlds, gauge->runs, gauge->market, type), gauge->runs};
}

Sample RecentPast_now(const Gauge *gauge) {
    const DayTotals *leader = &gauge->worlds->latest[0];
    Sample sample = {.day = leader->day};
    for (Type type = 0; type < TYPE_COUNT; type++) {
        sample.live[type] = live_waiting(gauge, type);
        for (size_t market = 0; market <= gauge->market; market++)
            sample.waiting[market][type] = Totals_waiting(&leader->markets[market], (Group)type);
    }
    return sample;
}

CoursePoint RecentPast_course_now(const Gauge *gauge) {
    CoursePoint point = {.from = Gauge_window(gauge).from, .day = gauge->worlds->latest[0].day};
    for (Type type = 0; type < TYPE_COUNT; type++)
        for (Measure measure = 0; measure < MEASURE_COUNT; measure++)
            point.of[type][measure] = measure == MEASURE_POOL_SIZE
                                          ? live_waiting(gauge, type)
                                          : Gauge_spread(gauge, (Group)type, measure);
    return point;
}

void RecentPast_restart_course(RecentPast *past, double today) {
    past->next_day = today;
    past->course_count = 0;
    past->course_start = past->sample_count;
    past->course_stride = 2;
}

void RecentPast_restart_sizes(RecentPast *past, double today) {
    past->sizes = past->newer_sizes = (SizeCounts){.from = today};
}

static void extend_course(RecentPast *past, const Gauge *gauge) {
    if (past->course_count == COURSE_POINTS) {
        past->course_count /= 2;
        past->course_stride *= 2;
        for (size_t i = 1; i < past->course_count; i++)
            past->course[i] = past->course[2 * i];
    }
    past->course[past->course_count++] = RecentPast_course_now(gauge);
}

static void count_sizes(RecentPast *past, const Gauge *gauge, double d) {
    const Worlds *worlds = gauge->worlds;
    const double today = worlds->latest[0].day;
    if (past->sizes.from < gauge->settle_day && today - past->newer_sizes.from >= d / 4) {
        past->sizes = past->newer_sizes;
        past->newer_sizes = (SizeCounts){.from = today};
    }
    for (size_t run = 0; run < gauge->runs; run++) {
        for (Type type = 0; type < TYPE_COUNT; type++) {
            const double size =
                Totals_waiting(&worlds->latest[run].markets[gauge->market], (Group)type);
            Frequencies_add(&past->sizes.of[type], (int64_t)size);
            if (past->sizes.from < gauge->settle_day)
                Frequencies_add(&past->newer_sizes.of[type], (int64_t)size);
        }
    }
}

void RecentPast_update(RecentPast *past, const Gauge *gauge, Budget *budget) {
    enum { SAMPLE_COST = 5000 };
    const double today = gauge->worlds->latest[0].day;
    const double d = gauge->worlds->runs[0]->params.d;
    if (today < past->next_day)
        return;
    *budget -= SAMPLE_COST;
    if ((past->sample_count - past->course_start) % past->course_stride == 0)
        extend_course(past, gauge);
    past->samples[past->sample_count++ % RECENT_PAST_SAMPLES] = RecentPast_now(gauge);
    count_sizes(past, gauge, d);
    /* A step in tune with T would always catch the pool at the same point of a batch's cycle. */
    const double jitter =
        0.75 + 0.5 * fmod((double)(past->sample_count % 1000003) * 0.6180339887498949, 1);
    past->next_day = nextafter(today + jitter * d / SAMPLES_PER_SOJOURN, INFINITY);
}
