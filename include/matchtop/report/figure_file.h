/* A figure as an image file. */
#ifndef MATCHTOP_REPORT_FIGURE_FILE_H
#define MATCHTOP_REPORT_FIGURE_FILE_H

#include "matchtop/chart/deck.h"
#include "matchtop/io/output.h"

/* `notice` tells of missing fonts, or is left empty. */
bool FigureFile_write(const Figure *figure, const char *path, OutputMode mode, Sentence *notice,
                      Error *error);
bool FigureFile_write_deck(const Deck *deck, const char *path, Sentence *notice, Error *error);

#endif
