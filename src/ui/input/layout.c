#include "matchtop/ui/input/layout.h"

#include <string.h>
#include <unicase.h>

#include "matchtop/base/letters.h"

typedef struct {
    const char *own, *us; /* key for key, without Shift */
} Layout;

/* The Russian, Ukrainian and Belarusian layouts agree wherever they share a letter. */
static const Layout RUSSIAN = {"йцукенгшщзхъфывапролджэячсмитьбюўїіє",
                               "qwertyuiop[]asdfghjkl;'zxcvbnm,.o]s'"};
/* And so do the Serbian and the Macedonian. */
static const Layout SERBIAN = {"љњертуиопшђасдфгхјклџцвбнмѓ", "qwertuiop[]asdfghjklxcvbnm]"};
static const Layout GREEK = {"ςερτυθιοπασδφγηξκλζχψωβνμ", "wertyuiopasdfghjklzxcvbnm"};
/* French and Belgian. The French 6 is a minus, which is a key already. */
static const Layout AZERTY = {"&é\"'(§è_çà", "1234567890"};

static Key look_up(const Layout *layout, Key key) {
    const char *us = layout->us;
    for (const char *own = layout->own; *own; us++)
        if (Text_next(&own) == key)
            return (Key)*us;
    return KEYS_NONE;
}

static Key look_up_letter(const Layout *layout, Key key) {
    static const Layout SHIFTED = {"[],.;'", "{}<>:\""};
    const Key small = uc_tolower(key);
    const Key found = look_up(layout, small);
    return small == key || found == KEYS_NONE ? found
           : Letter_is_alpha((int)found)      ? (Key)Letter_upper((char)found)
                                              : look_up(&SHIFTED, found);
}

static bool is_language(const char *locale, const char *language) {
    return Text_starts(locale, language) && !Letter_is_alpha(locale[strlen(language)]);
}

Key Layout_key(Key key, const char *locale) {
    enum { FULL_WIDTH_FIRST = 0xFF01, FULL_WIDTH_LAST = 0xFF5E, FULL_WIDTH_SPACE = 0x3000 };
    if (key >= FULL_WIDTH_FIRST && key <= FULL_WIDTH_LAST)
        return key - FULL_WIDTH_FIRST + '!';
    if (key == FULL_WIDTH_SPACE)
        return ' ';
    Key found = look_up(&AZERTY, key);
    if (found == KEYS_NONE)
        found = look_up_letter(&GREEK, key);
    /* Bulgarian has two layouts of its own, and Mongolian a third. */
    if (found == KEYS_NONE && !is_language(locale, "bg") && !is_language(locale, "mn"))
        found = look_up_letter(
            is_language(locale, "sr") || is_language(locale, "mk") ? &SERBIAN : &RUSSIAN, key);
    return found == KEYS_NONE ? key : found;
}
