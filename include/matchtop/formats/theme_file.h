/* Themes: built in, the user's own, and btop's. Also the choice that is remembered. */
#ifndef MATCHTOP_FORMATS_THEME_FILE_H
#define MATCHTOP_FORMATS_THEME_FILE_H

#include "matchtop/chart/theme.h"

#define THEME_FORMAT_VERSION 1
#define SETTINGS_FORMAT_VERSION 1
#define DEFAULT_THEME "default"

/* Starts zeroed. */
typedef struct {
    Theme *items;
    size_t count;
} Themes;

bool ThemeFile_parse(const char *path, char *text, Theme *theme, Error *error);
/* One that is known to be built in. */
Theme ThemeFile_built_in(const char *name);
/* The built-in themes, then the user's. False if one of those is faulty; the others are loaded. */
bool Themes_load(Themes *themes, Error *error);
/* Finds a theme by name, or adds it from a file. */
bool Themes_choose(Themes *themes, const char *name, size_t *index, Error *error);
void Themes_free(Themes *themes);

/* Leaves `name` alone if nothing is remembered. */
bool ThemeFile_recall(Label *name, Error *error);
bool ThemeFile_remember(const char *name, Error *error);

#endif
