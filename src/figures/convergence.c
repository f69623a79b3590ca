#include "matchtop/figures/convergence.h"

#include <math.h>

#include "matchtop/base/number.h"
#include "matchtop/theory/path.h"

static void trace_since_change(Series *series, const Monitor *monitor, Type type) {
    const Record *record = &monitor->record;
    size_t kept = 0;
    while (Monitor_sample(monitor, kept) &&
           Monitor_sample(monitor, kept)->day >= record->marks[0].day)
        kept++;
    /* Samples reach back only so far; the record's marks cover the rest. */
    const double first_sample = kept ? Monitor_sample(monitor, kept - 1)->day : (double)INFINITY;
    for (size_t i = 0; i < record->count && record->marks[i].day < first_sample; i++)
        Series_add(series, record->marks[i].day,
                   Tally_waiting(&record->marks[i].markets[LIVE_MARKET], (Group)type));
    while (kept-- > 0)
        Series_add(
            series, Monitor_sample(monitor, kept)->day,
            Tally_waiting(&Monitor_sample(monitor, kept)->markets[LIVE_MARKET], (Group)type));
}

Chart *Convergence_path(Figure *figure, const Monitor *monitor, Type type) {
    enum { POINTS = 48 };
    const Params *params = &monitor->simulation.params;
    const Snapshot *start = &monitor->record.marks[0];
    Chart *chart =
        Figure_add(figure,
                   type == TYPE_COUNT ? Label_of("Pool sizes")
                                      : Label_of("%s pool since the last change", Type_name(type)),
                   "day", "agents");
    const double span =
        8 * params->d *
        exp2(ceil(log2(fmax(1, (monitor->simulation.now - start->day) / (8 * params->d)))));
    chart->x.min = start->day;
    chart->x.max = start->day + span;
    PathPoint path[POINTS];
    for (int i = 0; i < POINTS; i++)
        path[i].days = span * pow((double)i / (POINTS - 1), 2);
    const double sizes[TYPE_COUNT] = {Tally_waiting(&start->markets[LIVE_MARKET], GROUP_HARD),
                                      Tally_waiting(&start->markets[LIVE_MARKET], GROUP_EASY)};
    const bool has_path = Path_solve(params, params->policy, sizes, path, POINTS);
    for (Type each = 0; each < TYPE_COUNT; each++) {
        if (type != TYPE_COUNT && type != each)
            continue;
        Series *seen = Chart_add(chart, SERIES_LINE, Type_ink(each), Label_of("pool"));
        seen->tag = Type_name(each)[0];
        seen->unlisted = true;
        trace_since_change(seen, monitor, each);
        Series *predicted = Chart_add(chart, SERIES_DOTTED, INK_THEORY, Label_of("predicted mean"));
        predicted->unlisted = type == TYPE_COUNT && each == TYPE_EASY;
        for (int i = 0; i < POINTS && has_path; i++)
            Series_add(predicted, start->day + path[i].days, path[i].size[each]);
    }
    Chart_fit_y(chart, 0, 4);
    return chart;
}

Chart *Convergence_estimate(Figure *figure, const Monitor *monitor, Type type, Measure measure,
                            const Prediction *theory) {
    enum { MOST_POINTS = 32 };
    const Record *record = &monitor->record;
    const double start = monitor->from.snapshot.day;
    const double now = monitor->simulation.now;
    Chart *chart =
        Figure_add(figure, Marks_title((Group)type, measure), "day", MEASURES[measure].unit);
    Series *series = Chart_add(chart, SERIES_LINE, Type_ink(type), Label_of("estimate"));
    series->unlisted = true;
    const size_t stride = record->count / MOST_POINTS + 1;
    for (size_t i = stride; i < record->count; i += stride)
        if (record->marks[i].day > start + (now - start) / 20)
            Marks_add_estimate(
                series, record->marks[i].day,
                Readings_estimate_at(monitor, &record->marks[i], LIVE_MARKET, (Group)type, measure),
                measure);
    const Estimate latest = Readings_estimate(monitor, LIVE_MARKET, (Group)type, measure);
    Marks_add_estimate(series, now, latest, measure);
    chart->x.min = start;
    chart->x.max =
        start + fmax(8 * monitor->simulation.params.d, Number_round_step(fmax(1e-9, now - start)));
    Marks_add_theory(chart, theory, (Group)type, measure, INK_THEORY);
    Chart_fit_y(chart, NAN, NAN);
    chart->y.min = fmax(chart->y.min, 0);
    if (measure == MEASURE_MATCH_RATE)
        Marks_fit(chart, measure);
    chart->note = Sentence_of("%s", Measure_format(measure, latest.value).text);
    if (isnan(latest.ci95))
        Sentence_add(&chart->note, "%s", isnan(latest.value) ? "" : ", too soon for ±");
    else
        Sentence_add(&chart->note, " ±%s (95%%)",
                     Number_brief(MEASURES[measure].scale * latest.ci95).text);
    return chart;
}

