/* Takes a live run through a lesson, a step at a time. */
#ifndef MATCHTOP_LESSON_PLAYER_H
#define MATCHTOP_LESSON_PLAYER_H

#include "matchtop/lesson/expression.h"
#include "matchtop/lesson/lesson.h"

typedef enum { PHASE_ASK, PHASE_WATCH, PHASE_TELL, PHASE_OVER } Phase;

/* How a step has gone so far. */
typedef struct {
    Sentence question; /* with the figures as they were when it was asked */
    size_t guess;      /* counting from 1; 0 for none */
    Watched watched;
    double start_day; /* of the watching, once its changes are made */
    double end_day; /* of the watching, but for an awaited event; NAN until the market is steady */
    double result_day;
    bool has_event;
    LogEntry event;
} StepRecord;

typedef struct {
    const Lesson *lesson;
    Params start;
    bool has_script; /* other changes than the steps' were due from the start */
    size_t step;
    Phase phase;
    StepRecord records[LESSON_MOST_STEPS];
    LessonFigures after_step[LESSON_MOST_STEPS];
} Player;

/* A step's words, with the figures as they are now. */
typedef struct {
    Sentence question, tell, why;
    Readings readings;
    Label names[WHOSE_THEORY + 1];
    const char *failed_claim; /* the first that the figures do not bear out, or NULL */
    double sides[2];          /* of that claim */
    Label left_behind;        /* a setting of the lesson's that the user has changed; else empty */
} Telling;

void Player_start(Player *player, const Lesson *lesson, const LiveRun *live);
const Step *Player_step(const Player *player);
const StepRecord *Player_record(const Player *player);
/* From asking to watching, which makes the step's changes; or from telling to the next step. */
bool Player_next(Player *player, LiveRun *live, const Prediction *theory, Error *error);
/* As LiveRun_advance, and stops, returning true, where watching turns into telling. A step that
 * awaits an event needs the log to be attached. */
bool Player_advance(Player *player, LiveRun *live, const EventLog *event_log, double day,
                    Budget *budget);
bool Player_awaits_event(const Player *player);
/* After a move through time, or a restart. */
void Player_arrive(Player *player, const LiveRun *live, bool restarted);
/* The days that the step is watched over, as far as they are known yet. */
Days Player_days(const Player *player, const LiveRun *live);
void Player_tell(const Player *player, const LiveRun *live, const Prediction *theory,
                 Telling *telling);

#endif
