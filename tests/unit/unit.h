#ifndef MATCHTOP_TESTS_UNIT_H
#define MATCHTOP_TESTS_UNIT_H

#include <math.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>

#include <cmocka.h>

#include "matchtop/base/memory.h"

#define TEST(name) static void name(void **state __attribute__((unused)))

#define assert_near(value, expected, margin) assert_true(fabs((value) - (expected)) <= (margin))

/* Four standard errors: one honest check in 16,000 fails. */
#define assert_share(hits, trials, chance)                                                         \
    assert_true(fabs((double)(hits) / (trials) - (chance)) <=                                      \
                4 * sqrt((chance) * (1 - (chance)) / (trials)))

#endif
