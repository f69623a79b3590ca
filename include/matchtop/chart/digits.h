/* Numbers large enough for the back row. */
#ifndef MATCHTOP_CHART_DIGITS_H
#define MATCHTOP_CHART_DIGITS_H

#include "matchtop/chart/canvas.h"

/* Draws the digits of `text` three rows high at scale 1, and five at scale 2. */
void Digits_draw(Canvas *canvas, int x, int y, const char *text, int scale, Style style);
int Digits_width(int digits, int scale);
int Digits_height(const Canvas *canvas, int scale);

#endif
