#include <string.h>

#include "matchtop/simulation/lineup.h"
#include "unit.h"

static Variants versus(const char *list) {
    Variants variants = {.count = 1};
    Sentence copy = Sentence_of("%s", list);
    for (char *rest = copy.text; rest;) {
        Variant variant;
        Error error;
        assert_true(Variant_parse(Text_split(&rest, " "), &variant, &error) &&
                    Variants_add(&variants, &variant, &error));
    }
    return variants;
}

TEST(each_is_named_by_what_sets_it_apart) {
    static const char *const CASES[][2] = {
        {"policy=patient", "greedy|patient|"},
        {"policy=batching,T=7 policy=batching,T=45 policy=batching", "greedy|weekly|T=45|monthly|"},
        {"lambda=0.5", "λ=1.33|λ=0.5|"},
        {"policy=patient,d=30", "greedy|patient d=30|"},
        {"T=7", "greedy|greedy T=7|"},
        {"ties=longest", "ties=random|ties=longest|"},
    };
    const Params common = Params_default();
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const Variants variants = versus(CASES[i][0]);
        const Lineup lineup = Lineup_of(&variants, &common);
        Sentence names = {""};
        for (size_t place = 0; place < lineup.count; place++)
            Sentence_add(&names, "%s|", lineup.items[place].name.text);
        assert_string_equal(names.text, CASES[i][1]);
    }
}

TEST(only_who_arrives_and_how_long_they_stay_unpairs) {
    const Variants variants =
        versus("T=7,p=1,q=0,ties=longest,policy=patient m=2 lambda=0 d=9 arrival-rate=1 d=9,T=2");
    for (size_t i = 1; i < variants.count; i++)
        assert_int_equal(Variant_is_paired(&variants.items[i], &variants.items[0]), i == 1);
    assert_true(Variant_is_paired(&variants.items[4], &variants.items[6]));
}

TEST(the_baseline_stays_the_same_variant_until_it_is_removed) {
    Variants variants = versus("T=1 T=2 T=3 T=4");
    variants.baseline = 3;
    Variants_remove(&variants, 4);
    Variants_remove(&variants, 1);
    assert_string_equal(variants.items[variants.baseline].text, "T=3");
    Variants_remove(&variants, 2);
    assert_true(variants.baseline == 0 && variants.count == 2);
    assert_string_equal(variants.items[1].text, "T=2");
}

TEST(a_later_change_may_not_make_a_variant_too_large) {
    const Variants variants = versus("m=10000");
    Error error;
    assert_true(Variants_check(&variants, Params_default(), NULL, &error));
    assert_false(Variants_check(&variants, Params_default(),
                                &(Changes){&(Change){5, PARAM_D, 3600}, 1, 1}, &error));
    assert_non_null(strstr(error.text, "the variant m=10000: about 119,880,000 agents"));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_is_named_by_what_sets_it_apart),
        cmocka_unit_test(only_who_arrives_and_how_long_they_stay_unpairs),
        cmocka_unit_test(the_baseline_stays_the_same_variant_until_it_is_removed),
        cmocka_unit_test(a_later_change_may_not_make_a_variant_too_large),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
