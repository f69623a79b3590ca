/* Random variates, and the histograms that hold them. */
#include "matchtop/stats/histogram.h"
#include "matchtop/stats/ziggurat.h"
#include "unit.h"

TEST(the_ziggurat_is_exponential_and_the_histogram_says_so) {
    enum { DRAWS = 2000000 };
    static const Histogram EMPTY;
    Histogram histogram = EMPTY;
    Distribution seen = {{0}};
    Ziggurat ziggurat;
    Random random = Random_seeded(1, STREAM_WORLD);
    Ziggurat_init(&ziggurat);
    for (int i = 0; i < DRAWS; i++)
        Histogram_add(&histogram, Ziggurat_draw(&ziggurat, &random));
    Distribution_add(&seen, &histogram, &EMPTY);
    for (int power = -7; power <= 3; power++)
        assert_share(Distribution_up_to(&seen, exp2(power)), DRAWS, -expm1(-exp2(power)));
    /* Kolmogorov's critical value at one in a thousand. */
    assert_true(Distribution_distance_to_exponential(&seen, 1) < 1.95 / sqrt(DRAWS));
}

TEST(a_layers_core_ends_at_the_width_of_the_next) {
    Ziggurat ziggurat;
    Ziggurat_init(&ziggurat);
    for (unsigned layer = 0; layer < ZIGGURAT_LAYERS; layer++) {
        const int64_t core = ziggurat.core[layer];
        assert_true(Ziggurat_point(&ziggurat, layer, core) >= ziggurat.width[layer + 1]);
        assert_true(core == 0 ||
                    Ziggurat_point(&ziggurat, layer, core - 1) < ziggurat.width[layer + 1]);
    }
}

static void add_evenly(Histogram *histogram, double from, double to, int count) {
    for (int i = 0; i < count; i++)
        Histogram_add(histogram, from + (to - from) * (i + 0.5) / count);
}

TEST(quantiles_are_those_of_the_durations_with_zeros_counted) {
    static const Histogram EMPTY;
    Histogram histogram = EMPTY;
    Distribution seen = {{0}};
    assert_true(isnan(Distribution_quantile(&seen, 0.5)));
    add_evenly(&histogram, 0, 0, 2000);
    add_evenly(&histogram, 0, 800, 8000);
    Distribution_add(&seen, &histogram, &EMPTY);
    assert_true(Distribution_quantile(&seen, 0.2) == 0 && Distribution_up_to(&seen, 0) == 2000);
    /* The durations are 0.1 apart. */
    for (int percent = 25; percent < 100; percent += 5)
        assert_near(Distribution_quantile(&seen, percent / 100.0), 10.0 * (percent - 20), 0.1);
}

TEST(a_window_holds_only_what_was_added_since_its_start) {
    Histogram histogram = {{0}};
    Distribution window = {{0}};
    add_evenly(&histogram, 0, 100, 5000);
    const Histogram start = histogram;
    add_evenly(&histogram, 64, 192, 1280);
    Distribution_add(&window, &histogram, &start);
    assert_true(Distribution_count(&window) == 1280 && Distribution_up_to(&window, 64) == 0);
    assert_near(Distribution_quantile(&window, 0.5), 128, 0.1);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_ziggurat_is_exponential_and_the_histogram_says_so),
        cmocka_unit_test(a_layers_core_ends_at_the_width_of_the_next),
        cmocka_unit_test(quantiles_are_those_of_the_durations_with_zeros_counted),
        cmocka_unit_test(a_window_holds_only_what_was_added_since_its_start),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
