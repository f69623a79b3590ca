/* Market: the agents themselves, oldest first, and each event in words. */
#include <math.h>
#include <stdlib.h>

#include "matchtop/base/memory.h"
#include "matchtop/base/number.h"
#include "matchtop/figures/marks.h"
#include "matchtop/live/population.h"
#include "matchtop/narrate/event_story.h"
#include "matchtop/ui/draw/page.h"
#include "matchtop/ui/input/keymap.h"
#include "matchtop/ui/views/panes/idle_easy.h"
#include "matchtop/ui/views/panes/live_captions.h"
#include "matchtop/ui/views/views.h"

typedef struct {
    Agent agent;
    bool departed;
} Figurine;

typedef struct {
    Figurine *items;
    size_t count;
    uint32_t agents_each;
} Crowd;

/* Not Population_waiting: the room that is drawn may be ahead of the last totals. */
static double waiting(const Dashboard *dashboard, Type type) {
    const Totals now = Totals_of(LiveRun_market(dashboard->live), dashboard->live->simulation.now);
    return Totals_waiting(&now, (Group)type);
}

static Type type_of(const Market *market, uint32_t kind) {
    return Class_type(Compatibility_class(&market->compatibility, kind));
}

/* The latest event, if it is to be shown on the marks. */
static const LogEntry *spotlight(const Dashboard *dashboard) {
    const LogEntry *entry = EventLog_entry(&dashboard->event_log, 0);
    if (!entry || !Pace_is_slow(&dashboard->pace, &dashboard->live->simulation.params) ||
        entry->news.kind == NEWS_BATCH_DONE)
        return NULL;
    const Room *room = &LiveRun_market(dashboard->live)->room;
    const Seat seat = room->seats[entry->news.agent.slot];
    const bool still_there =
        seat.kind != NOBODY && Room_agent(room, seat).since == entry->news.agent.since;
    return (entry->news.kind == NEWS_WAITS ? still_there : dashboard->event_log.departed_count > 0)
               ? entry
               : NULL;
}

static int compare_ages(const void *a, const void *b) {
    const double first = ((const Figurine *)a)->agent.since;
    const double second = ((const Figurine *)b)->agent.since;
    return (first > second) - (first < second);
}

/* Every so-manyth of those waiting, with those who just left. */
static Crowd gather(const Dashboard *dashboard, Type type, uint32_t agents_each) {
    const Market *market = LiveRun_market(dashboard->live);
    const EventLog *event_log = &dashboard->event_log;
    const size_t departed = spotlight(dashboard) ? event_log->departed_count : 0;
    Crowd crowd = {Memory_zeroed((size_t)waiting(dashboard, type) / agents_each + 2 + departed,
                                 sizeof(Figurine)),
                   0, agents_each};
    uint32_t position = 0;
    for (uint32_t kind = 0; kind < market->room.kinds; kind++) {
        if (type_of(market, kind) != type)
            continue;
        for (; position < market->room.lines[kind].count; position += agents_each)
            crowd.items[crowd.count++].agent = Room_agent(&market->room, (Seat){kind, position});
        position -= market->room.lines[kind].count;
    }
    uint32_t seen = 0;
    for (size_t i = 0; i < departed; i++)
        if (type_of(market, event_log->departed[i].kind) == type && seen++ % agents_each == 0)
            crowd.items[crowd.count++] = (Figurine){event_log->departed[i], true};
    qsort(crowd.items, crowd.count, sizeof(Figurine), compare_ages);
    /* One who has just arrived gets a mark even if the sampling passed over it. */
    const LogEntry *entry = spotlight(dashboard);
    if (entry && entry->news.kind == NEWS_WAITS &&
        type_of(market, entry->news.agent.kind) == type &&
        (crowd.count == 0 || crowd.items[crowd.count - 1].agent.slot != entry->news.agent.slot))
        crowd.items[crowd.count++].agent = entry->news.agent;
    return crowd;
}

static Cell mark_by_age(double age, double d, Ink ink) {
    if (age < d / 4)
        return (Cell){U'·', Style_bold(ink)};
    return age < d ? (Cell){U'○', Style_plain(ink)} : (Cell){U'●', Style_bold(ink)};
}

