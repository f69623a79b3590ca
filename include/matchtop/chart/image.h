/* A figure as an SVG, PNG or PDF image, through cairo. */
#ifndef MATCHTOP_CHART_IMAGE_H
#define MATCHTOP_CHART_IMAGE_H

#include <stdio.h>

#include "matchtop/chart/deck.h"

typedef enum { IMAGE_SVG, IMAGE_PNG, IMAGE_PDF } ImageFormat;

/* By the file's extension. Fails in a build without cairo. */
bool Image_format_for(const char *path, ImageFormat *format, Error *error);
/* `notice` tells of missing fonts, or is left empty. */
bool Image_write(const Figure *figure, const Theme *theme, ImageFormat format, FILE *stream,
                 Sentence *notice, Error *error);
/* A PDF has a page for each slide. The other formats have them all in one image. */
bool Image_write_deck(const Deck *deck, const Theme *theme, ImageFormat format, FILE *stream,
                      Sentence *notice, Error *error);

#endif
