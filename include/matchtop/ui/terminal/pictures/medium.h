/* How pixels get to this terminal. */
#ifndef MATCHTOP_UI_TERMINAL_PICTURES_MEDIUM_H
#define MATCHTOP_UI_TERMINAL_PICTURES_MEDIUM_H

#include "matchtop/chart/easel.h"

#define SIXEL_BAND 6

typedef enum { PROTOCOL_NONE, PROTOCOL_KITTY, PROTOCOL_SIXEL } Protocol;

typedef struct {
    Protocol protocol;
    Size cell;
    Size most;      /* of one image */
    int registers;  /* how many colours a sixel image may have */
    Theme theme;    /* with no colour left to the terminal */
    bool is_opaque; /* the background is known, so sixel can paint it; else it is a guess */
} Medium;

#endif
