/* The themes to choose from: those built in, and the user's own. */
#ifndef MATCHTOP_FORMATS_THEMES_H
#define MATCHTOP_FORMATS_THEMES_H

#include "matchtop/formats/theme_file.h"

/* Starts zeroed. */
typedef struct {
    Theme *items;
    size_t count;
} Themes;

/* The built-in themes, then the user's. False if one of those is faulty; the others are loaded. */
bool Themes_load(Themes *themes, Error *error);
/* Finds a theme by name, or adds it from a file. */
bool Themes_choose(Themes *themes, const char *name, size_t *index, Error *error);
void Themes_free(Themes *themes);

#endif
