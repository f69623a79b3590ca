/* A guided lesson: steps that ask, change something, wait, and then tell what happened. */
#ifndef MATCHTOP_LESSON_LESSON_H
#define MATCHTOP_LESSON_LESSON_H

#include "matchtop/lesson/expression.h"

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

typedef enum { PHASE_ASK, PHASE_WATCH, PHASE_TELL, PHASE_OVER } Phase;

typedef struct {
    const Lesson *lesson;
    size_t step;
    Phase phase;
    Watched watched; /* by the view that the lesson last asked for */
    double end_day;  /* of the watching; NAN until the steady state is there */
    LessonFigures after_step[LESSON_MOST_STEPS];
} Player;

void Lesson_free(Lesson *lesson);
/* Reads days a second, or "max" as INFINITY. */
bool Speed_parse(const char *text, double *speed, Error *error);

void Player_start(Player *player, const Lesson *lesson);
const Step *Player_step(const Player *player);
/* From asking to watching, which makes the step's changes; or from telling to the next step. */
bool Player_next(Player *player, LiveRun *live, Error *error);
/* As LiveRun_advance, and stops, returning true, where watching turns into telling. */
bool Player_advance(Player *player, LiveRun *live, double day, Budget *budget);
/* The question or the answer, with the figures as they are now. */
Sentence Player_caption(const Player *player, const LiveRun *live, const Prediction *theory);
/* The first of the step's claims that the figures do not bear out, or NULL. */
const char *Player_failed_claim(const Player *player, const LiveRun *live,
                                const Prediction *theory);

#endif