static Cell mark_of(const Dashboard *dashboard, const LogEntry *entry, const Figurine *figurine,
                    Ink ink) {
    const Simulation *simulation = &dashboard->live->simulation;
    const Agent *agent = &figurine->agent;
    if (!entry)
        return mark_by_age(simulation->now - agent->since, simulation->params.d, ink);
    const News *news = &entry->news;
    const bool is_actor = agent->slot == news->agent.slot && agent->since == news->agent.since;
    const bool en_masse =
        news->kind == NEWS_MATCHED_IN_BATCH || news->kind == NEWS_MATCHED_IN_SWEEP;
    if (is_actor && !en_masse) {
        if (news->kind == NEWS_PERISHED)
            return (Cell){U'✗', Style_selected(INK_WARNING)};
        if (news->kind == NEWS_MATCHED_WHEN_CRITICAL)
            return (Cell){'!', Style_selected(INK_WARNING)};
        return (Cell){U'▲', Style_selected(news->kind == NEWS_WAITS ? INK_TEXT : INK_GOOD)};
    }
    if (figurine->departed)
        return (Cell){U'✓', Style_selected(INK_GOOD)};
    if (!en_masse &&
        Compatibility_holds(&LiveRun_market(dashboard->live)->compatibility, agent, &news->agent))
        return (Cell){U'◆', Style_bold(INK_TEXT)};
    return mark_by_age(simulation->now - agent->since, simulation->params.d, ink);
}

static uint32_t agents_a_mark(const Dashboard *dashboard, const Pane *pane) {
    const Rect inside = Rect_inset(pane->rect, 2, 1);
    const double agents = waiting(dashboard, pane->type) +
                          (spotlight(dashboard) ? (double)dashboard->event_log.departed_count : 0);
    return (uint32_t)Number_round_step(
        fmax(1, agents / Number_max(1, inside.width * inside.height - 2)));
}

static void paint_crowd(Canvas *canvas, Rect rect, const Dashboard *dashboard, const Pane *pane) {
    const Crowd crowd = gather(dashboard, pane->type, agents_a_mark(dashboard, pane));
    const LogEntry *entry = spotlight(dashboard);
    /* The spacing follows the expected size too, so that it does not flicker with the count. */
    const double size = fmax((double)crowd.count,
                             1.2 * Dashboard_theory(dashboard).of[pane->type][MEASURE_POOL_SIZE] /
                                 crowd.agents_each);
    int pitch = 4;
    while (pitch > 1 && size * pitch * Number_max(1, pitch / 2) > rect.width * (rect.height - 1))
        pitch /= 2;
    const int columns = Number_max(1, (rect.width + pitch - 1) / pitch);
    for (int i = 0; i < (int)crowd.count; i++) {
        const Cell mark = mark_of(dashboard, entry, &crowd.items[i], pane->ink);
        Canvas_put(canvas, rect.x + i % columns * pitch,
                   rect.y + i / columns * Number_max(1, pitch / 2), mark.character, mark.style);
    }
    if (crowd.count == 0)
        Canvas_text(canvas, rect.x, rect.y, "nobody", Style_plain(INK_DIM));
    free(crowd.items);
}

static int draw_key(Canvas *canvas, int x, int y, Cell mark, const char *meaning) {
    Canvas_put(canvas, x, y, mark.character, mark.style);
    return Canvas_text(canvas, x + 2, y, meaning, Style_plain(INK_DIM)) + 1;
}

static void draw_legend(Canvas *canvas, Rect row, double d) {
    const bool wide = row.width >= 110;
    int x = draw_key(canvas, row.x, row.y, mark_by_age(0, d, INK_TEXT),
                     wide ? Label_of("waited under %.30s days ", Number_brief(d / 4).text).text
                          : "new");
    x = draw_key(canvas, x, row.y, mark_by_age(d / 2, d, INK_TEXT), wide ? "longer " : "older");
    x = draw_key(canvas, x, row.y, mark_by_age(d, d, INK_TEXT),
                 wide ? Label_of("over %.30s ", Number_brief(d).text).text : "over d");
    x = draw_key(canvas, x, row.y, (Cell){U'▲', Style_selected(INK_TEXT)},
                 wide ? "arrives " : "arrives");
    x = draw_key(canvas, x, row.y, (Cell){U'◆', Style_bold(INK_TEXT)},
                 wide ? "is compatible " : "fits");
    x = draw_key(canvas, x, row.y, (Cell){U'✓', Style_selected(INK_GOOD)},
                 wide ? "matched " : "matched");
    x = draw_key(canvas, x, row.y, (Cell){'!', Style_selected(INK_WARNING)},
                 wide ? "turns critical " : "critical");
    draw_key(canvas, x, row.y, (Cell){U'✗', Style_selected(INK_WARNING)}, "perishes");
}

