#include "matchtop/ui/draw/header.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

#include "matchtop/base/memory.h"
#include "matchtop/base/number.h"
#include "matchtop/figures/marks.h"
#include "matchtop/model/policy.h"
#include "matchtop/ui/input/commands.h"
#include "matchtop/ui/input/keymap.h"

static void draw_right(Canvas *canvas, Rect row, const char *text, Style style) {
    Canvas_text(canvas, row.x + row.width - 1 - Canvas_text_width(canvas, text), row.y, text,
                style);
}

static void draw_tabs(Canvas *canvas, Rect row, const Dashboard *dashboard, Shown *shown) {
    enum { TABS_WIDTH = 61, NAME_WIDTH = 10 };
    const Label seed = Label_of("seed %" PRIu64, dashboard->live->script.seed);
    const int room = row.width - Canvas_text_width(canvas, seed.text) - 2;
    int x = room >= TABS_WIDTH + NAME_WIDTH
                ? Canvas_text(canvas, row.x + 1, row.y, "matchtop ", Style_bold(INK_ACCENT))
                : row.x;
    for (unsigned view = 0; view < dashboard->views->count; view++) {
        const Command command = {COMMAND_VIEW, (int)view};
        const bool current = dashboard->views->items[view] == dashboard->view;
        const int start = x;
        x = Canvas_text(canvas, x, row.y,
                        Label_of(" %.20s ", Key_name(Keymap_key(command)).text).text,
                        current ? Style_selected(INK_ACCENT) : Style_bold(INK_ACCENT));
        if (current || room >= TABS_WIDTH)
            x = Canvas_text(canvas, x, row.y,
                            Label_of("%s ", dashboard->views->items[view]->name).text,
                            current ? Style_selected(INK_ACCENT) : Style_plain(INK_DIM));
        Hotspots_add_button(&shown->hotspots, (Rect){start, row.y, x - start, 1}, command);
    }
    draw_right(canvas, row, seed.text, Style_plain(INK_DIM));
}

/* Among variants, its policy's colour may be another market's. */
static Ink live_ink(const LiveRun *live) {
    return Variants_are_versus(&live->script.variants) ? Marks_gauge_look(live->gauges.live).ink
                                                       : Policy_ink(LiveRun_params(live).policy);
}

static int draw_policies(Canvas *canvas, Rect row, const LiveRun *live, Shown *shown) {
    const Policy chosen = LiveRun_params(live).policy;
    int x = row.x;
    for (Policy policy = 0; policy < POLICY_COUNT; policy++) {
        const char *name = Policy_name(policy);
        const Command command = Commands_for_policy(policy);
        const char *key = strchr(name, (int)Keymap_key(command));
        const int start = x;
        x = Canvas_text(canvas, x, row.y, Label_of(" %s ", name).text,
                        policy == chosen ? Style_selected(live_ink(live)) : Style_plain(INK_DIM));
        /* The chosen one is marked without colour or reverse video too. */
        if (policy == chosen)
            Canvas_put(canvas, start, row.y, U'▶', Style_selected(live_ink(live)));
        else if (key)
            Canvas_put(canvas, start + 1 + (int)(key - name), row.y, (unsigned char)*key,
                       Style_bold(INK_ACCENT));
        Hotspots_add_button(&shown->hotspots, (Rect){start, row.y, x - start, 1}, command);
    }
    return x;
}

static Label speed_text(const Pace *pace, bool wide) {
    if (pace->fast_forward)
        return Label_of("forwarding");
    if (pace->paused)
        return Label_of("PAUSED");
    const Label speed = isinf(pace->speed)
                            ? Label_of("max speed")
                            : Label_of("%g day%s/s", pace->speed, pace->speed == 1 ? "" : "s");
    if (!wide || !(pace->achieved < 0.7 * pace->speed))
        return speed;
    return Label_of("%.30s (doing %.30s)", speed.text,
                    Number_brief(Number_round(pace->achieved, 2)).text);
}

/* Names the markets that are warming up, unless all that are shown are. */
static Label state_of(const LiveRun *live, Watched watched) {
    if (LiveRun_is_steady(live, watched))
        return Label_of("steady since day %.40s",
                        Number_day(GaugeSet_steady_day(&live->gauges, watched)).text);
    Sentence names = {""};
    int moving = 0;
    for (const Gauge *gauge = live->gauges.first_shown;
         watched == WATCH_COMPARED && gauge < live->gauges.live; gauge++)
        if (!Gauge_is_steady(gauge))
            Sentence_add(&names, "%s%s", moving++ ? ", " : "", Gauge_name(gauge));
    return moving == 0 || moving == GaugeSet_shown_count(&live->gauges)
               ? Label_of("warming up")
               : Label_of("%.60s warming up", names.text);
}

