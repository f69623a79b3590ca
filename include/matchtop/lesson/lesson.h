/* A guided lesson: steps that ask, change something, wait, and then tell what happened. */
#ifndef MATCHTOP_LESSON_LESSON_H
#define MATCHTOP_LESSON_LESSON_H

#include "matchtop/lesson/readings.h"
#include "matchtop/lesson/stage.h"

#define LESSON_MOST_STEPS 40
#define STEP_MOST_CLAIMS 8
#define STEP_MOST_CHOICES 4
#define STEP_MOST_EXHIBITS 3

typedef enum { EXHIBIT_COURSE, EXHIBIT_WAITS, EXHIBIT_MARKET } ExhibitKind;

/* One of a step's own panes. */
typedef struct {
    ExhibitKind kind;
    Type type; /* TYPE_COUNT for those that the result quotes */
    Measure measure;
} Exhibit;

typedef enum {
    UNTIL_NOTHING,
    UNTIL_MATCH,
    UNTIL_WAIT,
    UNTIL_PERISH,
    UNTIL_BATCH,
    UNTIL_THREE_WAY,
    UNTIL_CHAIN,
    UNTIL_FAILURE,
    UNTIL_COUNT
} Until;

typedef struct {
    Sentence ask, tell, why; /* may quote figures in braces */
    Readings quotes;         /* those of the last two, without their values */
    Label choices[STEP_MOST_CHOICES];
    size_t choice_count;
    size_t answer; /* counting from 1 */
    Changes changes;
    StageView view;     /* none to stay */
    bool has_own_panes; /* in place of a view; without them, one exhibit goes with the question */
    Exhibit exhibits[STEP_MOST_EXHIBITS];
    size_t exhibit_count;
    double low, high; /* of the first one's y axis; NAN to fit the data */
    Watched watched;  /* none to stay */
    double speed;     /* NAN to stay */
    bool awaits_steady;
    double days; /* to run on after that */
    Until until; /* the event to wait for then */
    char *claims[STEP_MOST_CLAIMS];
    size_t claim_count;
} Step;

/* Whose figures a lesson quotes. */
typedef struct {
    bool theory;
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

bool Step_shows_market(const Step *step);
void Lesson_free(Lesson *lesson);
/* Beside a base, adds the policies that it quotes. False if it cannot have all its variants. */
bool Lesson_complete(const Lesson *lesson, Variants *variants, Error *error);
/* Reads days a second, or "max" as INFINITY. */
bool Speed_parse(const char *text, double *speed, Error *error);

#endif