static void paint_ticker(Canvas *canvas, Rect rect, const Dashboard *dashboard, const Pane *pane) {
    (void)pane;
    draw_legend(canvas, Rect_take_top(&rect, 1), dashboard->live->simulation.params.d);
    for (int age = 0; age < rect.height; age++) {
        const LogEntry *entry = EventLog_entry(&dashboard->event_log, (size_t)age);
        if (!entry)
            break;
        const Ink ink = entry->news.kind == NEWS_PERISHED ? INK_WARNING
                        : entry->pairs                    ? INK_GOOD
                                                          : INK_TEXT;
        const int x =
            Canvas_text(canvas, rect.x, rect.y + age,
                        Label_of("day %.40s  ", Number_grouped(entry->news.day, 1).text).text,
                        Style_plain(INK_DIM));
        Canvas_text_within(
            canvas, x, rect.y + age, rect.x + rect.width - x,
            EventStory_tell(entry, &LiveRun_market(dashboard->live)->compatibility).text,
            age == 0 ? Style_bold(ink) : Style_plain(ink));
    }
}

static void chart_ages(Figure *figure, const Dashboard *dashboard, Type type) {
    const Crowd crowd = gather(
        dashboard, type, (uint32_t)Number_round_step(fmax(1, waiting(dashboard, type) / 2000)));
    Chart *chart = Figure_add(figure, Label_of("%s agents waiting", Type_name(type)),
                              "agents, oldest first", "days waited so far");
    Series *series = Chart_add(chart, SERIES_POINTS, Type_ink(type),
                               crowd.agents_each == 1 ? Label_of("one agent")
                                                      : Label_of("%u agents", crowd.agents_each));
    for (size_t i = 0; i < crowd.count; i++)
        if (!crowd.items[i].departed)
            Series_add(series, (double)(series->count * crowd.agents_each + 1),
                       dashboard->live->simulation.now - crowd.items[i].agent.since);
    Chart_fit_x(chart);
    Chart_fit_y(chart, 0, NAN);
    free(crowd.items);
}

static void compose(Page *page, const Dashboard *dashboard) {
    Rect crowds = page->body;
    const Rect ticker = Rect_take_bottom(&crowds, Number_clamp(crowds.height / 3, 5, 14));
    const Params *params = &dashboard->live->simulation.params;
    const int hard_percent = params->pool         ? 55
                             : params->lambda > 0 ? 72
                             : params->lambda < 0 ? 30
                                                  : 50;
    const bool idle = IdleEasy_holds(params) && !page->for_export;
    const bool shown[TYPE_COUNT] = {Population_has(dashboard->live, TYPE_HARD),
                                    Population_has(dashboard->live, TYPE_EASY) && !idle};
    if (idle)
        IdleEasy_add_pool(page, &crowds, dashboard->live, "E: ", " waiting");
    for (Type type = 0; type < TYPE_COUNT; type++) {
        if (!shown[type])
            continue;
        const int percent = type == TYPE_HARD && shown[TYPE_EASY] ? hard_percent : 100;
        Pane *pane = Page_add_text(page, Rect_take_left(&crowds, crowds.width * percent / 100),
                                   (Label){""}, paint_crowd);
        pane->type = type;
        pane->ink = Type_ink(type);
        const uint32_t each = agents_a_mark(dashboard, pane);
        const bool wide = pane->rect.width >= 50;
        const Label scale = each > 1
                                ? Label_of(wide ? ", a mark for %u agents" : ", %u a mark", each)
                                : Label_of("%s", wide ? ", oldest first" : "");
        pane->title = Label_of("%s: %.20s%s%.40s", Type_name(type),
                               Number_grouped(waiting(dashboard, type), 0).text,
                               wide || each == 1 ? " waiting" : "", scale.text);
        if (page->for_export)
            chart_ages(&page->figure, dashboard, type);
    }
    Page_add_text(page, ticker,
                  Pace_is_slow(&dashboard->pace, &dashboard->live->simulation.params)
                      ? Label_of("Events, latest first")
                      : Label_of("Events: press %.9s to step through them, or %.9s to slow down",
                                 Keymap_hint(COMMAND_ONE_EVENT).text,
                                 Keymap_hint(COMMAND_SLOWER).text),
                  paint_ticker);
}

const View VIEW_MARKET = {
    .name = "Market",
    .subject = SUBJECT_LIVE_MARKET,
    .needs.events = true,
    .compose = compose,
    .headline = LiveCaptions_headline,
    .export_title = LiveCaptions_export_title,
};
