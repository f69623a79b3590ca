#include "matchtop/measure/totals_series.h"

#include <math.h>

void Record_start(Record *record, const Simulation *simulation, double step) {
    record->count = 1;
    record->step = step;
    Simulation_snapshot(simulation, &record->marks[0]);
}

double Record_next_day(const Record *record) {
    return record->marks[0].day + (double)record->count * record->step;
}

bool Record_update(Record *record, const Simulation *simulation) {
    if (simulation->now < Record_next_day(record))
        return false;
    if (record->count == RECORD_MARKS) {
        record->count /= 2;
        record->step *= 2;
        for (size_t i = 1; i < record->count; i++)
            record->marks[i] = record->marks[2 * i];
    }
    Simulation_snapshot(simulation, &record->marks[record->count++]);
    return true;
}

static const Snapshot *nearest_mark(const Record *record, double day) {
    const double index = round((day - record->marks[0].day) / record->step);
    return &record->marks[(size_t)fmin(fmax(index, 0), (double)record->count - 1)];
}

void Record_batches(const Record *record, const Snapshot *from, const Snapshot *to, size_t market,
                    double memory, Batches *batches) {
    const double span = to->day - from->day;
    const size_t wanted = Interval_batch_count(span, memory);
    const Snapshot *start = from;
    batches->count = 0;
    for (size_t i = 1; i <= wanted; i++) {
        const Snapshot *end =
            i == wanted ? to : nearest_mark(record, from->day + span * (double)i / (double)wanted);
        if (i < wanted && (end->day <= start->day || end->day >= to->day))
            continue;
        batches->spans[batches->count++] =
            Tally_since(&end->markets[market], &start->markets[market]);
        start = end;
    }
}
