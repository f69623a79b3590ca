/* The uk pool against its published figures. */
#include "matchtop/model/pool/synthetic.h"
#include "matchtop/model/pool/uk_pool.h"
#include "unit.h"

enum { RECIPIENTS = 400000, CPRA_BANDS = 22, RANGED_BANDS = 11 };

/* The bands with upper edges in percent. The first, and all from the twelfth, are single values. */
static const int CPRA_TOPS[CPRA_BANDS] = {0,  10, 20, 30, 40, 50, 60, 70, 80, 85, 90,
                                          90, 91, 92, 93, 94, 95, 96, 97, 98, 99, 100};

/* For draws whose chances differ. */
typedef struct {
    double hits, expected, variance;
} Tally;

static void tally(Tally *sum, bool hit, double chance) {
    sum->hits += hit;
    sum->expected += chance;
    sum->variance += chance * (1 - chance);
}

static void assert_tally(const Tally *sum) {
    assert_true(sum->expected >= 20);
    assert_near(sum->hits, sum->expected, 4 * sqrt(sum->variance));
}

static void assert_shares(const uint32_t *counts, const double *shares, size_t count) {
    double total = 0;
    for (size_t i = 0; i < count; i++)
        total += counts[i];
    for (size_t i = 0; i < count; i++)
        assert_share(counts[i], total, shares[i]);
}

static size_t band_of(double cpra) {
    for (size_t band = 0; band < CPRA_BANDS; band++) {
        const double top = CPRA_TOPS[band] / 100.0;
        if (band == 0 || band >= RANGED_BANDS ? cpra == top : cpra >= .01 && cpra < top)
            return band;
    }
    fail_msg("cPRA %g is in no band", cpra);
    return 0;
}

static double published_chance(double cpra) {
    static const double OF_LAST_BANDS[] = {.058, .053, .025, .015, .015, .012};
    if (cpra >= .95)
        return OF_LAST_BANDS[band_of(cpra) - (CPRA_BANDS - COUNT_OF(OF_LAST_BANDS))];
    return cpra < .5 ? .5651 - .33012 * cpra : .6578 - .64194 * cpra;
}

TEST(blood_types_and_the_number_of_donors) {
    static const double DONORS[][4] = {{.3721, .4899, .1219, .0161},
                                       {.2783, .6039, .0907, .0271},
                                       {.2910, .2719, .3689, .0682},
                                       {.3166, .4271, .1910, .0653}};
    uint32_t recipients[4] = {0}, counts[4] = {0}, first[4][4] = {{0}}, further[4][4] = {{0}};
    Random random = Random_seeded(1, STREAM_POOL);
    for (int i = 0; i < RECIPIENTS; i++) {
        const UkRecipient drawn = UkPool_draw_recipient(&random);
        recipients[drawn.blood]++;
        counts[drawn.donor_count - 1]++;
        for (uint32_t donor = 0; donor < drawn.donor_count; donor++)
            (donor ? further : first)[drawn.blood][drawn.donors[donor]]++;
    }
    assert_shares(recipients, (double[]){.6293, .2325, .1119, .0263}, 4);
    assert_shares(counts, (double[]){.9112, .0769, .0105, .0014}, 4);
    for (Blood blood = 0; blood < BLOOD_UNKNOWN; blood++) {
        assert_shares(first[blood], DONORS[blood], 4);
        assert_shares(further[blood], DONORS[blood], 4);
    }
}

TEST(blood_types_of_altruists) {
    uint32_t counts[4] = {0};
    Random random = Random_seeded(1, STREAM_POOL_ALTRUISTS);
    for (int i = 0; i < RECIPIENTS; i++)
        counts[UkPool_draw_altruist(&random)]++;
    assert_shares(counts, (double[]){.493, .399, .0939, .0141}, 4);
}

