/* Packed states of a live run, for going back without playing it from day 0. They are kept in
 * temporary files of a bounded size, so they thin out with their distance from the present. */
#ifndef MATCHTOP_LIVE_BOOKMARKS_H
#define MATCHTOP_LIVE_BOOKMARKS_H

#include "matchtop/base/spool.h"
#include "matchtop/live/live_run.h"

#define MOST_BOOKMARKS 48
#define BOOKMARKS_HELD 3
#define BOOKMARKS_MOST_BYTES 64e6

typedef struct {
    double day;
    uint64_t fingerprint; /* of the script up to that day */
    Budget work;
    bool on_step; /* its day is a whole number of steps */
    Spool spool;
} Bookmark;

/* Starts zeroed. */
typedef struct {
    Bookmark items[MOST_BOOKMARKS + 1]; /* in order of day */
    size_t count, bytes;
    bool has_no_room;            /* the last could not be written */
    double held[BOOKMARKS_HELD]; /* the days of the latest that were asked for, which go last */
} Bookmarks;

/* From now on the run leaves a bookmark every so many steps. A step is its d. */
void Bookmarks_attach(Bookmarks *bookmarks, LiveRun *live);
/* Asks an attached run for one on its present day, at its next advance. */
void Bookmarks_hold(Bookmarks *bookmarks, LiveRun *live);
void Bookmarks_free(Bookmarks *bookmarks);
/* The latest up to `day` that is of this script, or NULL. */
const Bookmark *Bookmarks_find(const Bookmarks *bookmarks, const Script *script, double day);
/* An attached run on that bookmark's day, or on day 0 for NULL. It takes over the script. */
LiveRun *Bookmarks_open(Bookmarks *bookmarks, const Bookmark *bookmark, Script script);
/* The day one step from `from`, or if that would take long to reach, the next with a bookmark. */
double Bookmarks_step(const Bookmarks *bookmarks, const LiveRun *live, double from, bool forward);

#endif
