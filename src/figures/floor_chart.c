#include "matchtop/figures/floor_chart.h"

#include <math.h>

#include "matchtop/base/number.h"
#include "matchtop/live/floor_links.h"
#include "matchtop/narrate/event_story.h"

FloorPoint FloorChart_link_point(FloorPoint from, FloorPoint to, FloorPoint band, double share) {
    if (from.y != to.y)
        return (FloorPoint){from.x + share * (to.x - from.x), from.y + share * (to.y - from.y)};
    const double depth = band.y * (0.3 + 0.35 * fabs(to.x - from.x) / band.x);
    return (FloorPoint){from.x + (1 - cos(M_PI * share)) / 2 * (to.x - from.x),
                        from.y + (from.y > 0 ? -depth : depth) * sin(M_PI * share)};
}

static uint32_t count_leavers(const Floor *floor, Type type) {
    uint32_t count = 0;
    for (const FloorRow *row = floor->rows; row < floor->rows + FLOOR_ROWS; row++)
        for (const Place *place = row->places; place < row->places + row->width; place++)
            count += Place_has_left(place) && place->type == type && !Agent_is_donor(&place->agent);
    return count;
}

Label FloorChart_count(const Floor *floor, Type type, Leavers leavers, bool explained) {
    const uint32_t leaving = leavers == LEAVERS_GONE ? 0 : count_leavers(floor, type);
    const Label waiting = Number_grouped(floor->waiting[type], 0);
    if (floor->shown[type] < floor->waiting[type])
        return Label_of("%s: a sample of %u of %.20s waiting", Type_name(type), floor->shown[type],
                        waiting.text);
    const Label count = leavers == LEAVERS_UNMARKED || leaving == 0
                            ? Label_of("%u waiting", floor->waiting[type] + leaving)
                        : explained ? Label_of("%.20s waiting, %u leaving", waiting.text, leaving)
                                    : Label_of("%.20s staying", waiting.text);
    return Label_of("%s%s: %.50s", Type_name(type),
                    !explained          ? ""
                    : type == TYPE_HARD ? ", hard to match"
                                        : ", easy to match",
                    count.text);
}

/* The band runs from 0 to 1 both ways. The letters and their numbers lie outside it. */
static FloorPoint point_of(const Floor *floor, Spot spot) {
    return (FloorPoint){(spot.column + 0.5) / floor->rows[spot.row].width, spot.row == 0};
}

Label FloorChart_sign(const Link *link, FloorPoint from, FloorPoint to) {
    const char *arrow = from.y != to.y ? (to.y > from.y ? "↑" : "↓") : to.x > from.x ? "→" : "←";
    return Label_of("%.0d%s", link->turn, link->kind == LINK_FAILED ? "×" : arrow);
}

Ink FloorChart_ink(LinkKind kind) {
    static const Ink INKS[LINK_KIND_COUNT] = {INK_DIM,    INK_EASY,    INK_GOOD,
                                              INK_ACCENT, INK_WARNING, INK_DIM};
    return INKS[kind];
}

static void add_links(Chart *chart, const Floor *floor) {
    enum { STEPS = 30 };
    static const char *const NAMES[LINK_KIND_COUNT] = {
        "compatible", "also fits it", "matched", "offered", "failed", "sound, but called off"};
    Series *series[LINK_KIND_COUNT];
    for (LinkKind kind = 0; kind < LINK_KIND_COUNT; kind++)
        series[kind] =
            Chart_add(chart, SERIES_LINE, FloorChart_ink(kind), Label_of("%s", NAMES[kind]));
    series[LINK_STANDING]->faint = series[LINK_SEARCHED]->faint = true;
    Link links[FLOOR_MOST_LINKS];
    const size_t count = FloorLinks_list(floor, links);
    for (const Link *link = links; link < links + count; link++) {
        for (int step = 0; step <= STEPS; step++) {
            const FloorPoint point =
                FloorChart_link_point(point_of(floor, link->from), point_of(floor, link->to),
                                      (FloorPoint){1, 1}, (double)step / STEPS);
            Series_add(series[link->kind], point.x, point.y);
        }
        Series_add(series[link->kind], NAN, NAN);
        const FloorPoint from = point_of(floor, link->from);
        const FloorPoint to = point_of(floor, link->to);
        const FloorPoint middle = FloorChart_link_point(from, to, (FloorPoint){1, 1}, 0.5);
        if (link->is_arc)
            Chart_write(chart, (Inscription){middle.x, middle.y, FloorChart_sign(link, from, to),
                                             FloorChart_ink(link->kind), 18, true});
    }
}

