/* What the user said of how to read a pool's sheet. */
#ifndef MATCHTOP_MODEL_POOL_SHEET_CHOICE_H
#define MATCHTOP_MODEL_POOL_SHEET_CHOICE_H

#include "matchtop/base/text.h"

/* Starts zeroed. */
typedef struct {
    Sentence columns; /* "NAME=HEADING\n" for each */
    Sentence sheet;   /* of a workbook; empty to look for it */
} SheetChoice;

bool SheetChoice_add_column(SheetChoice *choice, const char *text, Error *error);
/* Cuts the next "NAME=HEADING" off a copy of `columns`; NULL after the last. */
char *SheetChoice_next_column(char **rest);

static inline bool SheetChoice_is_empty(const SheetChoice *choice) {
    return !choice->columns.text[0] && !choice->sheet.text[0];
}

#endif
