#include "matchtop/live/script.h"
#include "unit.h"

static Script sample(void) {
    const Params params = Params_default();
    const Scenario scenario = Scenario_of(&params, 1, 0);
    Script script = Script_of(&scenario);
    Error error;
    for (int day = 10; day <= 30; day += 10) {
        assert_true(Changes_add(&script.changes, (Change){day, PARAM_T, day}, &error));
        assert_true(Changes_add(&script.zeros, (Change){day + 1, PARAM_COUNT, 0}, &error));
    }
    script.horizon = 25;
    return script;
}

TEST(a_fork_drops_what_was_played_after_it_and_keeps_what_is_scheduled) {
    Script script = sample();
    Script_fork(&script, 15);
    assert_true(script.horizon == 15 && script.changes.count == 2 && script.zeros.count == 2);
    assert_true(script.changes.items[0].day == 10 && script.changes.items[1].day == 30);
    assert_true(script.zeros.items[0].day == 11 && script.zeros.items[1].day == 31);
    Script_free(&script);
}

/* Or a rewind would start from the bookmark of another run. */
TEST(a_fingerprint_changes_with_all_that_decides_the_run_so_far_and_nothing_later) {
    enum { ALTERATIONS = 9 };
    Script original = sample();
    Script altered[ALTERATIONS];
    for (size_t i = 0; i < ALTERATIONS; i++)
        altered[i] = sample();
    altered[0].changes.items[1].value++;
    altered[1].changes.items[1].day++;
    altered[2].changes.items[1].param = PARAM_D;
    altered[3].zeros.items[1].day++;
    altered[4].seed++;
    altered[5].start.q /= 2;
    altered[6].variants.baseline++;
    altered[7].variants.count--;
    Variant_pin(&altered[8].variants.items[1], PARAM_T, 7);
    for (size_t i = 0; i < ALTERATIONS; i++) {
        assert_true(Script_fingerprint(&altered[i], 25) != Script_fingerprint(&original, 25));
        assert_int_equal(Script_fingerprint(&altered[i], 15) == Script_fingerprint(&original, 15),
                         i < 4);
        Script_free(&altered[i]);
    }
    Script_free(&original);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_fork_drops_what_was_played_after_it_and_keeps_what_is_scheduled),
        cmocka_unit_test(
            a_fingerprint_changes_with_all_that_decides_the_run_so_far_and_nothing_later),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
