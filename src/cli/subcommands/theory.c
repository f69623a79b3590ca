#include "matchtop/cli/deliver.h"
#include "matchtop/cli/subcommands/subcommands.h"
#include "matchtop/report/fields.h"
#include "matchtop/theory/chain.h"
#include "matchtop/theory/scope.h"

static void add_rows(Table *table, Policy policy, const Prediction *prediction) {
    static const Measure PREDICTED[] = {MEASURE_MATCH_RATE, MEASURE_WAITING_TIME, MEASURE_POOL_SIZE,
                                        MEASURE_COUNT};
    for (Group group = 0; group <= GROUP_ALL; group++) {
        Table_add_row(table);
        Table_text(table, "policy", Policy_name(policy));
        Table_text(table, "group", Group_name(group));
        Table_text(
            table, "kind",
            TheoryKind_name(prediction->kind == THEORY_NONE ? THEORY_LIMIT : prediction->kind));
        for (const Measure *measure = PREDICTED; *measure != MEASURE_COUNT; measure++)
            Table_number(table, MEASURES[*measure].name, prediction->of[group][*measure]);
    }
}

bool Subcommand_theory(Request *request, Error *error) {
    Scenario scenario;
    if (request->pool)
        return Error_input(error, "the theory is for the two-type model, not for a pool; matchtop "
                                  "pool gives the lambda that a pool implies");
    if (!Settings_resolve(&request->settings, NULL, &scenario, error))
        return false;
    const Variants variants =
        request->policy_given ? request->settings.policies : Variants_all_policies();
    Report report = {.heading = Params_describe(&scenario.params, PARAM_COUNT)};
    Fields_params(&report.parameters, &scenario.params);
    for (size_t i = 0; i < variants.count; i++) {
        const Params params = Variant_params(&variants.items[i], &scenario.params);
        const Prediction large = Prediction_large_market(&params, params.policy);
        Solution solution = Chain_solve(&params, params.policy, CHAIN_FULL_EFFORT, NULL);
        add_rows(&report.results, params.policy, &large);
        const Label excuse = Scope_excuse(&params, params.policy);
        Params twin;
        if (solution.prediction.kind == THEORY_EXACT)
            add_rows(&report.results, params.policy, &solution.prediction);
        else if (excuse.text[0])
            Report_note(&report,
                        Sentence_of("There is %s; matchtop run measures it.", excuse.text).text);
        else if (!Scope_plain_twin(&params, params.policy, &twin))
            Report_note(&report,
                        "Under these rules greedy has no exact chain, so only its limit is given.");
        else if (params.policy == POLICY_BATCHING)
            Report_note(&report, "Batching's match rates are upper bounds; its waiting times and "
                                 "pool sizes are lower bounds.");
        else
            Report_note(
                &report,
                Sentence_of(
                    "The %s chain is too large to solve exactly, so only its limit is given.",
                    Policy_name(params.policy))
                    .text);
        Solution_free(&solution);
    }
    return Deliver_results(request, &report, &(Figure){.count = 0}, error);
}
