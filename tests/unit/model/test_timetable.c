/* Stays with a clock each, and what a change does to those present. */
#include "matchtop/model/timetable.h"
#include "unit.h"

static Timetable started(double d, double stay_cv) {
    Timetable timetable = {.random = Random_seeded(1, STREAM_WORLD)};
    Timetable_change(&timetable, (Inflow){.rate = 2, .d = d, .stay_cv = stay_cv}, 0);
    return timetable;
}

TEST(stays_have_the_mean_and_the_spread_asked_for_and_events_come_in_order) {
    enum { AGENTS = 30000, SLOTS = 400 };
    static const double SPREADS[] = {0, 0.5, 1, 3};
    for (const double *cv = SPREADS; cv < SPREADS + COUNT_OF(SPREADS); cv++) {
        Timetable timetable = started(10, *cv);
        double since[SLOTS] = {0};
        double day = 0;
        double sums[2] = {0, 0};
        for (int arrived = 0; arrived < AGENTS || timetable.present > 0;) {
            const Event event = Timetable_take(&timetable);
            const bool critical = event.kind == EVENT_CRITICAL;
            assert_true(event.day >= day && event.slot < SLOTS &&
                        critical == (since[event.slot] > 0));
            day = event.day;
            const double stay = critical ? (day - since[event.slot]) / 10 : 0;
            sums[0] += stay;
            sums[1] += critical * (stay - 1) * (stay - 1);
            since[event.slot] = critical ? 0 : day;
            if (!critical && ++arrived == AGENTS) {
                assert_near(day, AGENTS / 2.0, 4 * sqrt(AGENTS) / 2);
                Timetable_change(&timetable, (Inflow){.d = 10, .stay_cv = *cv}, day);
            }
        }
        const double variance = *cv * *cv;
        assert_near(sums[0] / AGENTS, 1, 4 * *cv / sqrt(AGENTS) + 1e-9);
        assert_near(sums[1] / AGENTS, variance,
                    4 * variance * sqrt((2 + 6 * variance) / AGENTS) + 1e-9);
        assert_true(isinf(Timetable_next_day(&timetable)));
        Timetable_free(&timetable);
    }
}

static double days_left(const Timetable *timetable, double now) {
    double sum = 0;
    for (uint32_t i = 0; i < timetable->present; i++)
        sum += timetable->clocks[i].day - now;
    return sum;
}

TEST(a_new_stay_is_for_later_arrivals_unless_both_are_exponential) {
    static const struct {
        double first, between, last, factor;
    } CASES[] = {{1, 1, 1, 3}, {1, 1, 0.5, 1}, {0.5, 0.5, 0.5, 1}, {0.5, 1, 1, 1}, {1, 2, 1, 1}};
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Timetable timetable = started(10, CASES[i].first);
        while (Timetable_next_day(&timetable) < 50)
            Timetable_take(&timetable);
        const double before = days_left(&timetable, 50);
        Timetable_change(&timetable, (Inflow){.rate = 2, .d = 10, .stay_cv = CASES[i].between}, 50);
        Timetable_change(&timetable, (Inflow){.rate = 2, .d = 30, .stay_cv = CASES[i].last}, 50);
        assert_true(before > 0);
        assert_near(days_left(&timetable, 50), CASES[i].factor * before, 1e-9);
        Timetable_free(&timetable);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(stays_have_the_mean_and_the_spread_asked_for_and_events_come_in_order),
        cmocka_unit_test(a_new_stay_is_for_later_arrivals_unless_both_are_exponential),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