static void add_agent(Chart *chart, Series *bars, const Floor *floor, Spot spot, double longest) {
    const Place *place = Floor_place(floor, spot);
    const FloorPoint point = point_of(floor, spot);
    const double outwards = spot.row == 0 ? 1 : -1;
    const double days = Floor_days_waited(floor, place);
    const bool takes_turns = floor->rows[spot.row].width > 25;
    const double foot = point.y + (takes_turns ? 0.35 : 0.26) * outwards;
    const double tip = foot + outwards * 0.33 * days / longest;
    const Ink ink = place->state == PLACE_MATCHED    ? INK_GOOD
                    : place->state == PLACE_PERISHED ? INK_WARNING
                                                     : Type_ink(place->type);
    Chart_write(chart, (Inscription){point.x, point.y + 0.07 * outwards,
                                     Label_of("%s", Place_letter(place)), ink, 12, true});
    if (place->state == PLACE_PERISHED)
        Chart_write(
            chart, (Inscription){point.x, point.y - 0.07 * outwards, Label_of("×"), ink, 14, true});
    Chart_write(chart,
                (Inscription){point.x,
                              point.y + (takes_turns && spot.column % 2 ? 0.28 : 0.19) * outwards,
                              Label_of("%.0f", days), INK_TEXT, 8, false});
    Series_add(bars, point.x, tip)->low = foot;
}

Chart *FloorChart_add(Figure *figure, const Floor *floor, const Compatibility *compatibility,
                      double d) {
    Chart *chart =
        Figure_add(figure,
                   floor->has_event ? EventStory_caption(&floor->event, compatibility, true)
                                    : Label_of("Those who wait"),
                   "", "");
    chart->is_picture = true;
    chart->y = (Axis){.min = -0.68, .max = 1.68};
    for (Type type = floor->one_type; type < TYPE_COUNT; type++)
        Sentence_add(&chart->note, "%s. ",
                     FloorChart_count(floor, type, LEAVERS_MARKED, true).text);
    Sentence_add(&chart->note, "Numbers and bars: days waited.%s",
                 floor->donors ? " A: altruist. B: bridge donor." : "");
    add_links(chart, floor);
    double longest = 2 * d;
    bool any_perished = false;
    for (const FloorRow *row = floor->rows; row < floor->rows + FLOOR_ROWS; row++)
        for (const Place *place = row->places; place < row->places + row->width; place++) {
            longest =
                fmax(longest, place->state == PLACE_EMPTY ? 0 : Floor_days_waited(floor, place));
            any_perished |= place->state == PLACE_PERISHED;
        }
    Sentence_add(&chart->note, "%s", any_perished ? " ×: perished." : "");
    for (Spot spot = {0, 0}; spot.row < FLOOR_ROWS; spot.row++) {
        Series *bars = Chart_add(
            chart, SERIES_BARS, floor->one_type ? INK_EASY : Type_ink((Type)spot.row), (Label){""});
        bars->unlisted = true;
        bars->bar_width = 0.6 / FLOOR_MOST_PLACES;
        for (spot.column = 0; spot.column < floor->rows[spot.row].width; spot.column++)
            if (Floor_place(floor, spot)->state != PLACE_EMPTY)
                add_agent(chart, bars, floor, spot, longest);
    }
    return chart;
}
