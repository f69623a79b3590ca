/* What a lesson may refer to in the dashboard that plays it. */
#ifndef MATCHTOP_LESSON_STAGE_H
#define MATCHTOP_LESSON_STAGE_H

#include "matchtop/live/gauge_set.h"

typedef struct {
    size_t index;
    Watched watched; /* WATCH_NONE for no view */
    bool shows_agents;
} StageView;

typedef struct {
    const void *context;
    bool (*find_view)(const void *context, const char *name, StageView *view, Error *error);
    /* The name of the key that gives a command. */
    bool (*find_key)(const void *context, const char *command, Label *key, Error *error);
} Stage;

#endif
