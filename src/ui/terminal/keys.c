#include "matchtop/ui/terminal/keys.h"

#include "matchtop/base/memory.h"

Label Key_name(Key key) {
    static const struct {
        Key key;
        const char *name;
    } NAMED[] = {
        {' ', "Space"},        {KEYS_TAB, "Tab"},       {KEYS_BACK_TAB, "Shift-Tab"},
        {KEYS_ENTER, "Enter"}, {KEYS_REDRAW, "Ctrl-L"}, {KEYS_ESCAPE, "Esc"},
        {KEYS_LEFT, "←"},      {KEYS_RIGHT, "→"},       {KEYS_UP, "↑"},
        {KEYS_DOWN, "↓"},      {KEYS_PAGE_UP, "PgUp"},  {KEYS_PAGE_DOWN, "PgDn"},
    };
    for (size_t i = 0; i < COUNT_OF(NAMED); i++)
        if (NAMED[i].key == key)
            return Label_of("%s", NAMED[i].name);
    return Label_of("%c", key > ' ' && key < KEYS_BACKSPACE ? (char)key : '?');
}
