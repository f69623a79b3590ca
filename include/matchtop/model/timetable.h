/* Poisson arrivals who each have a clock, so that their stays need not be exponential. */
#ifndef MATCHTOP_MODEL_TIMETABLE_H
#define MATCHTOP_MODEL_TIMETABLE_H

#include "matchtop/base/pack.h"
#include "matchtop/model/event.h"
#include "matchtop/stats/random.h"

typedef struct {
    double rate, d, stay_cv;
    uint64_t kinds, hard_threshold; /* as for Event_kind_of */
} Inflow;

typedef struct {
    double day;
    uint32_t slot;
    bool follows_d; /* its stay is exponential, and so have all been since */
} Clock;

/* Starts zeroed, with nobody coming. */
typedef struct {
    Random random;
    Inflow inflow;
    double next_arrival; /* while the rate is above 0 */
    Clock *clocks;       /* a heap, the earliest first; after it come the free slots */
    size_t capacity;
    uint32_t present, slot_count;
} Timetable;

void Timetable_free(Timetable *timetable);
/* Takes over agents whose stays are exponential. Theirs are the first of the slots. */
void Timetable_adopt(Timetable *timetable, const uint32_t *slots, uint32_t present,
                     uint32_t slot_count, double now);
/* A new stay is for later arrivals, unless both it and the old one are exponential. */
void Timetable_change(Timetable *timetable, Inflow inflow, double now);
/* INFINITY if nothing is to come. */
double Timetable_next_day(const Timetable *timetable);
Event Timetable_take(Timetable *timetable);
void Timetable_transfer(Pack *pack, Timetable *timetable);

#endif
