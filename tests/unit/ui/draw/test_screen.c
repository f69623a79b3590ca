/* The dashboard without a terminal: every size, and random keys. */
#include <string.h>

#include "matchtop/model/exchange/broker.h"
#include "matchtop/ui/draw/page.h"
#include "matchtop/ui/draw/screen.h"
#include "matchtop/ui/input/input.h"
#include "matchtop/ui/jobs/playback.h"
#include "rig.h"
#include "unit.h"

static void draw(Dashboard *dashboard, Canvas *canvas, int width, int height) {
    ResultCache_aim_what_if(&dashboard->cache, dashboard->live, dashboard->selected);
    Canvas_reset(canvas, width, height);
    Screen_draw(canvas, dashboard, &dashboard->shown);
    uint32_t highest = 0;
    for (int i = 0; i < width * height; i++)
        highest |= canvas->cells[i].character;
    assert_true(!canvas->ascii || highest < 0x80);
}

static bool lies_on_pane(const Hotspot *spot) {
    const CommandId id = spot->click.id;
    return id == COMMAND_SMALL_MARKET || id == COMMAND_GO_TO_CLICK || id == COMMAND_PICK_VARIANT ||
           id == COMMAND_CURSOR_LEFT || id == COMMAND_CURSOR_RIGHT ||
           (id >= COMMAND_TYPE_VARIANT && id <= COMMAND_UNPIN);
}

/* Panes lie within the screen, apart from each other, and between them cover the body. */
static void check_panes(const Shown *shown, int width, int height) {
    int area = 0;
    for (const Hotspot *a = shown->hotspots.items;
         a < shown->hotspots.items + shown->hotspots.count; a++) {
        const Rect own = a->rect;
        assert_true(own.x >= 0 && own.y >= 0 && own.x + own.width <= width &&
                    own.y + own.height <= height);
        if (a->click.id == COMMAND_ZOOM_TARGET || a->click.id == COMMAND_NONE)
            area += own.width * own.height;
        for (const Hotspot *b = shown->hotspots.items; b < a && !lies_on_pane(a); b++)
            assert_true(own.x >= b->rect.x + b->rect.width || b->rect.x >= own.x + own.width ||
                        own.y >= b->rect.y + b->rect.height || b->rect.y >= own.y + own.height);
    }
    if (width >= SCREEN_LEAST_WIDTH && height >= SCREEN_LEAST_HEIGHT)
        assert_in_range(area, width * (height - 8), width * (height - 6));
}

TEST(every_width_and_every_height_lays_out_in_every_view) {
    Canvas canvas = {0};
    for (int with_pool = 0; with_pool < 2; with_pool++) {
        Dashboard *dashboard = Rig_open(with_pool ? "--pool saidman --pairs 200" : "");
        LiveRun_advance(dashboard->live, 1000, WATCH_NONE, &(Budget){BUDGET_UNLIMITED});
        for (int width = 1; width <= 400; width++) {
            const int height = with_pool ? 120 - (width - 1) % 120 : 1 + (width + 63) % 120;
            canvas.ascii = width % 2;
            for (size_t view = 0; view < VIEWS.count; view++) {
                dashboard->view = VIEWS.items[view];
                draw(dashboard, &canvas, width, height);
                check_panes(&dashboard->shown, width, height);
            }
        }
        Dashboard_free(dashboard);
    }
    Canvas_free(&canvas);
}

TEST(random_keys_lose_nobody_and_break_no_view) {
    static const Key KEYS[] = {'g',
                               'b',
                               'p',
                               'l',
                               'l',
                               'L',
                               'm',
                               'M',
                               't',
                               'T',
                               'd',
                               'D',
                               ' ',
                               '.',
                               '+',
                               '-',
                               'f',
                               'r',
                               'z',
                               '1',
                               '2',
                               '3',
                               '4',
                               '4',
                               '5',
                               '6',
                               'v',
                               'n',
                               'n',
                               'N',
                               '?',
                               ']',
                               '0',
                               'c',
                               KEYS_ENTER,
                               KEYS_ESCAPE,
                               KEYS_UP,
                               KEYS_DOWN,
                               KEYS_LEFT,
                               KEYS_CLICK,
                               KEYS_WHEEL_DOWN};
    Random random = Random_seeded(1, STREAM_SUBSETS);
    Dashboard *dashboard = Rig_open("");
    dashboard->pace.paused = false;
    Canvas canvas = {0};
    for (int press = 0; press < 4000; press++) {
        Commands_end_burst(dashboard);
        /* Clicks keep off the last row, where they could save a file. */
        Input_handle(dashboard,
                     (Input){KEYS[Random_below(&random, COUNT_OF(KEYS))],
                             (int)Random_below(&random, 80), (int)Random_below(&random, 23)});
        Playback_pass_time(dashboard, 0.1);
        Playback_work(dashboard, &(Budget){BUDGET_SLICE / 10});
        draw(dashboard, &canvas, press % 4 ? 80 : 130, press % 4 ? 24 : 40);
        const Market *market = LiveRun_market(dashboard->live);
        const Hall *hall = market->broker ? &market->broker->hall : NULL;
        const Totals totals = Totals_of(market, 0);
        assert_true(Totals_waiting(&totals, GROUP_ALL) ==
                    Room_count(&market->room) +
                        (hall ? hall->member_count - hall->unused_count - hall->donors : 0));
    }
    Canvas_free(&canvas);
    Dashboard_free(dashboard);
}

static void check_help_pages(int width, int height) {
    Dashboard *dashboard = Rig_open("");
    KeyLines lines;
    int seen[COMMAND_COUNT] = {0};
    Keymap_list(dashboard->views, &lines);
    Rig_press(dashboard, "?");
    for (int page = 0, last = 0; page <= last; page++) {
        char *screen = Rig_screen(dashboard, width, height);
        last = dashboard->shown.help_overflow;
        assert_true(last == 0 || strstr(screen, Label_of(", %d of %d. ", page + 1, last + 1).text));
        assert_non_null(strstr(screen, "Esc closes"));
        assert_int_equal(strstr(screen, "two H never are)") != NULL, page == 0);
        /* The last section is whole, down to its last word. */
        assert_int_equal(strstr(screen, "each donor gives") != NULL, page == last);
        assert_int_equal(strstr(screen, " as waiting") != NULL, page == last);
        for (size_t i = 0; i < lines.count; i++)
            seen[i] += strstr(screen, Label_of(" %.9s%*s%.20s", lines.items[i].keys.text,
                                               10 - (int)Text_length(lines.items[i].keys.text), "",
                                               lines.items[i].help.text)
                                          .text) != NULL;
        free(screen);
        Rig_press(dashboard, " ");
    }
    for (size_t i = 0; i < lines.count; i++)
        assert_int_equal(seen[i], 1);
    assert_int_equal(dashboard->help_scroll, dashboard->shown.help_overflow);
    Dashboard_free(dashboard);
}

TEST(the_pages_of_the_help_have_each_key_once) {
    check_help_pages(80, 24);
    check_help_pages(120, 36);
    check_help_pages(160, 48);
    check_help_pages(240, 70);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_width_and_every_height_lays_out_in_every_view),
        cmocka_unit_test(the_pages_of_the_help_have_each_key_once),
        cmocka_unit_test(random_keys_lose_nobody_and_break_no_view),
    };
    return cmocka_run_group_tests(tests, Rig_set_up, NULL);
}
