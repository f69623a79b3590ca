/* One chart drawn with cairo. */
#ifndef MATCHTOP_CHART_PAINTER_H
#define MATCHTOP_CHART_PAINTER_H

#include <cairo.h>

#include "matchtop/chart/chart.h"
#include "matchtop/chart/lettering.h"

typedef struct {
    cairo_t *cairo;
    Lettering *lettering;
    const Theme *theme;
} Painter;

typedef struct {
    double x, y, width, height;
} Box;

typedef struct {
    double size;
    bool bold;
    Ink ink;
    double anchor;     /* 0 for the left end, 1 for the right */
    double most_width; /* the text shrinks to fit; 0 for no limit */
} Font;

void Painter_colour(const Painter *painter, Colour colour, double opacity);
void Painter_ink(const Painter *painter, Ink ink, double opacity);
/* Returns the text's width. With y NAN it only measures. */
double Painter_text(const Painter *painter, double x, double y, const char *text, Font font);
/* The title of a y axis, turned to run up beside `area`. */
void Painter_upright_text(const Painter *painter, double x, Box area, const char *text);
void Painter_chart(const Painter *painter, const Chart *chart, Box box);

#endif
