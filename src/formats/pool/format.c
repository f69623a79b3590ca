#include "matchtop/formats/pool/format.h"

#include <inttypes.h>

#include "matchtop/base/letters.h"
#include "matchtop/base/memory.h"

bool PoolFormat_check_count(uint64_t pairs, Error *error) {
    if (pairs == 0)
        return Error_input(error, "there are no pairs");
    return pairs <= POOL_MOST_PAIRS ||
           Error_input(error, "%" PRIu64 " pairs are over the limit of %d", pairs, POOL_MOST_PAIRS);
}

bool PoolFormat_check_limit(uint64_t count, uint32_t most, const char *what, Error *error) {
    return count <= most ||
           Error_input(error, "there are more %s than the limit of %u", what, most);
}

enum { MOST_EXAMPLES = 6 };

void Examples_add(Examples *examples, const char *format, ...) {
    if (examples->count++ >= MOST_EXAMPLES)
        return;
    va_list arguments;
    va_start(arguments, format);
    Sentence_add(&examples->first, "%s%.120s", examples->count > 1 ? ", " : "",
                 Sentence_of_list(format, arguments).text);
    va_end(arguments);
}

void Examples_tell(const Examples *examples, PoolBuilder *builder, const char *what) {
    Sentence notice = Sentence_of("%s: %.800s", what, examples->first.text);
    if (examples->count > MOST_EXAMPLES)
        Sentence_add(&notice, " and %zu more", examples->count - MOST_EXAMPLES);
    if (examples->count)
        PoolBuilder_add_notice(builder, notice);
}

bool PoolFormat_says_altruist(const char *text) {
    static const char *const STEMS[] = {"altruis",    "alturis",    "nondirect",
                                        "non-direct", "non direct", "non_direct",
                                        "undirected", "samaritan",  "unpaired"};
    static const char *const WORDS[] = {"ndd", "ndds", "ndad", "nead", "alt", "bridge"};
    for (size_t i = 0; i < COUNT_OF(STEMS); i++)
        if (Text_has_any_case(text, STEMS[i]))
            return true;
    while (*text) {
        int length = 0;
        while (Letter_is_alpha(text[length]))
            length++;
        for (size_t i = 0; length && i < COUNT_OF(WORDS); i++)
            if (Text_same_any_case(Label_of("%.*s", length, text).text, WORDS[i]))
                return true;
        text += length ? length : 1;
    }
    return false;
}

bool PoolFormat_is_lfs_pointer(const char *head) {
    return Text_starts(head, "version https://git-lfs");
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
