#include "matchtop/model/pool/blood.h"

#include <string.h>

#include "matchtop/base/letters.h"
#include "matchtop/base/text.h"

const char *Blood_name(Blood blood) {
    static const char *const NAMES[] = {"O", "A", "B", "AB", "?"};
    return NAMES[blood];
}

/* Moves past the first of the words that is there. */
static bool take(const char **cursor, const char *const *words) {
    for (; *words; words++) {
        if (Text_starts(*cursor, *words)) {
            *cursor += strlen(*words);
            return true;
        }
    }
    return false;
}

/* In small letters, without spaces and the punctuation that only sets a Rhesus sign apart. */
static Label squeezed(const char *text) {
    Label letters = {""};
    for (size_t length = 0; *text && length + 1 < sizeof letters.text; text++) {
        if (Text_starts(text, "\xC2\xA0"))
            text++;
        else if (!Letter_is_space(*text) && !strchr("().", *text) &&
                 (*text != '-' || !Letter_is_alpha(text[1]) || Letter_lower(text[1]) == 'v'))
            letters.text[length++] = Letter_lower(*text);
    }
    return letters;
}

Blood Blood_parse(const char *text) {
    static const char *const LABELS[] = {"bloodtype", "bloodgroup", "type", "group", NULL};
    static const char *const FACTORS[] = {"rhesus", "rhd", "rh", NULL};
    static const char *const SIGNS[] = {"+ve", "-ve",      "+",        "-",       "−",
                                        "–",   "positive", "negative", "positiv", "negativ",
                                        "pos", "neg",      NULL};
    /* A1 and A2 are subgroups of A. */
    static const char *const GROUPS[][4] = {[BLOOD_O] = {"o", "0"},
                                            [BLOOD_A] = {"a1", "a2", "a"},
                                            [BLOOD_B] = {"b"},
                                            [BLOOD_AB] = {"ab", "a1b", "a2b"}};
    const Label letters = squeezed(text);
    const char *cursor = letters.text;
    take(&cursor, LABELS);
    for (Blood blood = BLOOD_UNKNOWN; blood-- > BLOOD_O;) {
        if (take(&cursor, GROUPS[blood])) {
            const bool has_factor = take(&cursor, FACTORS);
            return (take(&cursor, SIGNS) || !has_factor) && !*cursor &&
                           !Text_has_any_case(text, "a b")
                       ? blood
                       : BLOOD_UNKNOWN;
        }
    }
    return BLOOD_UNKNOWN;
}
