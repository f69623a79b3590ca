#include "matchtop/model/pool/synthetic.h"

#include "matchtop/base/memory.h"
#include "matchtop/model/pool/builder.h"
#include "matchtop/model/pool/uk_pool.h"

enum { PAIRS_PER_ALTRUIST = 20 };

typedef struct {
    const char *name;
    void (*add_pairs)(PoolBuilder *builder, uint32_t pairs, Random *random);
    Blood (*draw_altruist)(Random *random);
} Generator;

/* The blood types and saidman_pra are from Saidman, Roth, Sönmez, Ünver and Delmonico (2006). */
static Blood draw_blood(Random *random) {
    static const double SHARES[] = {
        [BLOOD_O] = .4814, [BLOOD_A] = .3373, [BLOOD_B] = .1428, [BLOOD_AB] = .0385};
    return (Blood)Random_pick(random, SHARES, COUNT_OF(SHARES));
}

static double saidman_pra(Random *random) {
    static const double LEVELS[] = {.05, .45, .90};
    static const double SHARES[] = {.7019, .20, .0981};
    const double female = .409;
    const double donor_is_spouse = .4897;
    const double pra = LEVELS[Random_pick(random, SHARES, COUNT_OF(SHARES))];
    return Random_uniform(random) < female * donor_is_spouse ? 1 - .75 * (1 - pra) : pra;
}

/* The shares are fitted to four cells of the paper's registry table; see matchtop-model(7). */
static double registry_pra(Random *random) {
    static const double EDGES[] = {0, .1, .8, .95, .99, .999, 1};
    static const double SHARES[] = {.561, .212, .061, .061, .056, .049};
    const size_t band = Random_pick(random, SHARES, COUNT_OF(SHARES));
    return EDGES[band] + Random_uniform(random) * (EDGES[band + 1] - EDGES[band]);
}

static void add_incompatible_pairs(PoolBuilder *builder, uint32_t pairs,
                                   double (*draw_pra)(Random *random), Random *random) {
    for (uint32_t entered = 0; entered < pairs;) {
        const Blood patient = draw_blood(random);
        const Blood donor = draw_blood(random);
        const double pra = draw_pra(random);
        if (Blood_can_give(donor, patient) && Random_uniform(random) >= pra)
            continue;
        const Giver pair = PoolBuilder_add_pair(builder, Label_of("%u", ++entered).text);
        PoolBuilder_add_donor(builder, pair, donor);
        PoolBuilder_pair(builder, pair.index)->patient = patient;
        PoolBuilder_pair(builder, pair.index)->pra = pra;
    }
    PoolBuilder_draw_arcs(builder, random);
}

static void add_saidman_pairs(PoolBuilder *builder, uint32_t pairs, Random *random) {
    add_incompatible_pairs(builder, pairs, saidman_pra, random);
}

static void add_registry_pairs(PoolBuilder *builder, uint32_t pairs, Random *random) {
    add_incompatible_pairs(builder, pairs, registry_pra, random);
}

static const Generator GENERATORS[] = {
    {"saidman", add_saidman_pairs, draw_blood},
    {"registry", add_registry_pairs, draw_blood},
    {"uk", UkPool_add_pairs, UkPool_draw_altruist},
};

const char *Synthetic_name(size_t index) {
    return index < COUNT_OF(GENERATORS) ? GENERATORS[index].name : NULL;
}

static const Generator *find_generator(const char *name) {
    for (size_t i = 0; i < COUNT_OF(GENERATORS); i++)
        if (Text_same(name, GENERATORS[i].name))
            return &GENERATORS[i];
    return NULL;
}

static void add_altruists(PoolBuilder *builder, const Generator *generator, uint64_t seed) {
    const uint32_t rounded =
        (PoolBuilder_pair_count(builder) + PAIRS_PER_ALTRUIST / 2) / PAIRS_PER_ALTRUIST;
    const uint32_t count = rounded ? rounded : 1;
    Random random = Random_seeded(seed, STREAM_POOL_ALTRUISTS);
    for (uint32_t number = 1; number <= count; number++) {
        const Giver altruist = PoolBuilder_add_altruist(builder, Label_of("a%u", number).text);
        const Blood blood = generator->draw_altruist(&random);
        PoolBuilder_add_donor(builder, altruist, blood);
        PoolBuilder_draw_arcs_from(builder, altruist, blood, &random);
    }
}

bool Synthetic_exists(const char *name) {
    return find_generator(name) != NULL;
}

Pool *Synthetic_draw(const char *name, uint32_t pairs, uint64_t seed) {
    const Generator *generator = find_generator(name);
    if (!generator)
        return NULL;
    Random random = Random_seeded(seed, STREAM_POOL);
    PoolBuilder *builder = PoolBuilder_new(name, true);
    generator->add_pairs(builder, pairs, &random);
    add_altruists(builder, generator, seed);
    return PoolBuilder_finish(builder);
}
