/* The generator of Delorme, García, Gondzio, Kalcsics, Manlove, Pettersson and Trimble (2022),
 * with the figures that kep_solver uses. */
#include "matchtop/model/pool/uk_pool.h"

#include <math.h>
#include <stdlib.h>

#include "matchtop/base/memory.h"

typedef struct {
    double low, high;
} Band;

/* Shares of blood types are in the order O, A, B, AB. */
static Blood draw_blood(Random *random, const double shares[BLOOD_UNKNOWN]) {
    return (Blood)Random_pick(random, shares, BLOOD_UNKNOWN);
}

static double draw_within(Random *random, Band band) {
    return band.low + Random_uniform(random) * (band.high - band.low);
}

/* A recipient with a blood-compatible donor is in the scheme because of antibodies. */
static double draw_cpra(Random *random, bool has_compatible_donor) {
    static const Band BANDS[] = {{0, 0},     {.01, .1},  {.1, .2},   {.2, .3},   {.3, .4},
                                 {.4, .5},   {.5, .6},   {.6, .7},   {.7, .8},   {.8, .85},
                                 {.85, .9},  {.9, .9},   {.91, .91}, {.92, .92}, {.93, .93},
                                 {.94, .94}, {.95, .95}, {.96, .96}, {.97, .97}, {.98, .98},
                                 {.99, .99}, {1, 1}};
    static const double WITH[COUNT_OF(BANDS)] = {
        .043464, .006352, .002675, .006018, .008358, .010699, .021732, .029087,
        .039117, .025744, .030759, .011367, .010699, .015714, .031762, .019057,
        .019726, .024072, .053494, .092946, .180207, .316951};
    static const double WITHOUT[COUNT_OF(BANDS)] = {
        .356761, .038961, .013369, .010695, .021008, .024446, .033613, .030558,
        .042781, .035523, .045837, .006494, .012605, .028648, .006494, .007639,
        .015661, .023682, .015279, .025210, .096639, .108098};
    const size_t band = Random_pick(random, has_compatible_donor ? WITH : WITHOUT, COUNT_OF(BANDS));
    return draw_within(random, BANDS[band]);
}

static double draw_suit_chance_at_zero(Random *random) {
    static const Band BANDS[] = {{0, 0},    {0, .01},  {.01, .02}, {.02, .03}, {.03, .04},
                                 {.04, .1}, {.1, .25}, {.25, .5},  {.5, .75},  {.75, 1}};
    static const double SHARES[COUNT_OF(BANDS)] = {.189066, .068337, .077449, .038724, .020501,
                                                   .054670, .059226, .091116, .141230, .259681};
    return draw_within(random, BANDS[Random_pick(random, SHARES, COUNT_OF(BANDS))]);
}

static double fitted_suit_chance(double cpra) {
    static const double FROM_95_PERCENT[] = {.058, .053, .025, .015, .015, .012};
    if (cpra < .5)
        return .5651 - .33012 * cpra;
    if (cpra < .95)
        return .6578 - .64194 * cpra;
    return FROM_95_PERCENT[lround(100 * cpra) - 95];
}

UkRecipient UkPool_draw_recipient(Random *random) {
    static const double BLOOD_SHARES[] = {.6293, .2325, .1119, .0263};
    static const double COUNT_SHARES[UK_MOST_DONORS] = {.9112, .0769, .0105, .0014};
    static const double DONOR_SHARES[][BLOOD_UNKNOWN] = {
        [BLOOD_O] = {.3721, .4899, .1219, .0161},
        [BLOOD_A] = {.2783, .6039, .0907, .0271},
        [BLOOD_B] = {.2910, .2719, .3689, .0682},
        [BLOOD_AB] = {.3166, .4271, .1910, .0653},
    };
    UkRecipient recipient = {.blood = draw_blood(random, BLOOD_SHARES)};
    recipient.donor_count = 1 + (uint32_t)Random_pick(random, COUNT_SHARES, UK_MOST_DONORS);
    bool has_compatible_donor = false;
    for (uint32_t i = 0; i < recipient.donor_count; i++) {
        recipient.donors[i] = draw_blood(random, DONOR_SHARES[recipient.blood]);
        has_compatible_donor |= Blood_can_give(recipient.donors[i], recipient.blood);
    }
    recipient.cpra = draw_cpra(random, has_compatible_donor);
    recipient.suit_chance =
        recipient.cpra > 0 ? fitted_suit_chance(recipient.cpra) : draw_suit_chance_at_zero(random);
    return recipient;
}

Blood UkPool_draw_altruist(Random *random) {
    static const double SHARES[] = {.493, .399, .0939, .0141};
    return draw_blood(random, SHARES);
}

static void add_recipient(PoolBuilder *builder, const UkRecipient *recipient, uint32_t number) {
    const Giver giver = PoolBuilder_add_pair(builder, Label_of("%u", number).text);
    for (uint32_t i = 0; i < recipient->donor_count; i++)
        PoolBuilder_add_donor(builder, giver, recipient->donors[i]);
    Pair *pair = PoolBuilder_pair(builder, giver.index);
    pair->patient = recipient->blood;
    pair->pra = recipient->cpra;
    pair->suit_chance = recipient->suit_chance;
}

void UkPool_add_pairs(PoolBuilder *builder, uint32_t pairs, Random *random) {
    /* A Pair keeps only the set of blood types, but two donors of one type have a try each. */
    UkRecipient *recipients = Memory_zeroed(pairs, sizeof *recipients);
    for (uint32_t pair = 0; pair < pairs; pair++) {
        recipients[pair] = UkPool_draw_recipient(random);
        add_recipient(builder, &recipients[pair], pair + 1);
    }
    for (uint32_t pair = 0; pair < pairs; pair++) {
        const Giver giver = {pair, false};
        for (uint32_t i = 0; i < recipients[pair].donor_count; i++)
            PoolBuilder_draw_arcs_from(builder, giver, recipients[pair].donors[i], random);
        /* The suit chance is for other recipients' donors. */
        PoolBuilder_remove_arc(builder, giver, pair);
    }
    free(recipients);
}
