#include "matchtop/measure/totals_series.h"

#include <math.h>

void TotalsSeries_start(TotalsSeries *series, const Simulation *simulation, double step) {
    series->count = 1;
    series->step = step;
    DayTotals_take(&series->marks[0], simulation);
}

double TotalsSeries_next_day(const TotalsSeries *series) {
    return series->marks[0].day + (double)series->count * series->step;
}

bool TotalsSeries_update(TotalsSeries *series, const Simulation *simulation) {
    if (simulation->now < TotalsSeries_next_day(series))
        return false;
    if (series->count == TOTALS_SERIES_MARKS) {
        series->count /= 2;
        series->step *= 2;
        for (size_t i = 1; i < series->count; i++)
            series->marks[i] = series->marks[2 * i];
    }
    DayTotals_take(&series->marks[series->count++], simulation);
    return true;
}

static const DayTotals *nearest_mark(const TotalsSeries *series, double day) {
    const double index = round((day - series->marks[0].day) / series->step);
    return &series->marks[(size_t)fmin(fmax(index, 0), (double)series->count - 1)];
}

void TotalsSeries_batches(const TotalsSeries *series, const DayTotals *from, const DayTotals *to,
                          size_t market, double memory, Batches *batches) {
    const double span = to->day - from->day;
    const size_t wanted = Interval_batch_count(span, memory);
    const DayTotals *start = from;
    batches->count = 0;
    for (size_t i = 1; i <= wanted; i++) {
        const DayTotals *end =
            i == wanted ? to : nearest_mark(series, from->day + span * (double)i / (double)wanted);
        if (i < wanted && (end->day <= start->day || end->day >= to->day))
            continue;
        batches->spans[batches->count++] =
            Totals_since(&end->markets[market], &start->markets[market]);
        start = end;
    }
}
