/* A theme as an INI file, ours or btop's; see matchtop(5). */
#ifndef MATCHTOP_FORMATS_THEME_FILE_H
#define MATCHTOP_FORMATS_THEME_FILE_H

#include "matchtop/chart/theme.h"

#define THEME_FORMAT_VERSION 2
#define DEFAULT_THEME "default"

bool ThemeFile_parse(const char *path, char *text, Theme *theme, Error *error);
/* One that is known to be built in. */
Theme ThemeFile_built_in(const char *name);

#endif
