/* Market: the agents themselves, who fits whom, and each event as it happens. */
#include <math.h>
#include <stdlib.h>

#include "matchtop/base/memory.h"
#include "matchtop/base/number.h"
#include "matchtop/figures/marks.h"
#include "matchtop/live/population.h"
#include "matchtop/model/exchange/broker.h"
#include "matchtop/narrate/event_story.h"
#include "matchtop/ui/views/panes/floor_pane.h"
#include "matchtop/ui/views/panes/live_captions.h"
#include "matchtop/ui/views/views.h"

static void paint_ticker(Canvas *canvas, Rect rect, const Dashboard *dashboard, const Pane *pane) {
    (void)pane;
    /* It does not tell the outcome before the picture has. */
    const size_t first = dashboard->floor.has_event && Pace_beat(&dashboard->pace) == BEAT_SEARCH;
    for (int row = 0; row < rect.height; row++) {
        const LogEntry *entry = EventLog_entry(&dashboard->event_log, first + (size_t)row);
        if (!entry)
            break;
        const Ink ink =
            entry->pairs ? INK_GOOD
            : entry->news.kind == NEWS_PERISHED || entry->sequel.perished || entry->sequel.failed
                ? INK_WARNING
                : INK_TEXT;
        const int x =
            Canvas_text(canvas, rect.x, rect.y + row,
                        Label_of("day %.40s  ", Number_grouped(entry->news.day, 1).text).text,
                        Style_plain(INK_DIM));
        Canvas_text_within(
            canvas, x, rect.y + row, rect.x + rect.width - x,
            EventStory_tell(entry, &LiveRun_market(dashboard->live)->compatibility).text,
            Style_plain(ink));
    }
}

static void paint_tally(Canvas *canvas, Rect rect, const Dashboard *dashboard, const Pane *pane) {
    (void)pane;
    enum { PITCH = 9 };
    static const char *const HEADINGS[] = {"arrived", "matched", "perished", "waiting"};
    const Totals totals =
        Totals_of(LiveRun_market(dashboard->live), dashboard->live->simulation.now);
    for (int i = 0; i < (int)COUNT_OF(HEADINGS); i++)
        Canvas_text(canvas, rect.x + 1 + i * PITCH, rect.y,
                    Label_of("%*s", PITCH, HEADINGS[i]).text, Style_plain(INK_DIM));
    for (Type type = dashboard->floor.one_type; type < TYPE_COUNT; type++) {
        const Ratio left = Totals_ratio(&totals, (Group)type, MEASURE_MATCH_RATE);
        const double waiting = Totals_waiting(&totals, (Group)type);
        const double counts[] = {left.denominator + waiting, left.numerator,
                                 left.denominator - left.numerator, waiting};
        const int y = rect.y + 1 + (int)type - dashboard->floor.one_type;
        Canvas_text(canvas, rect.x, y, Type_name(type), Style_bold(Type_ink(type)));
        for (int i = 0; i < (int)COUNT_OF(counts); i++)
            Canvas_text(canvas, rect.x + 1 + i * PITCH, y,
                        Label_of("%*.30s", PITCH,
                                 counts[i] < 1e6 ? Number_grouped(counts[i], 0).text
                                                 : Label_of("%.3g", counts[i]).text)
                            .text,
                        Style_plain(INK_TEXT));
    }
}

static int compare_descending(const void *a, const void *b) {
    return (*(const double *)a < *(const double *)b) - (*(const double *)a > *(const double *)b);
}

/* Of every so-manyth of those waiting. */
static void chart_ages(Figure *figure, const LiveRun *live, Type type) {
    const Market *market = LiveRun_market(live);
    const Totals totals = Totals_of(market, live->simulation.now);
    const double waiting = Totals_waiting(&totals, (Group)type);
    const uint32_t each = (uint32_t)Number_round_step(fmax(1, waiting / 2000));
    double *ages = Memory_zeroed((size_t)waiting / each + 1, sizeof *ages);
    size_t count = 0;
    for (uint32_t kind = 0, position = 0; kind < market->room.kinds; kind++) {
        if (Class_type(Compatibility_class(&market->compatibility, kind)) != type)
            continue;
        for (; position < market->room.lines[kind].count; position += each)
            ages[count++] =
                live->simulation.now - Room_agent(&market->room, (Seat){kind, position}).since;
        position -= market->room.lines[kind].count;
    }
    const Hall *hall = market->broker ? &market->broker->hall : NULL;
    for (uint32_t i = 0, seen = 0; hall && i < hall->member_count; i++)
        if (hall->members[i].present && hall->members[i].bench == (BenchId)type &&
            seen++ % each == 0)
            ages[count++] = live->simulation.now - hall->members[i].agent.since;
    qsort(ages, count, sizeof *ages, compare_descending);
    Chart *chart = Figure_add(figure, Label_of("%s agents waiting", Type_name(type)),
                              "agents, oldest first", "days waited so far");
    Series *series = Chart_add(chart, SERIES_POINTS, Type_ink(type),
                               each == 1 ? Label_of("one agent") : Label_of("%u agents", each));
    for (size_t i = 0; i < count; i++)
        Series_add(series, (double)(i * each + 1), ages[i]);
    Chart_fit_x(chart);
    Chart_fit_y(chart, 0, NAN);
    free(ages);
}

static void compose(Page *page, const Dashboard *dashboard) {
    enum { FEWEST_ROWS_WITH_EVENTS = 24, TALLY_WIDTH = 42 };
    Rect picture = page->body;
    Rect events = Rect_take_bottom(
        &picture, picture.height < FEWEST_ROWS_WITH_EVENTS ? 0 : Number_max(5, picture.height / 5));
    FloorPane_add(page, picture, dashboard);
    Page_add_text(page, Rect_take_left(&events, events.width - (events.width >= 110) * TALLY_WIDTH),
                  Label_of("Events, latest first"), paint_ticker);
    Page_add_text(page, events.width > 0 ? events : (Rect){0}, Label_of("In this run, since day 0"),
                  paint_tally);
    for (Type type = 0; type < TYPE_COUNT && page->for_export; type++)
        if (Population_has(dashboard->live, type))
            chart_ages(&page->figure, dashboard->live, type);
}

const View VIEW_MARKET = {
    .name = "Market",
    .subject = SUBJECT_LIVE_MARKET,
    .needs.events = true,
    .compose = compose,
    .headline = LiveCaptions_headline,
    .export_title = LiveCaptions_export_title,
};
