/* The chart of a lesson's step: the course of what its result quotes, and nothing else. */
#ifndef MATCHTOP_FIGURES_STEP_CHART_H
#define MATCHTOP_FIGURES_STEP_CHART_H

#include "matchtop/figures/marks.h"
#include "matchtop/lesson/player.h"

typedef struct {
    const Player *player;
    const LiveRun *live;
    const Telling *telling;
} StepScene;

/* While the question stands it has only what the class has seen; theory comes with the result. */
Chart *StepChart_course(Figure *figure, const StepScene *scene, const Exhibit *exhibit);
/* Whether it is going over days that have passed, for a step that changes nothing. */
bool StepChart_retraces(const StepScene *scene);
/* The colour of a figure, and of its line. */
Ink StepChart_ink(const StepScene *scene, Term term);
/* "H wait, matched or not". */
Label StepChart_subject(Group group, Measure measure, bool brief);

#endif
