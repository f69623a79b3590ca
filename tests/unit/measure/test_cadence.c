/* The marks that bound a window. */
#include "matchtop/measure/cadence.h"
#include "matchtop/stats/random.h"
#include "unit.h"

static double draw_between(Random *random, double low, double high) {
    return low * pow(high / low, Random_below(random, 10001) / 1e4);
}

TEST(a_window_fits_the_marks_kept_and_holds_whole_batch_periods) {
    Random random = Random_seeded(1, STREAM_SUBSETS);
    for (int i = 0; i < 2000; i++) {
        Params params = Params_default();
        params.d = draw_between(&random, 0.1, 1e4);
        params.period = draw_between(&random, 1e-3, 1e3) * params.d;
        const double now = draw_between(&random, 1, 1e4);
        const double settle = now + draw_between(&random, 0.01, 30) * params.d;
        const Cadence cadence = Cadence_of(&params, i % 2, now, settle);
        assert_in_range(cadence.span, 1, CADENCE_LONGEST_SPAN);
        for (uint64_t latest = 0; latest < cadence.anchor + 40; latest++) {
            const Marks marks = Cadence_window(&cadence, latest);
            assert_true(marks.from == cadence.anchor || latest - marks.from <= cadence.span);
            const bool steady =
                Cadence_day(&cadence, latest) >= Cadence_clear_day(&cadence, settle);
            assert_true(steady == (Cadence_day(&cadence, marks.from) >= settle &&
                                   latest >= cadence.anchor + cadence.span));
            assert_true(!steady || (marks.to == MARK_NOW) == (i % 2 == 0));
            if (marks.to == MARK_NOW)
                continue;
            const double periods = (double)(marks.to - marks.from) * cadence.step / params.period;
            assert_true(periods > 0.5 && fabs(periods - round(periods)) < 1e-6);
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_window_fits_the_marks_kept_and_holds_whole_batch_periods),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
