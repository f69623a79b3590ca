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

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_ziggurat_is_exponential_and_the_histogram_says_so),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
