/* The items on the registry's pairs, from runs whose results are made up. */
#include <math.h>

#include "matchtop/model/pool/synthetic.h"
#include "matchtop/paper/paper.h"
#include "unit.h"

/* The draws differ widely, and the policies by the same in each. */
static bool pretend(const char *title, Sweep *sweep, unsigned threads) {
    (void)title;
    (void)threads;
    for (SweepPoint *point = sweep->points; point < sweep->points + sweep->count; point++) {
        const Scenario *scenario = &point->scenario;
        const Policy policy = Variant_params(scenario->variants.items, &scenario->params).policy;
        const double rate = scenario->params.pool_rate;
        point->summaries = Memory_zeroed(1, sizeof(Summary));
        for (Group group = 0; group < GROUP_COUNT; group++) {
            Estimate *of = point->summaries->estimates[group];
            of[MEASURE_MATCH_RATE].value = 0.2 + 0.1 * (double)scenario->seed +
                                           (policy == POLICY_BATCHING) * (rate < 2 ? -0.02 : 0.01);
            of[MEASURE_WAITING_TIME].value = 100 * (double)scenario->seed + (rate < 0.02) * 30 +
                                             (rate < 3) * 20 + (policy == POLICY_PATIENT) * 70;
            of[MEASURE_MATCHING_TIME].value = 80;
        }
    }
    return true;
}

static const Claim *claim_on(const Paper *paper, const char *start) {
    const Claim *claim = paper->claims;
    while (!Text_starts(claim->words, start))
        claim++;
    return claim;
}

TEST(gaps_are_paired_by_draw_and_the_verdicts_and_marks_follow) {
    Paper paper = {.seed = 1, .run_sweep = pretend, .item = "test", .pool_count = 2};
    for (size_t i = 0; i < paper.pool_count; i++)
        paper.pools[i] = Synthetic_draw("registry", 20, i);
    Paper_registry(&paper);
    const Claim *wait = claim_on(&paper, "Registry: patient");
    assert_true(wait->ours.value == 70 && wait->ours.ci95 == 0 &&
                fabs(wait->theirs - 75.16) < 1e-9);
    assert_int_equal(Claim_ruling(wait), RULING_HOLDS);
    assert_true(claim_on(&paper, "Registry: monthly")->met == 5 &&
                claim_on(&paper, "Registry: greedy")->fitted);
    assert_non_null(strstr(paper.deck.slides[0]->paragraphs[0].text.text, "wait 70 days longer"));
    Sentence fitted = {""};
    for (size_t row = 0; row < paper.report.results.rows; row++)
        if (strstr(Column_value(Table_find(&paper.report.results, "remark"), row).text, "fitted"))
            Sentence_add(&fitted, "%g ",
                         Column_value(Table_find(&paper.report.results, "paper"), row).number);
    assert_string_equal(fitted.text, "0.108 0.283 0.431 0.458 ");
    Paper_demand(&paper);
    assert_true(claim_on(&paper, "Size hardly")->ours.value == 25);
    assert_int_equal(Claim_ruling(claim_on(&paper, "Size hardly")), RULING_IN_PART);
    assert_true(fabs(claim_on(&paper, "Over-demanded")->ours.value - 35) < 1e-9);
    for (size_t i = 0; i < paper.pool_count; i++)
        Pool_free(paper.pools[i]);
    free(paper.registry);
    Report_free(&paper.report);
    Deck_free(&paper.deck);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(gaps_are_paired_by_draw_and_the_verdicts_and_marks_follow),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
