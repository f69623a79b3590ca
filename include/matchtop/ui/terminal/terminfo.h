/* What the terminal's description says of it. ncurses must have been set up. */
#ifndef MATCHTOP_UI_TERMINAL_TERMINFO_H
#define MATCHTOP_UI_TERMINAL_TERMINFO_H

#include "matchtop/ui/terminal/sequence.h"

/* Empty if it lacks that string. */
const char *Terminfo_string(const char *name);
/* Whether it can be sent a mode or a question that it may not know. */
bool Terminfo_speaks_ansi(void);
bool Terminfo_is_linux_console(void);
/* An xterm or one of its kin, as against a console or a hardware terminal. */
bool Terminfo_is_emulator(void);
bool Terminfo_has_braille(void);
/* Alt and i may come as é. */
bool Terminfo_has_eight_bit_alt(void);
KeyCodes Terminfo_key_codes(void);
/* Sets the attributes of an empty cell. `background` is a colour's number, or negative for none. */
Label Terminfo_blank(int background);
/* Puts back the screen, the cursor and the keypad, for when ncurses cannot be called. */
Sentence Terminfo_farewell(void);

#endif
