/* Which of two settings wins. */
#include "matchtop/simulation/settings.h"
#include "unit.h"

static Scenario resolved(Settings *settings, const char *const (*given)[2], size_t count) {
    Scenario scenario;
    Error error;
    Settings_init(settings);
    for (size_t i = 0; i < count; i++)
        assert_true(Settings_set(settings, given[i][0], given[i][1], &error));
    assert_true(Settings_resolve(settings, NULL, &scenario, &error));
    return scenario;
}

TEST(the_later_of_m_and_the_arrival_rate_wins_and_the_rate_heeds_lambda) {
    static const char *const GIVEN[][2] = {
        {"m", "7"}, {"arrival-rate", "12"}, {"lambda", "2"}, {"m", "5"}};
    Settings settings;
    assert_true(resolved(&settings, GIVEN, 3).params.m == 3);
    assert_true(resolved(&settings, GIVEN, 4).params.m == 5);
}

TEST(changes_go_by_day_and_within_a_day_as_given) {
    static const char *const GIVEN[][2] = {
        {"at", "20:T=3"}, {"at", "10:T=1"}, {"at", "20:T=4"}, {"at", "10:T=2"}};
    Settings settings;
    const Changes *changes = resolved(&settings, GIVEN, COUNT_OF(GIVEN)).changes;
    for (size_t i = 0; i < COUNT_OF(GIVEN); i++)
        assert_true(changes->items[i].value == (double)i + 1);
    Settings_free(&settings);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_later_of_m_and_the_arrival_rate_wins_and_the_rate_heeds_lambda),
        cmocka_unit_test(changes_go_by_day_and_within_a_day_as_given),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
