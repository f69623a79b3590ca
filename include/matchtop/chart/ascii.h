/* Stand-ins for terminals without Unicode. */
#ifndef MATCHTOP_CHART_ASCII_H
#define MATCHTOP_CHART_ASCII_H

#include <stdint.h>

#include "matchtop/base/text.h"

/* One ASCII character that looks like it; '?' if there is none. */
uint32_t Ascii_shape(uint32_t character);
/* How it is written out in text, or NULL if its shape serves. */
const char *Ascii_spelling(uint32_t character);
/* For running text: the spelling, or else the shape. */
Label Ascii_stand_in(uint32_t character);

#endif
