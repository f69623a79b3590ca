/* The colours that everything is drawn in. */
#ifndef MATCHTOP_CHART_THEME_H
#define MATCHTOP_CHART_THEME_H

#include "matchtop/base/text.h"

typedef enum {
    INK_TEXT,
    INK_DIM,
    INK_FRAME,
    INK_ACCENT,
    INK_GOOD,
    INK_WARNING,
    INK_THEORY,
    INK_HARD,
    INK_EASY,
    INK_GREEDY,
    INK_BATCHING,
    INK_PATIENT,
    INK_VARIANT, /* the first of those for variants that share a policy */
    INK_LAST_VARIANT = INK_VARIANT + 3,
    INK_BACKGROUND,
    INK_COUNT
} Ink;

#define MOST_FADE 4

/* 0xRRGGBB, or the terminal's own text or background colour. */
typedef int32_t Colour;
#define COLOUR_DEFAULT (-1)

typedef struct {
    Label name;
    Colour colours[INK_COUNT];
} Theme;

/* An ink, moved `fade` steps towards the background. */
Colour Theme_colour(const Theme *theme, Ink ink, int fade);
Colour Colour_mix(Colour from, Colour to, double share);
/* The nearest of a terminal's 256 colours, as its index. */
int Colour_nearest(Colour colour);
/* One of those, from 16 on. */
Colour Colour_of_index(int index);
/* From 0 to 1. */
double Colour_brightness(Colour colour);

static inline int Colour_channel(Colour colour, int channel) {
    return colour >> (16 - 8 * channel) & 0xFF;
}

#endif
