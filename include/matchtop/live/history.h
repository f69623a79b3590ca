/* Moving a live run through time, and taking back what was done to it. Both are replays. One
 * goes on beside the run that is shown, so until it arrives it can be cancelled without a trace. */
#ifndef MATCHTOP_LIVE_HISTORY_H
#define MATCHTOP_LIVE_HISTORY_H

#include "matchtop/live/bookmarks.h"
#include "matchtop/live/ghost.h"

#define MOST_UNDOS 64

typedef enum {
    EDIT_NONE,     /* only a move through time */
    EDIT_CHANGE,   /* of the script from some day on */
    EDIT_VARIANTS, /* of what is compared, on all days */
    EDIT_START,    /* of everything: a restart, or another market */
    EDIT_RETURN,   /* to a script and a day that were kept; nothing to take back */
} EditKind;

typedef struct {
    EditKind kind;
    Label what; /* for messages */
    Script before;
    double day;
} Edit;

/* A replay under way. */
typedef struct {
    bool active;
    EditKind kind;
    bool undoes; /* an edit of that kind; otherwise it makes one */
    Label what;
    Script script;
    LiveRun *run; /* NULL until the one shown is at rest; that one itself, for going forward */
    double from, goal;
} Trip;

/* Starts zeroed. */
typedef struct {
    Bookmarks bookmarks;
    Edit edits[MOST_UNDOS];
    size_t edit_count;
    Trip trip;
    Ghost *ahead; /* the future that the run has been through already; may be NULL */
    Ghost *left;  /* the last that it has left; may be NULL */
} History;

/* Forgets everything. `live` is the run that is shown, here and below. */
void History_clear(History *history, LiveRun *live);
/* Forgets the edits and the ghosts. */
void History_forget_edits(History *history);
/* Remembers an edit that has just been made, and takes over its script. */
void History_note(History *history, LiveRun *live, Edit edit);

/* Each of these four starts a trip, in place of any that is under way. */
void History_go(History *history, LiveRun *live, double day);
void History_return(History *history, LiveRun *live, const Script *script, double day);
void History_compare(History *history, LiveRun *live, const Variants *variants, Label what);
/* The last edit, or if there is none, the last change that the script has made after `earliest`. */
bool History_undo(History *history, LiveRun *live, double earliest, Error *error);
bool History_can_undo(const History *history, const LiveRun *live);

/* Goes on with the trip. On arriving it replaces *live, and returns true. */
bool History_travel(History *history, LiveRun **live, Budget *budget);
void History_cancel(History *history, LiveRun *live);
/* From 0 to 1. */
double History_progress(const History *history);

/* Plays the ghosts over the days shown. False if the budget ran out first. */
bool History_trace(History *history, const LiveRun *live, Budget *budget);
void History_forget_left(History *history);
/* Whether taking something back could bring this pool back. */
bool History_uses(const History *history, const Pool *pool);

#endif
