#include "matchtop/figures/marks.h"

#include <math.h>

#include "matchtop/base/letters.h"
#include "matchtop/base/number.h"

Ink Type_ink(Type type) {
    return type == TYPE_HARD ? INK_HARD : INK_EASY;
}

Ink Policy_ink(Policy policy) {
    static const Ink INKS[POLICY_COUNT] = {INK_GREEDY, INK_BATCHING, INK_PATIENT};
    return INKS[policy];
}

Series *Marks_policy_series(Chart *chart, SeriesStyle style, Policy policy) {
    const char *name = Policy_name(policy);
    return Marks_series(chart, style,
                        (Look){Label_of("%s", name), policy, Policy_ink(policy),
                               Letter_upper(*name), (int)policy, 0});
}

/* The base chooses last, so that no colour moves when its policy is switched. */
static size_t in_turn(const Lineup *lineup, size_t turn) {
    return turn < lineup->count ? (turn + lineup->has_base) % lineup->count : turn;
}

static size_t first_with_policy(const Lineup *lineup, Policy policy) {
    size_t turn = 0;
    while (turn < lineup->count && lineup->items[in_turn(lineup, turn)].policy != policy)
        turn++;
    return in_turn(lineup, turn);
}

/* Past the inks for variants come those of the policies that nobody has. */
static Ink ink_of(const Lineup *lineup, size_t place) {
    if (first_with_policy(lineup, lineup->items[place].policy) == place)
        return Policy_ink(lineup->items[place].policy);
    int repeats = 0;
    for (size_t turn = 0, i; (i = in_turn(lineup, turn)) != place; turn++)
        repeats += first_with_policy(lineup, lineup->items[i].policy) != i;
    int spare = repeats - (INK_LAST_VARIANT - INK_VARIANT);
    for (Policy policy = 0; policy < POLICY_COUNT && spare > 0; policy++)
        if (first_with_policy(lineup, policy) == lineup->count && --spare == 0)
            return Policy_ink(policy);
    return (Ink)Number_min(INK_VARIANT + repeats, INK_LAST_VARIANT);
}

static char initial_of(const Entrant *entrant) {
    const char first = entrant->name.text[0];
    return (char)((unsigned char)first < 0x80 && !strchr(entrant->name.text, '=')
                      ? Letter_upper(first)
                      : 0);
}

static bool initials_differ(const Lineup *lineup) {
    for (size_t i = lineup->first_shown; i < lineup->count; i++)
        for (size_t other = lineup->first_shown; other <= i; other++)
            if (initial_of(&lineup->items[i]) ==
                (other == i ? 0 : initial_of(&lineup->items[other])))
                return false;
    return true;
}

Look Marks_look(const Lineup *lineup, size_t place) {
    const size_t variant = place + 1;
    const Label name = lineup->items[place].name;
    /* The base, when it is not among them, looks like the one with its name. */
    for (size_t i = lineup->first_shown; i < lineup->count && place == lineup->count; i++)
        if (Text_same(lineup->items[i].name.text, name.text))
            place = i;
    const Entrant *entrant = &lineup->items[place];
    /* Where initials clash, small letters: digits side by side would read as a figure. */
    return (Look){name,
                  entrant->policy,
                  ink_of(lineup, place),
                  (char)(initials_differ(lineup) ? initial_of(entrant)
                                                 : 'a' + (int)place - (int)lineup->first_shown),
                  (int)place,
                  variant};
}

Look Marks_gauge_look(const Gauge *gauge) {
    return Marks_look(gauge->lineup, gauge->market);
}

Series *Marks_series(Chart *chart, SeriesStyle style, Look look) {
    Series *series = Chart_add(chart, style, look.ink, look.name);
    series->tag = look.tag;
    series->pattern = look.pattern;
    series->source.policy = Label_of("%s", Policy_name(look.policy));
    series->source.variant = look.variant;
    return series;
}

Series *Marks_gauge_series(Chart *chart, SeriesStyle style, const Gauge *gauge) {
    return Marks_series(chart, style, Marks_gauge_look(gauge));
}

const char *Marks_compared_title(const Variants *variants) {
    for (size_t i = 1; i < variants->count; i++)
        if (!Variant_is_paired(&variants->items[i], &variants->items[0]))
            return "Variants, not all with the same agents";
    return Variants_are_versus(variants) ? "Variants on the same arrivals"
                                         : "Policies on the same arrivals";
}

Label Marks_title(Group group, Measure measure) {
    return Label_of("%s %s", group == GROUP_ALL ? "Overall" : Group_name(group),
                    MEASURES[measure].title);
}

Label Marks_theory_label(const Prediction *theory, Group group, Measure measure) {
    const double value = theory->of[group][measure];
    return Label_of(
        "%s %s%s", TheoryKind_name(theory->kind), TheoryKind_relation(theory->kind, measure),
        (measure == MEASURE_MATCH_RATE ? Number_percent(value) : Number_brief(value)).text);
}

void Marks_add_theory(Chart *chart, const Prediction *theory, Group group, Measure measure,
                      Ink ink) {
    if (!isnan(theory->of[group][measure]))
        Chart_add_level(chart, ink, Marks_theory_label(theory, group, measure),
                        MEASURES[measure].scale * theory->of[group][measure]);
}

Point *Marks_add_estimate(Series *series, double x, Estimate estimate, Measure measure) {
    return Series_add_interval(series, x, MEASURES[measure].scale * estimate.value,
                               MEASURES[measure].scale * estimate.ci95);
}

RunSeries Marks_run_series(Chart *chart, Type type, Label name) {
    Series *band =
        Chart_add(chart, SERIES_BAND, Type_ink(type), Label_of("%.60s, 95%% of runs", name.text));
    Series *own = Chart_add(chart, SERIES_LINE, Type_ink(type), name);
    band->legend = Label_of("95%% of runs");
    own->legend = Label_of("this run");
    return (RunSeries){own, band};
}

void Marks_add_spread(RunSeries runs, double from, double day, Spread spread, Measure measure) {
    const double scale = MEASURES[measure].scale;
    Point *own = Series_add(runs.own, day, scale * spread.own);
    Point *band = Series_add_interval(runs.band, day, scale * spread.mean.value,
                                      scale * Interval_reach(spread.mean, spread.runs));
    own->from = band->from = from;
    own->runs = 1;
    band->runs = spread.runs;
    if (band->low < 0)
        band->low = 0;
    if (measure == MEASURE_MATCH_RATE && band->high > 100)
        band->high = 100;
}

void Marks_cover(Series *series, const Gauge *gauge) {
    const Window window = Gauge_window(gauge);
    series->source = (Source){Label_of("%s", Policy_name(gauge->params.policy)), window.runs,
                              window.from, window.to, gauge->market + 1};
}

void Marks_fit(Chart *chart, Measure measure) {
    const bool rate = measure == MEASURE_MATCH_RATE;
    Chart_fit_y(chart, rate ? (double)NAN : 0, NAN);
    if (rate && chart->y.max - chart->y.min < 2)
        Chart_fit_y(chart, fmin(98, floor(chart->y.min)), fmin(98, floor(chart->y.min)) + 2);
    chart->y.min = fmax(0, chart->y.min);
    if (rate)
        chart->y.max = fmin(100, chart->y.max);
}
