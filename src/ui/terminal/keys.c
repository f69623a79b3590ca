#include "matchtop/ui/terminal/keys.h"

#include <unistr.h>

#include "matchtop/base/memory.h"

Label Key_name(Key key) {
    static const struct {
        Key key;
        const char *name;
    } NAMED[] = {
        {' ', "Space"},
        {KEYS_TAB, "Tab"},
        {KEYS_BACK_TAB, "Shift-Tab"},
        {KEYS_ENTER, "Enter"},
        {KEYS_BACKSPACE, "Backspace"},
        {KEYS_ESCAPE, "Esc"},
        {KEYS_LEFT, "←"},
        {KEYS_RIGHT, "→"},
        {KEYS_UP, "↑"},
        {KEYS_DOWN, "↓"},
        {KEYS_PAGE_UP, "PgUp"},
        {KEYS_PAGE_DOWN, "PgDn"},
        {KEYS_SHIFT_LEFT, "Shift-←"},
        {KEYS_SHIFT_RIGHT, "Shift-→"},
        {KEYS_F1, "F1"},
        {KEYS_HOME, "Home"},
        {KEYS_END, "End"},
        {KEYS_DELETE, "Delete"},
    };
    for (size_t i = 0; i < COUNT_OF(NAMED); i++)
        if (NAMED[i].key == key)
            return Label_of("%s", NAMED[i].name);
    if (key < ' ')
        return Label_of("Ctrl-%c", (char)key + '@');
    return Key_is_text(key) ? Key_character(key) : Label_of("That key");
}

Label Key_character(Key key) {
    Label character = {""};
    u8_uctomb((uint8_t *)character.text, key, 4);
    return character;
}

bool Key_is_text(Key key) {
    return key < KEYS_LEFT && key != TEXT_INVALID && !Text_is_control(key);
}
