/* The one table of keys, for the keymap, the footer, the help and --help. */
#ifndef MATCHTOP_UI_INPUT_COMMANDS_H
#define MATCHTOP_UI_INPUT_COMMANDS_H

#include "matchtop/ui/state/dashboard.h"
#include "matchtop/ui/terminal/keys.h"

typedef struct {
    const char *keys; /* as shown; NULL after the last action */
    Key codes[7];     /* ending in KEYS_NONE */
    /* `which` is the index of the key in `codes`. */
    void (*act)(Dashboard *dashboard, int which);
    const char *brief; /* for the footer, or NULL */
    int rank;          /* the lower, the longer it stays in a narrowing footer */
    bool once;         /* not repeated within a burst of input, as from a held key */
    const char *help;
} Action;

extern const Action ACTIONS[];

void Actions_press(Dashboard *dashboard, Key key);
/* The action that a key belongs to, or NULL. */
const Action *Actions_find(Key key, int *which);

#endif
