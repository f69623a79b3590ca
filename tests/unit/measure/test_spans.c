/* Intervals from spans of days. */
#include "matchtop/measure/spans.h"
#include "unit.h"

static Totals span_of(double matched, double perished) {
    return (Totals){
        .days = 1,
        .classes[CLASS_HARD] = {.arrived = matched + perished, .left = {perished, matched}}};
}

TEST(a_rate_that_never_varied_is_still_uncertain_and_too_few_agents_give_no_interval) {
    const Totals many[] = {span_of(100, 0), span_of(100, 0), span_of(100, 0)};
    const Totals few[] = {span_of(5, 4), span_of(7, 3), span_of(2, 8)};
    const Estimate all = Spans_estimate((Spans){many, 3}, GROUP_HARD, MEASURE_MATCH_RATE);
    assert_true(all.value == 1 && all.ci95 == 0.01);
    assert_true(isnan(Spans_estimate((Spans){few, 3}, GROUP_HARD, MEASURE_MATCH_RATE).ci95));
}

TEST(joining_more_batches_than_fit_loses_nobody) {
    Batches joined = {.count = 0};
    Batches window = {.count = 20};
    for (size_t run = 0; run < 4; run++) {
        for (size_t i = 0; i < window.count; i++)
            window.spans[i] = span_of((double)run, 3 - (double)run);
        Batches_join(&joined, &window, run);
    }
    assert_int_equal(joined.count, INTERVAL_MOST_BATCHES);
    assert_near(Batches_estimate(&joined, GROUP_HARD, MEASURE_MATCH_RATE).value, 0.5, 1e-12);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(
            a_rate_that_never_varied_is_still_uncertain_and_too_few_agents_give_no_interval),
        cmocka_unit_test(joining_more_batches_than_fit_loses_nobody),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
