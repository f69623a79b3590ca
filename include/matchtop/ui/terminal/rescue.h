/* Restores the terminal if the program dies while it has the screen. */
#ifndef MATCHTOP_UI_TERMINAL_RESCUE_H
#define MATCHTOP_UI_TERMINAL_RESCUE_H

#include <termios.h>

#include "matchtop/base/text.h"

/* On a fatal signal or an exit, writes `farewell` to the terminal and gives it those modes. */
void Rescue_arm(const Sentence *farewell, const struct termios *modes);
void Rescue_disarm(void);

#endif
