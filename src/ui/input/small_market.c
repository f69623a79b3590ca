#include "matchtop/ui/input/small_market.h"

#include "matchtop/ui/input/keymap.h"

/* With the other defaults some 20 to 35 wait, and an E fits two or three of them. */
#define SMALL_M 0.2
#define SMALL_D 70

void SmallMarket_open(Dashboard *dashboard, int unused) {
    (void)unused;
    if (dashboard->player.phase != PHASE_OVER) {
        Dashboard_say(dashboard, "The lesson needs its own market; %s leaves it.",
                      Keymap_hint(COMMAND_LESSONS).text);
        return;
    }
    const Params params = LiveRun_params(dashboard->live);
    Settings settings;
    Settings_init(&settings);
    settings.seed = dashboard->live->script.seed;
    Settings_set_value(&settings, PARAM_M, SMALL_M);
    Settings_set_value(&settings, PARAM_D, SMALL_D);
    Settings_set_value(&settings, PARAM_POLICY, params.policy);
    Settings_set_value(&settings, PARAM_TIES, params.ties);
    Error error;
    if (Dashboard_open(dashboard, &settings, &(Lesson){.count = 0}, &(Pool *){NULL}, &error)) {
        /* It opens once it is steady, and well filled. */
        LiveRun *live = dashboard->live;
        for (int day = 10 * SMALL_D;
             day < 20 * SMALL_D && Room_count(&LiveRun_market(live)->room) < 24; day += 5)
            LiveRun_advance(live, day, WATCH_NONE, &(Budget){BUDGET_UNLIMITED});
        Dashboard_arrive(dashboard);
        dashboard->speed_was_given = false;
        Dashboard_visit(dashboard, Views_of_agents(dashboard->views));
        Dashboard_say(dashboard, "A small market. %s plays one event, and %s brings yours back.",
                      Keymap_hint(COMMAND_ONE_EVENT).text, Keymap_hint(COMMAND_UNDO).text);
    } else {
        Dashboard_warn(dashboard, "Not opened: %s.", error.text);
    }
    Settings_free(&settings);
}