TEST(cpra_depends_on_whether_any_own_donor_is_blood_compatible) {
    static const double SHARES[2][CPRA_BANDS] = {
        {.356761, .038961, .013369, .010695, .021008, .024446, .033613, .030558,
         .042781, .035523, .045837, .006494, .012605, .028648, .006494, .007639,
         .015661, .023682, .015279, .025210, .096639, .108098},
        {.043464, .006352, .002675, .006018, .008358, .010699, .021732, .029087,
         .039117, .025744, .030759, .011367, .010699, .015714, .031762, .019057,
         .019726, .024072, .053494, .092946, .180207, .316951}};
    uint32_t counts[2][CPRA_BANDS] = {{0}};
    Tally in_lowest_third[RANGED_BANDS] = {{.hits = 0}};
    Random random = Random_seeded(2, STREAM_POOL);
    for (int i = 0; i < RECIPIENTS; i++) {
        const UkRecipient drawn = UkPool_draw_recipient(&random);
        bool compatible = false;
        for (uint32_t donor = 0; donor < drawn.donor_count; donor++)
            compatible |= Blood_can_give(drawn.donors[donor], drawn.blood);
        const size_t band = band_of(drawn.cpra);
        counts[compatible][band]++;
        if (band > 0 && band < RANGED_BANDS) {
            const double low = band == 1 ? 1 : CPRA_TOPS[band - 1];
            tally(&in_lowest_third[band], 300 * drawn.cpra < 2 * low + CPRA_TOPS[band], 1 / 3.0);
        }
    }
    for (size_t row = 0; row < 2; row++)
        assert_shares(counts[row], SHARES[row], CPRA_BANDS);
    for (size_t band = 1; band < RANGED_BANDS; band++)
        assert_tally(&in_lowest_third[band]);
}

TEST(the_suit_chance_follows_cpra_and_at_zero_is_drawn) {
    static const double TOPS[] = {0, .01, .02, .03, .04, .1, .25, .5, .75, 1};
    static const double SHARES[] = {.189066, .068337, .077449, .038724, .020501,
                                    .054670, .059226, .091116, .141230, .259681};
    uint32_t counts[COUNT_OF(TOPS)] = {0};
    Tally in_lowest_third = {.hits = 0};
    Random random = Random_seeded(3, STREAM_POOL);
    for (int i = 0; i < RECIPIENTS; i++) {
        const UkRecipient drawn = UkPool_draw_recipient(&random);
        if (drawn.cpra > 0) {
            assert_near(drawn.suit_chance, published_chance(drawn.cpra), 1e-12);
            continue;
        }
        size_t band = 0;
        while (band + 1 < COUNT_OF(TOPS) && drawn.suit_chance > TOPS[band])
            band++;
        counts[band]++;
        if (band > 0)
            tally(&in_lowest_third, 3 * drawn.suit_chance < 2 * TOPS[band - 1] + TOPS[band],
                  1 / 3.0);
    }
    assert_shares(counts, SHARES, COUNT_OF(SHARES));
    assert_tally(&in_lowest_third);
}

TEST(each_blood_compatible_donor_has_a_try_at_the_suit_chance) {
    enum { PAIRS = 2000, SEED = 4 };
    Pool *pool = Synthetic_draw("uk", PAIRS, SEED);
    Tally by_band[CPRA_BANDS] = {{.hits = 0}};
    Tally with_several_tries = {.hits = 0};
    /* The pool draws all its recipients first, so they can be drawn again here. */
    Random random = Random_seeded(SEED, STREAM_POOL);
    size_t bands[PAIRS];
    for (uint32_t to = 0; to < PAIRS; to++)
        bands[to] = band_of(pool->pairs[to].pra);
    for (uint32_t from = 0; from < PAIRS; from++) {
        const UkRecipient drawn = UkPool_draw_recipient(&random);
        const Pair *own = &pool->pairs[from];
        unsigned donors = 0;
        for (uint32_t donor = 0; donor < drawn.donor_count; donor++)
            donors |= 1U << drawn.donors[donor];
        assert_true(own->patient == drawn.blood && own->donors == donors &&
                    own->pra == drawn.cpra && own->suit_chance == drawn.suit_chance);
        for (uint32_t to = 0; to < PAIRS; to++) {
            const bool arc = Bits_has(Pool_arcs(pool, from), to);
            int tries = 0;
            double all_fail = 1;
            for (uint32_t donor = 0; donor < drawn.donor_count && to != from; donor++) {
                if (Blood_can_give(drawn.donors[donor], pool->pairs[to].patient)) {
                    tries++;
                    all_fail *= 1 - pool->pairs[to].suit_chance;
                }
            }
            if (arc && all_fail == 1)
                fail_msg("an arc from %u to %u has no chance", from, to);
            tally(tries > 1 ? &with_several_tries : &by_band[bands[to]], arc, 1 - all_fail);
        }
    }
    for (size_t band = 0; band < CPRA_BANDS; band++)
        assert_tally(&by_band[band]);
    assert_tally(&with_several_tries);
    Pool_free(pool);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(blood_types_and_the_number_of_donors),
        cmocka_unit_test(blood_types_of_altruists),
        cmocka_unit_test(cpra_depends_on_whether_any_own_donor_is_blood_compatible),
        cmocka_unit_test(the_suit_chance_follows_cpra_and_at_zero_is_drawn),
        cmocka_unit_test(each_blood_compatible_donor_has_a_try_at_the_suit_chance),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
