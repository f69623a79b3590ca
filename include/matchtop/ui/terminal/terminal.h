/* Takes over the terminal with ncurses, and puts a canvas on its screen. */
#ifndef MATCHTOP_UI_TERMINAL_TERMINAL_H
#define MATCHTOP_UI_TERMINAL_TERMINAL_H

#include "matchtop/chart/canvas.h"

typedef struct {
    bool ascii, mouse;
} TerminalOptions;

typedef struct Terminal Terminal;

/* Says what to do instead, if the dashboard cannot run here. Changes nothing. */
bool Terminal_check(Error *error);
Terminal *Terminal_open(TerminalOptions options, Error *error);
/* Restores the terminal and frees it. */
void Terminal_close(Terminal *terminal);
/* Gives the terminal back to the shell, and takes it again. */
void Terminal_leave(Terminal *terminal);
void Terminal_return(Terminal *terminal);
/* Takes the size afresh, and has the next frame drawn in full. */
void Terminal_reset(Terminal *terminal);

/* A blank canvas of the terminal's size. */
Canvas *Terminal_canvas(Terminal *terminal);
void Terminal_show(Terminal *terminal, const Theme *theme);
bool Terminal_is_gone(void);

#endif
