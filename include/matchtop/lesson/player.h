/* Takes a live run through a lesson, a step at a time. */
#ifndef MATCHTOP_LESSON_PLAYER_H
#define MATCHTOP_LESSON_PLAYER_H

#include "matchtop/lesson/expression.h"
#include "matchtop/lesson/lesson.h"

typedef enum { PHASE_ASK, PHASE_WATCH, PHASE_TELL, PHASE_OVER } Phase;

typedef struct {
    const Lesson *lesson;
    size_t step;
    Phase phase;
    Watched watched;  /* by the view that the lesson last asked for */
    double start_day; /* of the latest watching, once its changes are made */
    double end_day;   /* of the watching; NAN until the steady state is there */
    LessonFigures after_step[LESSON_MOST_STEPS];
} Player;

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
