/* The picture of a market as a chart for images, and what it shares with that on the screen. */
#ifndef MATCHTOP_FIGURES_FLOOR_CHART_H
#define MATCHTOP_FIGURES_FLOOR_CHART_H

#include "matchtop/figures/marks.h"
#include "matchtop/live/floor.h"

typedef struct {
    double x, y;
} FloorPoint;

/* From 0 to 1 along a link, in a band of this size whose edges hold the two rows. A link within a
 * row is an arc. */
FloorPoint FloorChart_link_point(FloorPoint from, FloorPoint to, FloorPoint band, double share);
/* How the picture has those who leave in the latest event. */
typedef enum { LEAVERS_UNMARKED, LEAVERS_MARKED, LEAVERS_GONE } Leavers;

/* "H, hard to match: 21 waiting", or how large a sample is shown. It accounts for every letter. */
Label FloorChart_count(const Floor *floor, Type type, Leavers leavers, bool explained);
Chart *FloorChart_add(Figure *figure, const Floor *floor, const Compatibility *compatibility,
                      double d);
/* What stands on an arc: its number in a chain, and a cross or an arrow towards the patient. */
Label FloorChart_sign(const Link *link, FloorPoint from, FloorPoint to);
Ink FloorChart_ink(LinkKind kind);

#endif
