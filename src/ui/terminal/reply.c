#include "matchtop/ui/terminal/reply.h"

#include <stdlib.h>
#include <string.h>

#include "matchtop/base/letters.h"
#include "matchtop/ui/terminal/pictures/kitty.h"

enum { MOST_NUMBERS = 48, LARGEST_NUMBER = 999999 };

typedef struct {
    int items[MOST_NUMBERS];
    int count;
    const char *rest;
} Numbers;

static Numbers numbers_of(const char *text) {
    Numbers numbers = {.count = 1, .rest = text};
    for (; Letter_is_digit(*numbers.rest) || (*numbers.rest == ';' && numbers.count < MOST_NUMBERS);
         numbers.rest++) {
        int *number = &numbers.items[numbers.count - 1];
        if (*numbers.rest == ';')
            numbers.count++;
        else if (*number <= LARGEST_NUMBER)
            *number = 10 * *number + (*numbers.rest - '0');
    }
    return numbers;
}

/* As in "11;rgb:1e1e/1e1e/2e2e", with one to four digits a channel. */
static Input colour_reply(const char *text) {
    enum { BASIC = 4, FOREGROUND = 10, BACKGROUND };
    const Numbers given = numbers_of(text);
    const int kind = given.items[0];
    Input reply = {kind == BASIC        ? KEYS_BASIC_COLOUR
                   : kind == FOREGROUND ? KEYS_FOREGROUND
                   : kind == BACKGROUND ? KEYS_BACKGROUND
                                        : KEYS_NONE,
                   0, given.items[1]};
    if (given.count != 2 + (kind == BASIC) ||
        !(Text_starts(given.rest, "rgb:") || Text_starts(given.rest, "rgba:")))
        return Input_of(KEYS_NONE);
    text = strchr(text, ':');
    for (int channel = 0; channel < 3; channel++) {
        const size_t digits = *text ? strspn(++text, "0123456789abcdefABCDEF") : 0;
        if (digits < 1 || digits > 4)
            return Input_of(KEYS_NONE);
        const long level = strtol((char[]){text[0], text[digits > 1], '\0'}, NULL, 16);
        reply.x = reply.x << 8 | (int)level;
        text += digits;
    }
    return reply;
}

/* The first number is the terminal's class, and no attribute. */
static Input attributes_reply(const Numbers *given) {
    enum { SIXEL = 4 };
    Input reply = Input_of(KEYS_ATTRIBUTES);
    for (int i = 1; i < given->count; i++)
        reply.x |= given->items[i] == SIXEL;
    return reply;
}

static Input control_reply(const char *text) {
    enum { REGISTERS = 1, GEOMETRY, WINDOW = 4, CELL = 6 };
    const Numbers given = numbers_of(text + (*text == '?' || *text == '>'));
    const int *items = given.items;
    if (*text == '?' && Text_same(given.rest, "c"))
        return attributes_reply(&given);
    if (*text == '>' && Text_same(given.rest, "c"))
        return (Input){KEYS_TERMINAL_KIND, items[0], 0};
    if (*text == '?' && Text_same(given.rest, "S") && items[1] == 0 &&
        (items[0] == REGISTERS || items[0] == GEOMETRY))
        return (Input){items[0] == REGISTERS ? KEYS_REGISTERS : KEYS_SIXEL_SIZE, items[2],
                       items[3]};
    if (Letter_is_digit(*text) && Text_same(given.rest, "t") && given.count == 3 &&
        (items[0] == WINDOW || items[0] == CELL))
        return (Input){items[0] == CELL ? KEYS_CELL_SIZE : KEYS_WINDOW_SIZE, items[2], items[1]};
    return Input_of(KEYS_NONE);
}

Input Reply_meaning(const char *text) {
    if (Text_starts(text, "_Gi=" KITTY_QUERY_ID ";"))
        return (Input){KEYS_KITTY_GRAPHICS, Text_same(strchr(text, ';'), ";OK"), 0};
    return *text == '['   ? control_reply(text + 1)
           : *text == ']' ? colour_reply(text + 1)
                          : Input_of(KEYS_NONE);
}
