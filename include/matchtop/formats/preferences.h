/* The user's own folder, and settings.ini in it, which remembers the theme and the charts. */
#ifndef MATCHTOP_FORMATS_PREFERENCES_H
#define MATCHTOP_FORMATS_PREFERENCES_H

#include "matchtop/base/text.h"
#include "matchtop/chart/drawing.h"

#define PREFERENCES_FORMAT_VERSION 2
#define PREFERENCES_FILE "settings.ini"

typedef struct {
    Label theme;
    Drawing charts; /* never DRAWING_PIXELS, since the next terminal may show none */
} Preferences;

/* Empty if the environment names no place for it. */
Sentence Preferences_path(const char *inside);
/* Leaves alone whatever is not remembered. */
bool Preferences_recall(Preferences *preferences, Error *error);
bool Preferences_remember_theme(const char *name, Error *error);
bool Preferences_remember_charts(Drawing charts, Error *error);

#endif
