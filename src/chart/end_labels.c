#include "matchtop/chart/end_labels.h"

#include <math.h>

size_t EndLabels_list(const Chart *chart, EndLabel labels[CHART_MOST_SERIES]) {
    size_t count = 0;
    for (const Series *series = chart->series;
         chart->labels_at_ends && series < chart->series + chart->series_count; series++) {
        if (!Series_is_listed(series) || !Series_is_line(series))
            continue;
        labels[count++] = (EndLabel){series, Series_last_point(series), NAN};
    }
    return count;
}

static void sort(EndLabel *labels, size_t count) {
    for (size_t i = 1; i < count; i++) {
        const EndLabel label = labels[i];
        size_t at = i;
        for (; at > 0 && labels[at - 1].place > label.place; at--)
            labels[at] = labels[at - 1];
        labels[at] = label;
    }
}

static double figure_of(const EndLabel *label) {
    return label->series ? label->series->quoted : (double)NAN;
}

/* A line ends at its last few days, while its figure is a longer mean. Where two ends are close,
 * the higher figure stands on top, or the order would rank them wrongly. */
static void rank_by_figure(EndLabel *labels, size_t count, double near) {
    for (size_t i = 1; i < count; i++) {
        for (EndLabel *low = labels + i; low > labels && low->place - low[-1].place <= near &&
                                         figure_of(low) > figure_of(low - 1);
             low--) {
            const EndLabel high = low[-1];
            low[-1] = (EndLabel){low->series, low->end, high.place};
            *low = (EndLabel){high.series, high.end, low->place};
        }
    }
}

void EndLabels_spread(EndLabel *labels, size_t count, double gap, double top, double bottom) {
    sort(labels, count);
    rank_by_figure(labels, count, 2 * gap);
    for (size_t i = 0; i < count; i++)
        labels[i].place = fmax(labels[i].place, i > 0 ? labels[i - 1].place + gap : top);
    for (size_t i = count; i-- > 0;)
        labels[i].place = fmin(labels[i].place, i + 1 < count ? labels[i + 1].place - gap : bottom);
}

/* Halfway between spreading them downwards and upwards. */
void EndLabels_centre(EndLabel *labels, size_t count, double gap, double top, double bottom) {
    EndLabel mirrored[CHART_MOST_SERIES];
    sort(labels, count);
    for (size_t i = 0; i < count; i++)
        mirrored[i] = (EndLabel){.place = -labels[count - 1 - i].place};
    EndLabels_spread(labels, count, gap, top, bottom);
    EndLabels_spread(mirrored, count, gap, -bottom, -top);
    for (size_t i = 0; i < count; i++)
        labels[i].place = (labels[i].place - mirrored[count - 1 - i].place) / 2;
}
