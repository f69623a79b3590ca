#include "matchtop/model/pool/blood.h"

#include <string.h>

#include "matchtop/base/memory.h"
#include "matchtop/base/text.h"

const char *Blood_name(Blood blood) {
    static const char *const NAMES[] = {"O", "A", "B", "AB", "?"};
    return NAMES[blood];
}

Blood Blood_parse(const char *text) {
    static const char *const RHESUS[] = {"",    "+",        "-",        "−",   "pos",
                                         "neg", "positive", "negative", "rh+", "rh-"};
    Label copy = Label_of("%s", text);
    char *group = Text_trim(copy.text);
    char *sign = group + strspn(group, "ABOabo0");
    bool known_sign = false;
    for (size_t i = 0; i < COUNT_OF(RHESUS); i++)
        known_sign |= Text_same_any_case(Text_trim(sign), RHESUS[i]);
    *sign = '\0';
    for (Blood blood = BLOOD_O; known_sign && blood < BLOOD_UNKNOWN; blood++)
        if (Text_same_any_case(Text_same(group, "0") ? "O" : group, Blood_name(blood)))
            return blood;
    return BLOOD_UNKNOWN;
}
