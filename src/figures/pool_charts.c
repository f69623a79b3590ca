#include "matchtop/figures/pool_charts.h"

#include <math.h>

#include "matchtop/base/number.h"
#include "matchtop/experiment/run.h"

static Series *add_bars(Chart *chart, Ink ink, const char *name) {
    Series *series = Chart_add(chart, SERIES_BARS, ink, Label_of("%s", name));
    series->bar_width = 0.8;
    return series;
}

Chart *PoolCharts_blood(Figure *figure, const Pool *pool) {
    static const char *const NAMES[] = {"O-O",  "O-A",  "O-B",  "O-AB", "A-O", "A-A",
                                        "A-B",  "A-AB", "B-O",  "B-A",  "B-B", "B-AB",
                                        "AB-O", "AB-A", "AB-B", "AB-AB"};
    const MakeUp make_up = MakeUp_of(pool);
    Chart *chart =
        Figure_add(figure, Label_of("Pairs by blood type"), "patient-donor", "% of pairs");
    Chart_set_categories(chart, NAMES, (size_t)BLOOD_UNKNOWN * BLOOD_UNKNOWN);
    Series *hard = add_bars(chart, INK_HARD, "H, under-demanded");
    Series *easy = add_bars(chart, INK_EASY, "E");
    for (Blood patient = 0; patient < BLOOD_UNKNOWN; patient++)
        for (Blood donor = 0; donor < BLOOD_UNKNOWN; donor++)
            Series_add(Blood_is_under_demanded(patient, donor) ? hard : easy,
                       patient * BLOOD_UNKNOWN + donor,
                       100.0 * make_up.by_blood[patient][donor] / pool->count);
    Chart_fit_y(chart, 0, NAN);
    return chart;
}

Chart *PoolCharts_pra(Figure *figure, const Pool *pool) {
    const MakeUp make_up = MakeUp_of(pool);
    Chart *chart = Figure_add(figure, Label_of("Patients by PRA"), "PRA, %", "% of pairs");
    Chart_set_categories(chart, (const char *const[]){"0–10", "10–50", "50–80", "80–95", "95–100"},
                         PRA_BANDS);
    Series *series = add_bars(chart, INK_DIM, "patients");
    series->unlisted = true;
    for (int band = 0; band < PRA_BANDS && make_up.with_pra; band++)
        Series_add(series, band, 100.0 * make_up.by_pra[band] / make_up.with_pra);
    Chart_fit_y(chart, 0, NAN);
    return chart;
}

Chart *PoolCharts_matchings(Figure *figure, const Params *params, const StaticMatching *matchings,
                            size_t count) {
    Chart *chart = Figure_add(figure, Label_of("Matchable share by pool size"), "pairs", "%");
    Series *smm = Chart_add(chart, SERIES_LINE, INK_TEXT, Label_of("SMM, in a maximum matching"));
    Series *fwp = Chart_add(chart, SERIES_LINE, INK_WARNING, Label_of("FWP, no partner"));
    smm->tag = 'S';
    fwp->tag = 'F';
    fwp->pattern = 1;
    for (size_t i = 0; i < count; i++) {
        Marks_add_estimate(smm, matchings[i].pairs, matchings[i].smm, MEASURE_MATCH_RATE);
        Marks_add_estimate(fwp, matchings[i].pairs, matchings[i].fwp, MEASURE_MATCH_RATE);
    }
    Chart_fit_x(chart);
    chart->x.logarithmic = chart->x.min > 0 && chart->x.max > 30 * chart->x.min;
    chart->y.max = 100;
    const double limit = StaticMatching_smm_limit(params);
    if (!isnan(limit))
        Chart_add_level(chart, INK_THEORY, Label_of("SMM limit %s", Number_percent(limit).text),
                        100 * limit);
    return chart;
}

typedef struct {
    double dots, arrivals;
    double unmatched; /* on both axes, so that one dot hides them all */
    double no_slower; /* of the others */
} DotCount;

