/* Numbers large enough for the back row. */
#ifndef MATCHTOP_CHART_DIGITS_H
#define MATCHTOP_CHART_DIGITS_H

#include "matchtop/chart/canvas.h"

/* Digits, points and question marks; a comma is left out, and anything else is a dash. Three rows
 * high at scale 1.
 */
void Digits_draw(Canvas *canvas, int x, int y, const char *text, int scale, Style style);
int Digits_width(const char *text, int scale);
int Digits_height(int scale);

#endif
