/* A guided lesson: steps that ask, change something, wait, and then tell what happened. */
#ifndef MATCHTOP_LESSON_LESSON_H
#define MATCHTOP_LESSON_LESSON_H

#include "matchtop/lesson/stage.h"

#define LESSON_MOST_STEPS 40
#define STEP_MOST_CLAIMS 8

typedef struct {
    Sentence ask, tell; /* may quote figures in braces */
    Changes changes;
    StageView view; /* none to stay */
    double speed;   /* NAN to stay */
    bool awaits_steady;
    double days; /* to run on after that */
    char *claims[STEP_MOST_CLAIMS];
    size_t claim_count;
} Step;

/* The variants whose figures a lesson quotes. */
typedef struct {
    bool policies[POLICY_COUNT];
    size_t last_versus; /* 0 for none */
} Quoted;

/* Starts zeroed. A scenario with no steps is no lesson. */
typedef struct {
    Label title;
    Stage stage; /* that it was read for */
    Quoted quoted;
    Sentence versus_origin; /* "FILE:LINE: " of the last variant that it quotes */
    Step *steps;
    size_t count;
} Lesson;

void Lesson_free(Lesson *lesson);
/* Beside a base, adds the policies that it quotes. False if it cannot have all its variants. */
bool Lesson_complete(const Lesson *lesson, Variants *variants, Error *error);
/* Reads days a second, or "max" as INFINITY. */
bool Speed_parse(const char *text, double *speed, Error *error);

#endif
