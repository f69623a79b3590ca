/* Text in an image, through Pango, which takes each character from a font that has it. */
#ifndef MATCHTOP_CHART_LETTERING_H
#define MATCHTOP_CHART_LETTERING_H

#include <cairo.h>

#include "matchtop/base/text.h"

typedef struct Lettering Lettering;

Lettering *Lettering_new(cairo_t *cairo);
/* Goes on with the same fonts on another image. */
void Lettering_move(Lettering *lettering, cairo_t *cairo);
/* Sets the text that is to be drawn next, and returns its width. */
double Lettering_set(Lettering *lettering, const char *text, double size, bool bold);
/* With the left end of its baseline there. */
void Lettering_draw(Lettering *lettering, double x, double y);
/* Returns what the user should know of missing fonts; empty if nothing. */
Sentence Lettering_close(Lettering *lettering);

#endif
