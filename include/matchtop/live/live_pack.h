/* A live run as bytes, and back. */
#ifndef MATCHTOP_LIVE_LIVE_PACK_H
#define MATCHTOP_LIVE_LIVE_PACK_H

#include "matchtop/base/pack.h"
#include "matchtop/live/live_run.h"

/* It must be at rest. It is read into a new one, whose script agrees with its own up to its day. */
void LivePack_transfer(Pack *pack, LiveRun *live);
/* About how many bytes its agents would take. */
double LivePack_estimate(const LiveRun *live);

#endif
