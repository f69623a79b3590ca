#include "matchtop/figures/stays.h"

#include <math.h>

#include "matchtop/base/memory.h"
#include "matchtop/base/number.h"
#include "matchtop/narrate/rounded.h"

enum { CDF_POINTS = 120 };

Stays Stays_of(const Gauge *gauge, Type type) {
    Stays stays = {.type = type,
                   .mean = Gauge_estimate(gauge, (Group)type, MEASURE_WAITING_TIME).value};
    for (Fate fate = 0; fate < FATE_COUNT; fate++)
        Gauge_stays(gauge, type, fate, &stays.of[fate]);
    return stays;
}

Distribution Stays_all(const Stays *stays) {
    Distribution all;
    for (int bin = 0; bin < HISTOGRAM_BINS; bin++)
        all.through[bin] =
            stays->of[FATE_MATCHED].through[bin] + stays->of[FATE_PERISHED].through[bin];
    return all;
}

/* The theoretical share that stays longer than `days`. */
typedef struct {
    double waiting_share, mean;
    double period; /* if finite, the next batch ends the stay, and `mean` is d */
} Survival;

static double surviving(Survival law, double days) {
    return law.waiting_share * exp(-days / law.mean) * fmax(0, 1 - days / law.period);
}

static Survival expected_law(Type type, const Params *params, const Prediction *theory,
                             double at_once) {
    const double mean = theory->of[type][MEASURE_WAITING_TIME];
    if (params->ties == TIES_LONGEST || params->rules.stay_cv != 1 || !(mean > 0.001) ||
        at_once >= 1)
        return (Survival){0, NAN, INFINITY};
    if (params->policy == POLICY_BATCHING && (type == TYPE_EASY || params->lambda <= 0))
        return (Survival){1, params->d, params->period};
    return (Survival){1 - at_once, mean / (1 - at_once), INFINITY};
}

/* Follows theory where it can, so that the axis holds still. */
static double reach_of(const Distribution *all, Survival law, double at_once, double d) {
    const double expected = fmin(3.5 * law.mean, law.period);
    const double seen =
        at_once < 1 ? Distribution_quantile(all, at_once + 0.97 * (1 - at_once)) : 0;
    if (!isnan(law.mean) && !(seen > 1.6 * expected))
        return expected;
    return seen > 0 ? Number_round_step(0.8 * seen) : Number_round_step(d / 20);
}

static void add_bars(Chart *chart, const Stays *stays, double count, double width, int bars) {
    Series *series[FATE_COUNT];
    series[FATE_MATCHED] =
        Chart_add(chart, SERIES_BARS, Type_ink(stays->type), Label_of("matched"));
    series[FATE_PERISHED] =
        Chart_add(chart, SERIES_BARS, Type_ink(stays->type), Label_of("perished"));
    series[FATE_PERISHED]->pattern = 1;
    for (int bar = 0; bar < bars && count > 0; bar++) {
        double top = 0;
        for (int fate = FATE_MATCHED; fate >= FATE_PERISHED; fate--) {
            const double share = 100 *
                                 (Distribution_up_to(&stays->of[fate], width * (bar + 1)) -
                                  Distribution_up_to(&stays->of[fate], width * bar)) /
                                 count;
            series[fate]->bar_width = width;
            Series_add(series[fate], width * (bar + 0.5), top + share);
            series[fate]->points[bar].low = top;
            top += share;
        }
    }
}

static double round_width(double least) {
    const double step = Number_round_step(least);
    return Number_round(step, 1) == Number_round(5 * pow(10, floor(log10(step))), 1) &&
                   step / 2 >= least
               ? step / 2
               : step;
}

/* Many wait exactly the delay, or exactly d if stays do not vary. Interpolating in that bin would
 * give a median that nobody has. */
static double median_of(const Distribution *stays, const Params *params) {
    const double bin = 0.032;
    const double median = Distribution_quantile(stays, 0.5);
    const double exact[] = {params->rules.delay, params->rules.stay_cv == 0 ? params->d : 0};
    for (size_t i = 0; i < COUNT_OF(exact); i++)
        if (fabs(median - exact[i]) < bin * exact[i])
            return exact[i];
    return median;
}

Chart *Stays_histogram(Figure *figure, const Stays *stays, const Params *params,
                       const Prediction *theory, int most_bars) {
    Chart *chart =
        Figure_add(figure, Label_of("%s waiting times", Type_name(stays->type)), "days", "%");
    const Distribution all = Stays_all(stays);
    const double count = Distribution_count(&all);
    const double at_once = count > 0 ? Distribution_up_to(&all, 0) / count : 0;
    const Survival law = expected_law(stays->type, params, theory, at_once);
    const double reach = reach_of(&all, law, at_once, params->d);
    const double width = round_width(reach / Number_clamp(most_bars - 3, 4, 60));
    const int bars = (int)ceil(reach / width - 1e-9);
    const double gap = at_once > 0 ? width * ceil(bars / 10.0) : 0;
    chart->x.min = -2 * gap;
    chart->x.negatives_unlabelled = chart->free_corner = true;
    chart->x.max = width * bars;
    add_bars(chart, stays, count, width, bars);
    if (at_once > 0) {
        Series *arrival = Chart_add(chart, SERIES_BARS, Type_ink(stays->type),
                                    Label_of("on arrival %s", Number_percent(at_once).text));
        arrival->bar_width = 1.4 * gap;
        arrival->unscaled = at_once < 0.99;
        arrival->at_zero = arrival->unlisted = true;
        Series_add(arrival, -1.3 * gap, 100 * at_once);
    }
    if (!isnan(law.mean)) {
        Series *curve = Chart_add(chart, SERIES_DOTTED, INK_THEORY, Label_of("theory"));
        for (int bar = 0; bar < bars; bar++)
            Series_add(curve, width * (bar + 0.5),
                       100 * (surviving(law, width * bar) - surviving(law, width * (bar + 1))));
    }
    Chart_fit_y(chart, 0, 105 * (surviving(law, 0) - surviving(law, width)));
    chart->y.max = fmin(chart->y.max, 100);
    const int decimals = Rounded_decimals(MEASURE_WAITING_TIME, params);
    chart->short_note =
        count > 0 ? Label_of("mean %.20s, median %.20s", Number_grouped(stays->mean, decimals).text,
                             Number_brief(median_of(&all, params)).text)
                  : Label_of("too soon to tell");
    chart->note = Sentence_of("%s%s", chart->short_note.text, count > 0 ? " days" : "");
    return chart;
}

Chart *Stays_cdf_chart(Figure *figure, Label title, double mean) {
    Chart *chart = Figure_add(figure, title, "days", "% gone by then");
    chart->x.max = mean > 0.001 ? round_width(2.5 * mean) : 1;
    chart->y.max = 100;
    return chart;
}

void Stays_add_cdf(const Chart *chart, Series *series, const Distribution *stays) {
    for (int i = 0; i <= CDF_POINTS && Distribution_count(stays) > 0; i++) {
        const double days = chart->x.max * i / CDF_POINTS;
        Series_add(series, days, 100 * Distribution_up_to(stays, days) / Distribution_count(stays));
    }
}

void Stays_add_exponential(Chart *chart, Ink ink, Label name, double mean) {
    Series *series = Chart_add(chart, SERIES_DOTTED, ink, name);
    for (int i = 0; i <= CDF_POINTS && !isnan(mean); i++) {
        const double days = chart->x.max * i / CDF_POINTS;
        Series_add(series, days, mean > 0 ? -100 * expm1(-days / mean) : 100);
    }
}
