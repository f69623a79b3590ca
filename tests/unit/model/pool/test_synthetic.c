/* What holds for every built-in pool. */
#include <string.h>

#include "matchtop/model/pool/synthetic.h"
#include "unit.h"

static const char *const NAMES[] = {"saidman", "registry", "uk"};

static uint64_t mix(uint64_t hash, uint64_t value) {
    hash = (hash ^ value) * UINT64_C(0x100000001b3);
    return hash ^ hash >> 32;
}

/* Of the pairs and the arcs between them. */
static uint64_t fingerprint(const char *name, uint64_t seed) {
    Pool *pool = Synthetic_draw(name, 300, seed);
    uint64_t hash = 0;
    for (uint32_t i = 0; i < pool->count; i++) {
        uint64_t pra;
        memcpy(&pra, &pool->pairs[i].pra, sizeof pra);
        hash = mix(mix(mix(hash, pool->pairs[i].patient), pool->pairs[i].donors), pra);
        for (uint32_t word = 0; word < pool->words; word++)
            hash = mix(hash, Pool_arcs(pool, i)[word]);
    }
    Pool_free(pool);
    return hash;
}

TEST(a_seed_gives_the_pairs_and_arcs_that_it_always_gave) {
    assert_int_equal(fingerprint("saidman", 7), UINT64_C(0x4ea920092f97342c));
    assert_int_equal(fingerprint("registry", 7), UINT64_C(0x026999efc826d51a));
}

TEST(the_seed_picks_the_draw) {
    for (size_t i = 0; i < COUNT_OF(NAMES); i++) {
        assert_int_equal(fingerprint(NAMES[i], 1), fingerprint(NAMES[i], 1));
        assert_int_not_equal(fingerprint(NAMES[i], 1), fingerprint(NAMES[i], 2));
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_seed_gives_the_pairs_and_arcs_that_it_always_gave),
        cmocka_unit_test(the_seed_picks_the_draw),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
