#include <inttypes.h>
#include <math.h>
#include <stdlib.h>

#include "matchtop/base/memory.h"
#include "matchtop/base/number.h"
#include "matchtop/cli/deliver.h"
#include "matchtop/cli/explain.h"
#include "matchtop/cli/progress_bar.h"
#include "matchtop/cli/subcommands/subcommands.h"
#include "matchtop/figures/pool_charts.h"
#include "matchtop/model/pool/synthetic.h"
#include "matchtop/report/fields.h"

enum { PLOT_SIZES = 14 };

typedef struct {
    const Request *request;
    Params params;
    bool packs;                /* with cycles of three, or chains */
    StaticMatching *matchings; /* with `pairs` set beforehand */
    size_t rows, count;        /* those after the rows are for the figure only */
    atomic_uint_fast64_t done;
} Survey;

static void measure_matching(void *context, size_t index, const Cancel *cancel) {
    Survey *survey = context;
    const Request *request = survey->request;
    const uint32_t pairs = survey->matchings[index].pairs;
    const bool one_pool = index < survey->rows && request->sizes.count == 0;
    const uint32_t subsets = request->replications ? (uint32_t)request->replications
                             : one_pool            ? 1
                                                   : StaticMatching_usual_subsets(pairs);
    survey->matchings[index] = StaticMatching_measure(
        &survey->params, survey->packs && index < survey->rows ? &survey->params.rules : NULL,
        pairs, subsets, request->settings.seed, cancel);
    atomic_fetch_add(&survey->done, 1);
}

static void add_make_up(Report *report, const Pool *pool) {
    const MakeUp make_up = MakeUp_of(pool);
    Table *table = &report->results;
    const double known = pool->has_blood_types ? 1 : (double)NAN;
    Table_number(table, "over_demanded", known * make_up.by_group[GROUP_OVER_DEMANDED]);
    const size_t for_people = table->column_count;
    Table_number(table, "over_demanded_pra95", known * make_up.by_group[GROUP_OVER_DEMANDED_PRA95]);
    for (Blood patient = 0; patient < BLOOD_UNKNOWN; patient++) {
        Sentence line = Sentence_of("patient %-2s by donor:", Blood_name(patient));
        for (Blood donor = 0; donor < BLOOD_UNKNOWN; donor++) {
            Table_number(table,
                         Label_of("blood_%s_%s", Blood_name(patient), Blood_name(donor)).text,
                         known * make_up.by_blood[patient][donor]);
            Sentence_add(&line, "  %s %-5u", Blood_name(donor), make_up.by_blood[patient][donor]);
        }
        if (pool->has_blood_types)
            Sentence_add(&report->heading, "\n%s", Text_trim(line.text));
    }
    if (make_up.with_pra)
        Sentence_add(&report->heading, "\npatients by PRA:");
    for (int band = 0; band < PRA_BANDS; band++) {
        Table_number(table,
                     Label_of("pra_%d_%d", PRA_BAND_EDGES[band], PRA_BAND_EDGES[band + 1]).text,
                     make_up.with_pra ? make_up.by_pra[band] : (double)NAN);
        if (make_up.with_pra)
            Sentence_add(&report->heading, "  %d-%d%% %u", PRA_BAND_EDGES[band],
                         PRA_BAND_EDGES[band + 1], make_up.by_pra[band]);
    }
    Table_hide_from(table, for_people);
}

/* Released scripts know saidman and registry as pools without altruists. */
static bool withholds_altruists(const Params *params) {
    const Pool *pool = params->pool;
    return pool && pool->synthetic && !Text_same(pool->name, "uk") && params->rules.chains == 0;
}

static void add_row(Table *table, const Params *params, const StaticMatching *matching) {
    const Pool *pool = params->pool;
    Table_add_row(table);
    Table_whole(table, "pairs", matching->pairs);
    Table_whole(table, "altruists",
                pool && !withholds_altruists(params) ? pool->altruist_count : 0);
    Table_number(table, "mutual_edges", matching->mutual_edges);
    Table_number(table, "under_demanded",
                 !pool || pool->has_blood_types ? matching->hard : (double)NAN);
    Table_estimate(table, "smm", matching->smm);
    Table_estimate(table, "fwp", matching->fwp);
    if (pool)
        Table_number(table, "implied_lambda", StaticMatching_implied_lambda(matching->smm.value));
    else
        Table_number(table, "smm_limit", StaticMatching_smm_limit(params));
    Table_number(table, "hard", matching->hard);
    Table_whole(table, "subsets", matching->subsets);
}

static void add_transplants(Report *report, const StaticMatching *matching) {
    Table *table = &report->results;
    const size_t older = table->column_count;
    Table_number(table, "transplants", matching->transplants);
    Table_number(table, "transplants_gap", matching->bound - matching->transplants);
    Table_date_from(table, older, EDITION_EXCHANGES);
    if (older < table->column_count)
        Table_hide(table, "transplants_gap", true);
    if (matching->bound == matching->transplants)
        return;
    Table_hide(table, "transplants_gap", false);
    Report_note(report,
                Sentence_of("The transplants of %u pairs are not proven optimal: the solver ran "
                            "out of effort before it could rule out up to %g more.",
                            matching->pairs, matching->bound - matching->transplants)
                    .text);
}

static int compare_sizes(const void *a, const void *b) {
    return (int)((const StaticMatching *)a)->pairs - (int)((const StaticMatching *)b)->pairs;
}

