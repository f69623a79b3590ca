#include "matchtop/ui/terminal/terminfo.h"

#include <curses.h>
#include <string.h>
#include <term.h>

#include "matchtop/base/letters.h"
#include "matchtop/base/memory.h"

const char *Terminfo_string(const char *name) {
    const char *value = tigetstr(name);
    return value && (intptr_t)value != -1 ? value : "";
}

bool Terminfo_speaks_ansi(void) {
    return Text_starts(Terminfo_string("cup"), "\033[");
}

bool Terminfo_is_linux_console(void) {
    return Text_starts(termname(), "linux");
}

bool Terminfo_is_emulator(void) {
    return *Terminfo_string("kmous") && !Terminfo_is_linux_console();
}

bool Terminfo_has_braille(void) {
    const char *name = termname();
    return !Terminfo_is_linux_console() && !(Text_starts(name, "vt") && Letter_is_digit(name[2]));
}

bool Terminfo_has_eight_bit_alt(void) {
    return Text_same(Terminfo_string("smm"), "\033[?1034h");
}

KeyCodes Terminfo_key_codes(void) {
    static const struct {
        const char *name;
        Key key;
    } NAMED[] = {
        {"kcub1", KEYS_LEFT},
        {"kcuf1", KEYS_RIGHT},
        {"kcuu1", KEYS_UP},
        {"kcud1", KEYS_DOWN},
        {"kpp", KEYS_PAGE_UP},
        {"knp", KEYS_PAGE_DOWN},
        {"kcbt", KEYS_BACK_TAB},
        {"kent", KEYS_ENTER},
        {"kLFT", KEYS_SHIFT_LEFT},
        {"kRIT", KEYS_SHIFT_RIGHT},
        {"kf1", KEYS_F1},
        {"khome", KEYS_HOME},
        {"kend", KEYS_END},
        {"kdch1", KEYS_DELETE},
        {"kpADD", '+'},
        {"kpSUB", '-'},
        {"kpMUL", '*'},
        {"kpDIV", '/'},
    };
    KeyCodes codes = {.count = 0};
    for (size_t i = 0; i < COUNT_OF(NAMED); i++)
        KeyCodes_add(&codes, Terminfo_string(NAMED[i].name), NAMED[i].key);
    return codes;
}

Label Terminfo_blank(int background) {
    const char *pattern = Terminfo_string("setab");
    const char *colour = background >= 0 && *pattern ? tiparm(pattern, background) : NULL;
    return Label_of("\033[m%.60s", colour && !strchr(colour, '$') ? colour : "");
}

Sentence Terminfo_farewell(void) {
    static const char *const NAMES[] = {"sgr0", "op", "cnorm", "rmkx", "rmcup"};
    Sentence bytes = {""};
    for (size_t i = 0; i < COUNT_OF(NAMES); i++)
        for (const char *rest = Terminfo_string(NAMES[i]); *rest; rest++) {
            if (Text_starts(rest, "$<") && strchr(rest, '>')) /* a delay */
                rest = strchr(rest, '>');
            else
                Sentence_add(&bytes, "%c", *rest);
        }
    return bytes;
}