static int draw_speed_keys(Canvas *canvas, int x, int y, Shown *shown) {
    Hotspots_add_button(&shown->hotspots, (Rect){x, y, 1, 1}, Command_of(COMMAND_SLOWER));
    Hotspots_add_button(&shown->hotspots, (Rect){x + 2, y, 1, 1}, Command_of(COMMAND_FASTER));
    return Canvas_text(
        canvas, x, y,
        Label_of("%.9s/%.9s", Keymap_hint(COMMAND_SLOWER).text, Keymap_hint(COMMAND_FASTER).text)
            .text,
        Style_plain(INK_ACCENT));
}

static void draw_clock(Canvas *canvas, Rect row, int x, const Dashboard *dashboard, Shown *shown) {
    const LiveRun *live = dashboard->live;
    const double now = live->simulation.now;
    const Label day = LiveRun_is_in_past(live)
                          ? Label_of("day %.30s of %.30s", Number_day(now).text,
                                     Number_day(live->script.horizon).text)
                          : Label_of("day %.40s", Number_day(now).text);
    x = Canvas_text(canvas, x + 1, row.y, day.text, Style_bold(INK_TEXT)) + 2;
    int end = Canvas_text(canvas, x, row.y, speed_text(&dashboard->pace, row.width >= 110).text,
                          Pace_is_running(&dashboard->pace) ? Style_plain(INK_DIM)
                                                            : Style_selected(INK_TEXT));
    Hotspots_add_button(&shown->hotspots, (Rect){x, row.y, end - x, 1}, Command_of(COMMAND_PAUSE));
    if (!dashboard->pace.paused && !dashboard->pace.fast_forward)
        end = draw_speed_keys(canvas, end + 1, row.y, shown);
    const Watched watched = View_watched(dashboard->view);
    const bool steady = LiveRun_is_steady(live, watched);
    const Label states[] = {state_of(live, watched),
                            Label_of("%s", steady ? "steady" : "warming up")};
    for (size_t i = 0; i < COUNT_OF(states); i++) {
        if (end + 2 + Canvas_text_width(canvas, states[i].text) > row.x + row.width)
            continue;
        draw_right(canvas, row, states[i].text,
                   steady ? Style_bold(INK_TEXT) : Style_selected(INK_TEXT));
        break;
    }
}

/* "l/L", or nothing. */
static Label keys_of(Param param) {
    const CommandId down = Commands_for_step(param, false).id;
    const CommandId up = Commands_for_step(param, true).id;
    return up == COMMAND_NONE
               ? (Label){""}
               : Label_of("%.20s/%.20s", Keymap_hint(down).text, Keymap_hint(up).text);
}

typedef enum { DETAIL_WORDS, DETAIL_KEYS, DETAIL_VALUES, DETAIL_SELECTED } Detail;

/* With y off the canvas it only measures. */
static int draw_params(Canvas *canvas, int x, int y, const Dashboard *dashboard, Detail detail,
                       Shown *shown) {
    static const char *const WORDS[PARAM_COUNT] = {
        [PARAM_LAMBDA] = "imbalance", [PARAM_M] = "E a day",   [PARAM_ARRIVAL_RATE] = "pairs a day",
        [PARAM_T] = "batch days",     [PARAM_D] = "stay days", [PARAM_P] = "E–H fit",
        [PARAM_Q] = "E–E fit"};
    const Params params = LiveRun_params(dashboard->live);
    for (Param param = 0; param < PARAM_COUNT; param++) {
        const bool selected = param == dashboard->selected;
        if (!Params_shows(&params, param) || (detail == DETAIL_SELECTED && !selected))
            continue;
        const Label keys = keys_of(param);
        const int start = x;
        x = Canvas_text(canvas, x, y,
                        Change_brief(&(Change){0, param, Params_get(&params, param)}).text,
                        selected ? Style_selected(INK_TEXT) : Style_bold(INK_TEXT));
        if (detail == DETAIL_WORDS)
            x = Canvas_text(canvas, x + 1, y, WORDS[param], Style_plain(INK_DIM));
        if (detail <= DETAIL_KEYS && keys.text[0])
            x = Canvas_text(canvas, x + 1, y, keys.text, Style_plain(INK_ACCENT));
        if (shown)
            Hotspots_add(&shown->hotspots,
                         (Hotspot){.rect = {start, y, x - start, 1},
                                   .click = {COMMAND_PICK_TARGET, (int)param},
                                   .wheel_up = {COMMAND_TARGET_UP, (int)param},
                                   .wheel_down = {COMMAND_TARGET_DOWN, (int)param}});
        x += detail == DETAIL_WORDS ? 3 : detail == DETAIL_KEYS ? 2 : 1;
    }
    if (params.ties != TIES_RANDOM && detail < DETAIL_VALUES)
        x = Canvas_text(canvas, x, y, "longest first", Style_plain(INK_DIM)) + 2;
    return x;
}

