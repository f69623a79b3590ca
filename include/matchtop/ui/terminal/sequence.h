/* What a whole escape sequence means. */
#ifndef MATCHTOP_UI_TERMINAL_SEQUENCE_H
#define MATCHTOP_UI_TERMINAL_SEQUENCE_H

#include "matchtop/ui/terminal/keys.h"

#define MOST_KEY_CODES 24

/* A key as the terminal's own description has it. */
typedef struct {
    char bytes[8];
    Key key;
} KeyCode;

typedef struct {
    KeyCode items[MOST_KEY_CODES];
    size_t count;
} KeyCodes;

/* Leaves out what is empty or too long. */
void KeyCodes_add(KeyCodes *codes, const char *bytes, Key key);
/* KEYS_NONE if they do not have it. */
Key KeyCodes_find(const KeyCodes *codes, const char *bytes);

/* By the conventions of xterm, rxvt and the Linux console, whatever TERM says. `text` is what
 * follows the Esc, without a string's terminator. KEYS_NONE for whatever is to be swallowed. */
Input Sequence_meaning(const char *text);
/* Of the three bytes after Esc [ M. */
Input Sequence_x10_mouse(const uint8_t report[3]);

#endif
