#include "matchtop/cli/character_set.h"

#include <locale.h>
#include <stdlib.h>
#include <string.h>

#include "matchtop/base/text.h"

/* Of a name such as sr_RS.UTF-8@latin. */
static bool names_utf8(const char *locale) {
    const Label name = Label_of("%.*s", (int)strcspn(locale, "@"), locale);
    return Text_ends_any_case(name.text, "UTF-8") || Text_ends_any_case(name.text, "utf8");
}

const char *CharacterSet_locale(void) {
    const char *const variables[] = {"LC_ALL", "LC_CTYPE", "LANG", NULL};
    for (const char *const *variable = variables; *variable; variable++) {
        const char *name = getenv(*variable);
        if (name && *name)
            return name;
    }
    return "";
}

/* A locale that is named but not installed, as over ssh, still says what the terminal speaks. */
void CharacterSet_choose(void) {
    if (!setlocale(LC_CTYPE, "") && names_utf8(CharacterSet_locale()) &&
        !setlocale(LC_CTYPE, "C.UTF-8"))
        setlocale(LC_CTYPE, "en_US.UTF-8");
}
