/* A theme in the colours that a terminal has. */
#ifndef MATCHTOP_UI_TERMINAL_PALETTE_H
#define MATCHTOP_UI_TERMINAL_PALETTE_H

#include "matchtop/chart/theme.h"

#define PALETTE_DEFAULT (-1)
/* With so many, a colour is its own number. */
#define PALETTE_DIRECT_COLOURS (1 << 24)

/* The terminal's own background. */
typedef enum { SHADE_UNKNOWN, SHADE_DARK, SHADE_LIGHT } Shade;

typedef struct {
    int foreground, background; /* the terminal's numbers for them, or PALETTE_DEFAULT */
    bool dim;
    bool never_bold; /* many terminals show bold black as grey */
} Pen;

typedef struct {
    Pen pens[INK_BACKGROUND][MOST_FADE + 1];
} Palette;

/* `colours` is how many the terminal has; 0 for none. */
Palette Palette_of(const Theme *theme, int colours, Shade shade);
/* By NO_COLOR. */
bool Palette_is_unwanted(void);
Shade Shade_of(Colour colour);
/* From COLORFGBG, such as "0;15", or NULL. */
Shade Shade_from_variable(const char *value);

#endif
