/* A guided lesson: steps that ask, change something, wait, and then tell what happened. */
#ifndef MATCHTOP_LESSON_LESSON_H
#define MATCHTOP_LESSON_LESSON_H

#include "matchtop/live/live_run.h"

#define LESSON_MOST_STEPS 40
#define STEP_MOST_CLAIMS 8

typedef enum {
    VIEW_LIVE,
    VIEW_COMPARE,
    VIEW_CONVERGE,
    VIEW_MARKET,
    VIEW_WHAT_IF,
    VIEW_POOL,
    VIEW_COUNT
} ViewId;

extern const char *const VIEW_NAMES[VIEW_COUNT];

bool View_parse(const char *name, ViewId *view, Error *error);
/* The markets that it shows. */
Watched View_watched(ViewId view);

typedef struct {
    Sentence ask, tell; /* may quote figures in braces */
    Changes changes;
    ViewId view;  /* VIEW_COUNT to stay */
    double speed; /* NAN to stay */
    bool awaits_steady;
    double days; /* to run on after that */
    char *claims[STEP_MOST_CLAIMS];
    size_t claim_count;
} Step;

/* Starts zeroed. A scenario with no steps is no lesson. */
typedef struct {
    Label title;
    Step *steps;
    size_t count;
} Lesson;

void Lesson_free(Lesson *lesson);
/* Reads days a second, or "max" as INFINITY. */
bool Speed_parse(const char *text, double *speed, Error *error);

#endif