static void draw(Figure *figure, Survey *survey) {
    const Pool *pool = survey->params.pool;
    const size_t first = survey->count > survey->rows ? survey->rows : 0;
    qsort(survey->matchings + first, survey->count - first, sizeof(StaticMatching), compare_sizes);
    figure->title = Label_of("Who can be matched in a static pool");
    PoolCharts_matchings(figure, &survey->params, survey->matchings + first, survey->count - first);
    if (pool && pool->has_blood_types)
        PoolCharts_blood(figure, pool);
    if (pool && MakeUp_of(pool).with_pra)
        PoolCharts_pra(figure, pool);
}

static bool plan(Survey *survey, Error *error) {
    const Request *request = survey->request;
    const uint32_t whole = request->pool             ? request->pool->count
                           : request->settings.pairs ? request->settings.pairs
                                                     : SYNTHETIC_DEFAULT_PAIRS;
    survey->count = survey->rows = request->sizes.count ? request->sizes.count : 1;
    survey->matchings = Memory_zeroed(survey->rows + PLOT_SIZES, sizeof(StaticMatching));
    for (size_t i = 0; i < survey->rows; i++) {
        survey->matchings[i].pairs =
            request->sizes.count ? (uint32_t)request->sizes.items[i] : whole;
        if (request->pool && survey->matchings[i].pairs > whole)
            return Error_input(error, "--sizes: %u is more than the pool's %u pairs",
                               survey->matchings[i].pairs, whole);
        if (survey->packs && survey->matchings[i].pairs > PARAMS_MOST_BATCHED)
            return Error_input(error,
                               "with cycles of three or chains the limit is %.0f pairs, not %u; "
                               "take fewer with --sizes",
                               PARAMS_MOST_BATCHED, survey->matchings[i].pairs);
    }
    uint32_t sizes[PLOT_SIZES];
    const size_t extra = request->plot && request->sizes.count == 0
                             ? StaticMatching_curve_sizes(whole, sizes, PLOT_SIZES)
                             : 0;
    for (size_t i = 0; i < extra; i++)
        survey->matchings[survey->count++].pairs = sizes[i];
    return true;
}

static bool report_survey(Survey *survey, Error *error) {
    const Request *request = survey->request;
    const Params *params = &survey->params;
    Report report = {.heading = request->pool
                                    ? Sentence_of("pool %s", Pool_title(request->pool).text)
                                    : Sentence_of("two-type model, λ = %g, p = %g, q = %g",
                                                  params->lambda, params->p, params->q)};
    if (survey->packs)
        Sentence_add(&report.heading, ", cycles of up to %d", params->rules.cycles);
    if (params->rules.chains > 0)
        Sentence_add(&report.heading, ", chains of up to %d", params->rules.chains);
    Sentence_add(&report.heading, ", seed %" PRIu64, request->settings.seed);
    Figure figure = {.caption = report.heading};
    Fields_params(&report.parameters, params);
    Table_whole(&report.parameters, "seed", request->settings.seed);
    Fields_pool_notes(&report, request->pool);
    if (survey->packs)
        Report_note(&report,
                    "smm and fwp are for swaps alone; transplants is with the cycles and chains.");
    if (params->rules.chains > 0 && request->sizes.count > 0 && request->pool &&
        request->pool->altruist_count > 0)
        Report_note(&report,
                    "Each subset has all of the pool's altruists, which flatters the small ones.");
    if (params->rules.chains > 0 && !(request->pool && request->pool->altruist_count))
        Report_note(&report, "There are no altruists, so there are no chains.");
    if (withholds_altruists(params))
        Report_note(&report,
                    Sentence_of("With --chains this pool has %s.",
                                Number_counted(params->pool->altruist_count, "altruist").text)
                        .text);
    for (size_t i = 0; i < survey->rows; i++) {
        add_row(&report.results, params, &survey->matchings[i]);
        add_transplants(&report, &survey->matchings[i]);
    }
    if (request->pool && request->sizes.count == 0)
        add_make_up(&report, request->pool);
    if (request->plot)
        draw(&figure, survey);
    return Deliver_results(request, &report, &figure, error);
}

bool Subcommand_pool(Request *request, Error *error) {
    if (request->explain)
        return Explain_pool(request, error);
    /* The rules of a market that runs have their own limits, which do not bind here. */
    Settings settings = request->settings;
    const double cycles = settings.values[PARAM_CYCLES];
    const double chains = settings.values[PARAM_CHAINS];
    for (Param rule = PARAM_FIRST_RULE; rule < PARAM_COUNT; rule++)
        settings.values[rule] = NAN;
    Scenario scenario;
    if (!Settings_resolve(&settings, request->pool, &scenario, error))
        return false;
    Survey survey = {.request = request, .params = scenario.params};
    survey.params.rules.cycles = isnan(cycles) ? 2 : (int)cycles;
    survey.params.rules.chains = isnan(chains) ? 0 : (int)chains;
    survey.packs = survey.params.rules.cycles > 2 || survey.params.rules.chains > 0;
    bool done = plan(&survey, error);
    if (done) {
        ProgressBar bar = ProgressBar_start("pool", &survey.done, (double)survey.count);
        done =
            Workers_run(&(Tasks){survey.count, measure_matching, &survey, ProgressBar_draw, &bar},
                        (unsigned)request->jobs) ||
            Error_failure(error, "interrupted; nothing was written");
        ProgressBar_clear(&bar);
    }
    done = done && report_survey(&survey, error);
    free(survey.matchings);
    return done;
}
