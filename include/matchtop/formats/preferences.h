/* The user's own folder, and settings.ini in it, which remembers the theme. */
#ifndef MATCHTOP_FORMATS_PREFERENCES_H
#define MATCHTOP_FORMATS_PREFERENCES_H

#include "matchtop/base/text.h"

#define PREFERENCES_FORMAT_VERSION 1
#define PREFERENCES_FILE "settings.ini"

/* Empty if the environment names no place for it. */
Sentence Preferences_path(const char *inside);
/* Leaves `name` alone if nothing is remembered. */
bool Preferences_recall_theme(Label *name, Error *error);
bool Preferences_remember_theme(const char *name, Error *error);

#endif
