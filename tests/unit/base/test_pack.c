#include <string.h>

#include "matchtop/base/pack.h"
#include "matchtop/stats/random.h"
#include "unit.h"

TEST(whatever_is_written_is_read_back_over_whatever_was_there) {
    enum { MOST = 5000 };
    static uint8_t data[MOST];
    static uint8_t back[MOST + 1];
    Random random = {1};
    for (int round = 0; round < 300; round++) {
        const size_t size = Random_below(&random, round % 2 ? MOST : 20);
        const uint32_t rarity = 1 + Random_below(&random, round % 3 ? 3 : 4000);
        const uint32_t number = (uint32_t)Random_next(&random) >> (1 + round % 31);
        for (size_t i = 0; i < size; i++)
            data[i] = Random_below(&random, rarity) ? 0 : (uint8_t)Random_next(&random);
        Pack out = {0};
        Pack_sparse(&out, data, size);
        Pack_number(&out, number);
        Pack in = {.bytes = out.bytes, .reading = true};
        memset(back, 0xAA, sizeof back);
        Pack_sparse(&in, back, size);
        assert_int_equal(Pack_number(&in, 0), number);
        assert_true(memcmp(back, data, size) == 0 && back[size] == 0xAA && in.size == out.size);
        free(out.bytes);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(whatever_is_written_is_read_back_over_whatever_was_there),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
