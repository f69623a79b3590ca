/* Input, as the terminal delivers it and the dashboard takes it. */
#ifndef MATCHTOP_UI_TERMINAL_KEYS_H
#define MATCHTOP_UI_TERMINAL_KEYS_H

#include <stdint.h>

#include "matchtop/base/text.h"

/* A character, or one of these. */
typedef uint32_t Key;

enum {
    KEYS_NONE = 0,
    KEYS_TAB = '\t',
    KEYS_ENTER = '\n',
    KEYS_REDRAW = '\f',
    KEYS_ESCAPE = 27,
    KEYS_BACKSPACE = 127,
    KEYS_LEFT = 0x110000,
    KEYS_RIGHT,
    KEYS_UP,
    KEYS_DOWN,
    KEYS_PAGE_UP,
    KEYS_PAGE_DOWN,
    KEYS_BACK_TAB,
    KEYS_SHIFT_LEFT,
    KEYS_SHIFT_RIGHT,
    KEYS_F1,
    KEYS_HOME,
    KEYS_END,
    KEYS_DELETE,
    KEYS_INTERRUPT,
    KEYS_SUSPEND,
    KEYS_UNKNOWN,      /* a key that has no name here */
    KEYS_FALSE_ESCAPE, /* the last Esc was no key, but the start of a sequence */
    KEYS_SPLIT,        /* and that sequence was a key, which is dropped */
    KEYS_PASTE_START,
    KEYS_PASTE_END,
    KEYS_CLICK,
    KEYS_WHEEL_UP,
    KEYS_WHEEL_DOWN,
    /* The terminal's replies. */
    KEYS_CURSOR_PLACE,
    KEYS_BACKGROUND, /* x is the colour, 0xRRGGBB */
    KEYS_FOREGROUND,
    KEYS_BASIC_COLOUR,   /* and y is its number */
    KEYS_ATTRIBUTES,     /* x is whether sixel is among them */
    KEYS_TERMINAL_KIND,  /* x is its number */
    KEYS_KITTY_GRAPHICS, /* x is whether the query was accepted */
    KEYS_REGISTERS,      /* x is how many colours a sixel image may have */
    KEYS_CELL_SIZE,      /* this and the next two are x by y pixels */
    KEYS_WINDOW_SIZE,
    KEYS_SIXEL_SIZE,
};

#define KEYS_SPLIT_ADVICE                                                                          \
    "A key came in two parts and was dropped. On a slow link, set ESCDELAY=300."

#define KEYS_CONTROL(letter) ((letter) - '@')

typedef struct {
    Key key;
    int x, y; /* of the mouse or the cursor */
} Input;

static inline Input Input_of(Key key) {
    return (Input){key, 0, 0};
}

static inline bool Input_is_reply(Input input) {
    return input.key >= KEYS_CURSOR_PLACE;
}

/* As the help writes it: "g", "Space", "←". */
Label Key_name(Key key);
/* Whether it is a character that can be shown. */
bool Key_is_text(Key key);
/* Its UTF-8, if it is text. */
Label Key_character(Key key);

#endif