static double exact_share(const SizeLaw *law, int64_t from, int64_t to) {
    double share = 0;
    for (int64_t size = from < law->first ? law->first : from;
         size < to && size < law->first + law->count; size++)
        share += law->chance[size - law->first];
    return share;
}

Chart *Convergence_size_law(Figure *figure, const Monitor *monitor, Type type, const SizeLaw *exact,
                            int most_bars) {
    const Frequencies *seen = &monitor->sizes[type];
    Chart *chart =
        Figure_add(figure, Label_of("%s pool size", Type_name(type)), "agents", "% of time");
    double low = seen->total ? (double)seen->least : (double)NAN;
    double high = seen->total ? (double)seen->most : (double)NAN;
    for (int i = 0; i < exact->count; i++) {
        if (exact->chance[i] * exact->count < 1e-3)
            continue;
        low = fmin(low, exact->first + i);
        high = fmax(high, exact->first + i);
    }
    if (isnan(low))
        return chart;
    const int64_t width =
        (int64_t)fmax(1, Number_round_step((high - low + 1) / Number_clamp(most_bars, 4, 60)));
    const int64_t first = (int64_t)low / width * width;
    Series *bars = Chart_add(chart, SERIES_BARS, Type_ink(type), Label_of("seen"));
    Series *law = Chart_add(chart, SERIES_DOTTED, INK_THEORY, Label_of("exact"));
    bars->bar_width = (double)width;
    chart->x.min = (double)first - 0.5;
    for (int64_t from = first; from <= (int64_t)high || from < first + 4 * width; from += width) {
        const double middle = (double)from + (double)(width - 1) / 2;
        Series_add(bars, middle,
                   100 * (Frequencies_share_below(seen, from + width) -
                          Frequencies_share_below(seen, from)));
        if (exact->count)
            Series_add(law, middle, 100 * exact_share(exact, from, from + width));
        chart->x.max = (double)(from + width) - 0.5;
    }
    Chart_fit_y(chart, 0, NAN);
    return chart;
}

Chart *Convergence_cdfs(Figure *figure, const Monitor *monitor, Type type,
                        const Prediction *theory) {
    Stays stays;
    Timeline_stays(monitor, LIVE_MARKET, type, &stays);
    const Distribution all = Stays_all(&stays);
    const double mean = isnan(theory->of[type][MEASURE_WAITING_TIME])
                            ? stays.mean
                            : theory->of[type][MEASURE_WAITING_TIME];
    const double shown_mean = mean > 0.001 || isnan(mean) ? mean : 0;
    Chart *chart = Stays_cdf_chart(figure, Label_of("%s stays, CDF", Type_name(type)), mean);
    chart->y.title = Label_of("%%");
    Series *matching = Chart_add(chart, SERIES_LINE, INK_GOOD, Label_of("matching"));
    Series *waiting = Chart_add(chart, SERIES_LINE, Type_ink(type), Label_of("waiting"));
    matching->tag = 'M';
    matching->variant = 1;
    waiting->tag = 'W';
    Stays_add_cdf(chart, matching, &stays.of[FATE_MATCHED]);
    Stays_add_cdf(chart, waiting, &all);
    Stays_add_exponential(chart, INK_THEORY, Label_of("exponential"), shown_mean);
    chart->note = Sentence_of(
        "distance W %s M %s",
        Number_grouped(Distribution_distance_to_exponential(&all, shown_mean), 3).text,
        Number_grouped(Distribution_distance_to_exponential(&stays.of[FATE_MATCHED], shown_mean), 3)
            .text);
    return chart;
}