static Detail detail_that_fits(Canvas *canvas, int x, int end, const Dashboard *dashboard) {
    Detail detail = DETAIL_WORDS;
    while (detail < DETAIL_SELECTED && draw_params(canvas, x, -1, dashboard, detail, NULL) > end)
        detail++;
    return detail;
}

static Label countdown(const LiveRun *live, bool wide) {
    const Simulation *simulation = &live->simulation;
    const Market *market = LiveRun_market(live);
    if (market->policy != POLICY_BATCHING)
        return (Label){""};
    const double days = fmax(0, Batching_next_day(market) - simulation->now);
    const Label count = Number_grouped(days, simulation->params.period < 3);
    /* The same width either way, so that it stands still. */
    return wide ? Label_of("next batch in %2.40s %s", count.text,
                           Text_same(count.text, "1") ? "day " : "days")
                : Label_of("batch in %2.40s d", count.text);
}

static void draw_rules_key(Canvas *canvas, Rect room, Shown *shown) {
    static const char WORD[] = "rules ";
    const Label key = Keymap_hint(COMMAND_RULES);
    const int width = (int)strlen(WORD) + Canvas_text_width(canvas, key.text);
    if (width > room.width)
        return;
    Canvas_text(canvas, Canvas_text(canvas, room.x, room.y, WORD, Style_plain(INK_DIM)), room.y,
                key.text, Style_plain(INK_ACCENT));
    Hotspots_add_button(&shown->hotspots, Rect_take_left(&room, width), Command_of(COMMAND_RULES));
}

static void draw_settings(Canvas *canvas, Rect row, const Dashboard *dashboard, Shown *shown) {
    const LiveRun *live = dashboard->live;
    const Label batch = countdown(live, row.width >= 100);
    const int end =
        row.x + row.width - (batch.text[0] ? Canvas_text_width(canvas, batch.text) : -1);
    int x = row.x + 1;
    if (live->script.start.pool) {
        const Rect title = {x, row.y,
                            Canvas_text_within(canvas, x, row.y, Number_max(20, row.width / 4),
                                               Pool_title(live->script.start.pool).text,
                                               Style_bold(INK_TEXT)) -
                                x,
                            1};
        x = Canvas_text(canvas, x + title.width + 1, row.y, Keymap_hint(COMMAND_NOTICES).text,
                        Style_plain(INK_ACCENT));
        Hotspots_add_button(&shown->hotspots, (Rect){title.x, row.y, x - title.x, 1},
                            Command_of(COMMAND_NOTICES));
        x += 2;
    }
    x = draw_params(canvas, x, row.y, dashboard, detail_that_fits(canvas, x, end, dashboard),
                    shown);
    draw_rules_key(canvas, (Rect){x, row.y, end - 2 - x, 1}, shown);
    draw_right(canvas, row, batch.text, Style_bold(live_ink(dashboard->live)));
}

void Header_draw(Canvas *canvas, Rect rect, const Dashboard *dashboard, Shown *shown) {
    draw_tabs(canvas, Rect_take_top(&rect, 1), dashboard, shown);
    const Rect status = Rect_take_top(&rect, 1);
    draw_clock(canvas, status, draw_policies(canvas, status, dashboard->live, shown), dashboard,
               shown);
    draw_settings(canvas, rect, dashboard, shown);
}

void Header_draw_brief(Canvas *canvas, Rect row, const Dashboard *dashboard, Shown *shown) {
    const LiveRun *live = dashboard->live;
    const Policy policy = LiveRun_params(live).policy;
    const Label seed = Label_of("seed %" PRIu64, live->script.seed);
    const int end = row.x + row.width - Canvas_text_width(canvas, seed.text) - 1;
    const bool counts_down = Dashboard_shows_floor(dashboard) && Pace_is_running(&dashboard->pace);
    const Label batch = counts_down ? countdown(live, row.width >= 100) : (Label){""};
    int x = Canvas_text(canvas, row.x, row.y, Label_of("▶%s ", Policy_name(policy)).text,
                        Style_selected(live_ink(live)));
    x = Canvas_text(canvas, x + 1, row.y,
                    Label_of("day %.40s", Number_day(live->simulation.now).text).text,
                    Style_bold(INK_TEXT)) +
        1;
    if (batch.text[0])
        x = Canvas_text(canvas, x, row.y, batch.text, Style_bold(live_ink(live))) + 1;
    else
        x = Canvas_text(canvas, x, row.y, speed_text(&dashboard->pace, false).text,
                        Style_plain(INK_DIM)) +
            1;
    if (live->script.start.pool)
        x = Canvas_text_within(canvas, x, row.y, Number_max(20, row.width / 5),
                               Pool_title(live->script.start.pool).text, Style_bold(INK_TEXT)) +
            1;
    x += row.width >= 100;
    draw_params(canvas, x, row.y, dashboard, detail_that_fits(canvas, x, end, dashboard), shown);
    draw_right(canvas, row, seed.text, Style_plain(INK_DIM));
}
