#include "matchtop/live/bookmarks.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "matchtop/base/memory.h"
#include "matchtop/live/live_pack.h"

/* Packing a larger one would hold up the keys. */
#define LARGEST_BOOKMARK 8e6
/* A replay that takes no more is not felt. */
#define QUICK_WORK 1.2e7

static bool is_of(const Bookmark *bookmark, const Script *script) {
    return bookmark->fingerprint == Script_fingerprint(script, bookmark->day);
}

const Bookmark *Bookmarks_find(const Bookmarks *bookmarks, const Script *script, double day) {
    for (size_t i = bookmarks->count; i-- > 0;)
        if (bookmarks->items[i].day <= day && is_of(&bookmarks->items[i], script))
            return &bookmarks->items[i];
    return NULL;
}

static bool is_held(const Bookmarks *bookmarks, double day) {
    for (size_t i = 0; i < BOOKMARKS_HELD; i++)
        if (bookmarks->held[i] == day)
            return true;
    return false;
}

/* One of another script goes first; then the one that leaves the least gap for its distance. */
static size_t least_missed(const Bookmarks *bookmarks, const LiveRun *live) {
    size_t choice = 0;
    double least = INFINITY;
    double before = 0;
    for (size_t i = 0; i < bookmarks->count; i++) {
        const Bookmark *bookmark = &bookmarks->items[i];
        size_t next = i + 1;
        while (next < bookmarks->count && !bookmarks->items[next].on_step)
            next++;
        const double after = next < bookmarks->count
                                 ? bookmarks->items[next].day
                                 : fmax(bookmark->day, live->script.horizon) + live->measured.d;
        const double distance = fabs(bookmark->day - live->simulation.now) + live->measured.d;
        const bool useful = bookmark->on_step && is_of(bookmark, &live->script);
        const double loss = is_held(bookmarks, bookmark->day) ? DBL_MAX
                            : useful                          ? (after - before) / distance
                                                              : 0;
        if (loss < least)
            choice = i;
        least = fmin(least, loss);
        before = useful ? bookmark->day : before;
    }
    return choice;
}

static void add(Bookmarks *bookmarks, LiveRun *live, bool on_step) {
    const double now = live->simulation.now;
    Pack pack = {.capacity = (size_t)(2 * LivePack_estimate(live)) + 1};
    pack.bytes = Memory_resize(NULL, pack.capacity, 1);
    LivePack_transfer(&pack, live);
    Spool spool;
    bookmarks->has_no_room = !Spool_write(&spool, pack.bytes, pack.size);
    free(pack.bytes);
    if (bookmarks->has_no_room)
        return;
    size_t at = bookmarks->count++;
    for (; at > 0 && bookmarks->items[at - 1].day > now; at--)
        bookmarks->items[at] = bookmarks->items[at - 1];
    bookmarks->items[at] =
        (Bookmark){now, Script_fingerprint(&live->script, now), live->work, on_step, spool};
    bookmarks->bytes += pack.size;
    while (bookmarks->count > MOST_BOOKMARKS || (double)bookmarks->bytes > BOOKMARKS_MOST_BYTES) {
        Bookmark *dropped = &bookmarks->items[least_missed(bookmarks, live)];
        bookmarks->bytes -= dropped->spool.size;
        Spool_close(&dropped->spool);
        memmove(dropped, dropped + 1,
                (size_t)(bookmarks->items + --bookmarks->count - dropped) * sizeof *dropped);
    }
}

/* The step after that day, or before it. */
static double next_step(double day, double step, bool forward) {
    return step * (forward ? floor(day / step + 1e-9) + 1 : ceil(day / step - 1e-9) - 1);
}

static void on_rest(void *context, LiveRun *live) {
    Bookmarks *bookmarks = context;
    const double now = live->simulation.now;
    const double step = live->measured.d;
    const Bookmark *latest = Bookmarks_find(bookmarks, &live->script, now);
    const bool on_step = fabs(remainder(now, step)) < 1e-9 * step;
    const bool is_due =
        (double)(live->work - (latest ? latest->work : 0)) > (on_step ? 0.8 : 0.25) * QUICK_WORK;
    if (is_due && (!latest || latest->day < now) && LivePack_estimate(live) <= LARGEST_BOOKMARK)
        add(bookmarks, live, on_step);
    else if (latest && bookmarks->held[0] == now)
        bookmarks->held[0] = latest->day;
    live->rest_day = next_step(now, step, true);
}

void Bookmarks_attach(Bookmarks *bookmarks, LiveRun *live) {
    live->on_rest = on_rest;
    live->rest_context = bookmarks;
    live->rest_day = next_step(live->simulation.now, live->measured.d, true);
}

void Bookmarks_hold(Bookmarks *bookmarks, LiveRun *live) {
    const Bookmark *latest = Bookmarks_find(bookmarks, &live->script, live->simulation.now);
    /* A burst of changes shares one. */
    if (!latest || latest->day != bookmarks->held[0] ||
        (double)(live->work - latest->work) > QUICK_WORK / 4)
        memmove(bookmarks->held + 1, bookmarks->held,
                (BOOKMARKS_HELD - 1) * sizeof *bookmarks->held);
    bookmarks->held[0] = live->rest_day = live->simulation.now;
}

void Bookmarks_free(Bookmarks *bookmarks) {
    while (bookmarks->count > 0)
        Spool_close(&bookmarks->items[--bookmarks->count].spool);
    bookmarks->bytes = 0;
}

LiveRun *Bookmarks_open(Bookmarks *bookmarks, const Bookmark *bookmark, Script script) {
    LiveRun *live = LiveRun_new(script);
    Pack pack = {.bytes = bookmark ? Spool_read(&bookmark->spool) : NULL, .reading = true};
    if (pack.bytes)
        LivePack_transfer(&pack, live);
    free(pack.bytes);
    Bookmarks_attach(bookmarks, live);
    return live;
}

static double work_a_day(const Bookmarks *bookmarks, const LiveRun *live) {
    if (live->simulation.now > 0)
        return (double)live->work / live->simulation.now;
    const Bookmark *latest = Bookmarks_find(bookmarks, &live->script, live->script.horizon);
    return latest && latest->day > 0 ? (double)latest->work / latest->day : 0;
}

static bool is_quick_to_reach(const Bookmarks *bookmarks, const LiveRun *live, double day) {
    const Bookmark *start = Bookmarks_find(bookmarks, &live->script, day);
    return (day - (start ? start->day : 0)) * work_a_day(bookmarks, live) <= QUICK_WORK;
}

double Bookmarks_step(const Bookmarks *bookmarks, const LiveRun *live, double from, bool forward) {
    const double horizon = live->script.horizon;
    const double near = fmax(0, next_step(from, live->measured.d, forward));
    const double end = !forward ? 0 : from < horizon ? horizon : near;
    if (forward && near >= end)
        return end;
    /* Without bookmarks, every day is slow to reach. */
    if (is_quick_to_reach(bookmarks, live, near) || bookmarks->has_no_room ||
        LivePack_estimate(live) > LARGEST_BOOKMARK)
        return near;
    for (size_t turn = 0; turn < bookmarks->count; turn++) {
        const Bookmark *bookmark = &bookmarks->items[forward ? turn : bookmarks->count - 1 - turn];
        if (bookmark->on_step &&
            (forward ? bookmark->day >= near && bookmark->day < end : bookmark->day <= near) &&
            is_of(bookmark, &live->script))
            return bookmark->day;
    }
    return end;
}
