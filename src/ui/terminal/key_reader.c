#include "matchtop/ui/terminal/key_reader.h"

#include <curses.h>

#include "matchtop/base/memory.h"
#include "matchtop/base/text.h"

/* A sequence that terminfo does not list. It is read to its end, or its letters would act as keys.
 */
static Key read_sequence(void) {
    const int introducer = getch();
    if (introducer == 'P') { /* a terminal's late answer to a query, which ends in a backslash */
        for (int byte = getch(); byte != ERR && byte != '\\';)
            byte = getch();
        return KEYS_NONE;
    }
    if (introducer != '[' && introducer != 'O') {
        if (introducer != ERR)
            ungetch(introducer);
        return KEYS_ESCAPE;
    }
    int number = 0;
    int byte = getch();
    for (; byte >= ' ' && byte < '@'; byte = getch())
        number = byte >= '0' && byte <= '9' && number < 1000 ? 10 * number + byte - '0' : 1000;
    if (byte == '~')
        return number == 200 ? KEYS_PASTE_START : number == 201 ? KEYS_PASTE_END : KEYS_NONE;
    return byte >= 'A' && byte <= 'D'
               ? (Key[]){KEYS_UP, KEYS_DOWN, KEYS_RIGHT, KEYS_LEFT}[byte - 'A']
               : KEYS_NONE;
}

/* Decoded here, since ncurses waits for the rest of a character that may never come. */
static Key read_character(int first) {
    char bytes[5] = {(char)first};
    for (int i = 1; i < (first >= 0xF0 ? 4 : first >= 0xE0 ? 3 : first >= 0xC0 ? 2 : 1); i++) {
        const int byte = getch();
        if (byte < 0x80 || byte >= 0xC0) {
            if (byte != ERR)
                ungetch(byte);
            break;
        }
        bytes[i] = (char)byte;
    }
    const char *cursor = bytes;
    return Text_next(&cursor);
}

/* Reports that come together, as from a tap or over a slow link, make one KEY_MOUSE. */
static Input read_mouse(void) {
    const mmask_t clicks =
        BUTTON1_PRESSED | BUTTON1_CLICKED | BUTTON1_DOUBLE_CLICKED | BUTTON1_TRIPLE_CLICKED;
    Input input = {KEYS_NONE, 0, 0};
    for (MEVENT event; getmouse(&event) == OK;) {
        const Key key = event.bstate & clicks            ? KEYS_CLICK
                        : event.bstate & BUTTON4_PRESSED ? KEYS_WHEEL_UP
                        : event.bstate & BUTTON5_PRESSED ? KEYS_WHEEL_DOWN
                                                         : KEYS_NONE;
        if (input.key == KEYS_NONE)
            input = (Input){key, event.x, event.y};
    }
    return input;
}

bool KeyReader_read(bool mouse, Input *input) {
    static const struct {
        int code;
        Key key;
    } NAMED[] = {
        {KEY_LEFT, KEYS_LEFT},           {KEY_RIGHT, KEYS_RIGHT},   {KEY_UP, KEYS_UP},
        {KEY_DOWN, KEYS_DOWN},           {KEY_PPAGE, KEYS_PAGE_UP}, {KEY_NPAGE, KEYS_PAGE_DOWN},
        {KEY_BTAB, KEYS_BACK_TAB},       {KEY_ENTER, KEYS_ENTER},   {'\r', KEYS_ENTER},
        {KEY_BACKSPACE, KEYS_BACKSPACE}, {'\b', KEYS_BACKSPACE},    {KEY_SLEFT, KEYS_SHIFT_LEFT},
        {KEY_SRIGHT, KEYS_SHIFT_RIGHT},  {KEY_F(1), KEYS_F1},
    };
    const int code = getch();
    if (code == ERR)
        return false;
    *input = (Input){code == KEYS_ESCAPE ? read_sequence()
                     : code < KEY_MIN    ? read_character(code)
                                         : KEYS_NONE,
                     0, 0};
    if (code == KEY_MOUSE && mouse)
        *input = read_mouse();
    for (size_t i = 0; i < COUNT_OF(NAMED); i++)
        if (NAMED[i].code == code)
            input->key = NAMED[i].key;
    return true;
}