/* A dot off the diagonal is easily taken for a pair that gains. */
static void note_rates(Chart *chart, DotCount count, uint32_t pairs) {
    const Label each = Number_grouped(count.arrivals / count.dots, 0);
    const Label part = Label_of("%.20s of %.20s pairs, ", Number_grouped(count.dots, 0).text,
                                Number_grouped(pairs, 0).text);
    chart->note = Sentence_of("%s%s arrivals a dot, so partly chance",
                              count.dots < pairs ? part.text : "", each.text);
    chart->short_note = Label_of("%.20s arrivals a dot: partly chance", each.text);
    if (count.unmatched == 0)
        return;
    const Label never = Number_grouped(count.unmatched, 0);
    Sentence_add(&chart->note, "; %s never matched", never.text);
    chart->short_note =
        Label_of("%.20s never matched; %.20s arrivals a dot", never.text, each.text);
}

/* A pair that is never matched waits as long under any policy, and would count for the first. */
static void note_waits(Chart *chart, DotCount count, const char *name) {
    const double matched = count.dots - count.unmatched;
    chart->short_note = matched == 0 ? Label_of("no pair has been matched")
                                     : Label_of("%.50s is no slower for %.20s", name,
                                                Number_percent(count.no_slower / matched).text);
    chart->note = Sentence_of("%s", chart->short_note.text);
    if (matched > 0 && count.unmatched > 0)
        Sentence_add(&chart->note, " of %s", Number_counted(matched, "pair").text);
}

Chart *PoolCharts_scatter(Figure *figure, const Pool *pool, PairResults across, PairResults up,
                          Measure measure, double d) {
    enum { FEWEST_LEFT = 3 };
    const bool rate = measure == MEASURE_MATCH_RATE;
    Chart *chart = Figure_add(figure, Label_of("Each pair's %s", rate ? "match rate" : "wait"),
                              Label_of("%.60s, %s", across.name, MEASURES[measure].unit).text,
                              Label_of("%.60s, %s", up.name, MEASURES[measure].unit).text);
    Series *series[TYPE_COUNT];
    for (Type type = 0; type < TYPE_COUNT; type++) {
        series[type] =
            Chart_add(chart, SERIES_POINTS, Type_ink(type), Label_of("%s", Type_name(type)));
        series[type]->pattern = (int)type;
        series[type]->unscaled = true;
    }
    DotCount count = {0};
    for (uint32_t pair = 0; pair < pool->count; pair++) {
        if (across.pairs[pair].left[0] + across.pairs[pair].left[1] < FEWEST_LEFT ||
            up.pairs[pair].left[0] + up.pairs[pair].left[1] < FEWEST_LEFT)
            continue;
        const double x = MEASURES[measure].scale * Ledger_measure(&across.pairs[pair], measure);
        const double y = MEASURES[measure].scale * Ledger_measure(&up.pairs[pair], measure);
        Series_add(series[Class_type(pool->pairs[pair].class)], x, y);
        const bool unmatched =
            across.pairs[pair].left[FATE_MATCHED] + up.pairs[pair].left[FATE_MATCHED] == 0;
        count.dots++;
        count.arrivals += (double)(across.pairs[pair].left[0] + across.pairs[pair].left[1]);
        count.unmatched += unmatched;
        count.no_slower += !unmatched && x <= y;
    }
    Chart_fit_y(chart, 0, rate ? 100 : 1.35 * d);
    chart->x.max = chart->y.max;
    Series *diagonal = Chart_add(chart, SERIES_DOTTED, INK_THEORY, Label_of("equal"));
    Series_add(diagonal, 0, 0);
    Series_add(diagonal, chart->x.max, chart->y.max);
    if (count.dots == 0)
        chart->note = Sentence_of("filling in as pairs leave");
    else if (rate)
        note_rates(chart, count, pool->count);
    else
        note_waits(chart, count, across.name);
    return chart;
}
