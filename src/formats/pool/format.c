#include "matchtop/formats/pool/format.h"

#include <inttypes.h>

#include "matchtop/base/letters.h"

bool PoolFormat_check_count(uint64_t pairs, Error *error) {
    if (pairs == 0)
        return Error_input(error, "there are no pairs");
    return pairs <= POOL_MOST_PAIRS ||
           Error_input(error, "%" PRIu64 " pairs are over the limit of %d", pairs, POOL_MOST_PAIRS);
}

bool PoolFormat_parse_blood(const char *text, const char *whose, Blood *blood, Error *error) {
    *blood = Blood_parse(text);
    return *blood != BLOOD_UNKNOWN ||
           Error_input(error, "the %s's blood type must be O, A, B or AB, not '%.40s'", whose,
                       text);
}

bool PoolFormat_take_integer(const char **cursor, int64_t *value) {
    const char *text = *cursor;
    while (Letter_is_space(*text))
        text++;
    const bool negative = *text == '-';
    text += negative;
    if (!Letter_is_digit(*text))
        return false;
    int64_t size = 0;
    for (; Letter_is_digit(*text); text++)
        size = size < INT64_MAX / 10 ? 10 * size + (*text - '0') : INT64_MAX;
    *value = negative ? -size : size;
    *cursor = text;
    return true;
}
