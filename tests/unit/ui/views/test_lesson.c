/* Every step of every built-in lesson, as a class sees it. */

#include "matchtop/base/letters.h"
#include "matchtop/io/embedded.h"
#include "matchtop/ui/draw/page.h"
#include "matchtop/ui/jobs/playback.h"
#include "matchtop/ui/state/teaching.h"
#include "rig.h"
#include "unit.h"

static int tallest_pane(const Shown *shown, int width) {
    int rows = 0;
    for (const Hotspot *spot = shown->hotspots.items;
         spot < shown->hotspots.items + shown->hotspots.count; spot++)
        if (spot->click.id == COMMAND_ZOOM_TARGET && spot->rect.width == width &&
            spot->rect.height > rows)
            rows = spot->rect.height;
    return rows;
}

static bool has_number(const char *panes, const char *number) {
    for (const char *at = strstr(panes, number); at; at = strstr(at + 1, number))
        if (!Letter_is_digit(at[-1]) && at[-1] != '.' && !Letter_is_digit(at[strlen(number)]))
            return true;
    return false;
}

static void assert_numbers_shown(const char *text, const char *panes) {
    while (*(text += strcspn(text, "0123456789"))) {
        int length = (int)strspn(text, "0123456789.,");
        length -= !Letter_is_digit(text[length - 1]);
        if (!has_number(panes, Label_of("%.*s", length, text).text))
            fail_msg("%.*s is not in the panes:\n%s", length, text, panes);
        text += length;
    }
}

static const char *last_word(const char *text) {
    return strrchr(text, ' ') + 1;
}

static void assert_chart_has_half(const Dashboard *dashboard, const char *screen) {
    if (tallest_pane(&dashboard->shown, 80) < 12)
        fail_msg("the chart has under half of this screen:\n%s", screen);
}

static void check_question(Dashboard *dashboard) {
    const Step *step = Player_step(&dashboard->player);
    char *screen = Rig_screen(dashboard, 80, 24);
    assert_true(step->choice_count >= 2 && step->why.text[0] && step->claim_count > 0);
    assert_non_null(strstr(screen, step->choices[step->choice_count - 1].text));
    assert_chart_has_half(dashboard, screen);
    /* With no change to come, any line would be the answer. */
    assert_true(step->changes.count > 0 || Step_shows_market(step) || !strstr(screen, "\xE2\xA0"));
    free(screen);
}

static void check_result(Dashboard *dashboard) {
    const Step *step = Player_step(&dashboard->player);
    const Changes *made = &dashboard->live->script.changes;
    Telling telling;
    Teaching_tell(dashboard, &telling);
    char *screen = Rig_screen(dashboard, 80, 24);
    char *words = strstr(screen, "Result, step");
    assert_true(strstr(words, last_word(telling.question.text)) &&
                strstr(words, last_word(telling.why.text)));
    assert_chart_has_half(dashboard, screen);
    *words = '\0';
    assert_numbers_shown(telling.tell.text, strchr(screen, '\n'));
    assert_numbers_shown(strchr(step->why.text, '{') ? telling.why.text : "", screen);
    if (made->count > 0 && !Step_shows_market(step))
        assert_non_null(strstr(
            screen, Label_of("▼%.60s", Change_brief(&made->items[made->count - 1]).text).text));
    assert_null(strstr(screen, "FOR NOW"));
    free(screen);
}

/* The two lines end so close that their order would put the lower figure on top. */
static void check_ranking(Dashboard *dashboard) {
    char *screen = Rig_screen(dashboard, 80, 24);
    const char *chart = strstr(screen, "╭");
    assert_non_null(chart);
    const char *weekly = strstr(chart, "weekly ");
    const char *monthly = strstr(chart, "monthly ");
    assert_true(weekly && monthly && weekly < monthly);
    free(screen);
}

TEST(the_chart_has_half_the_screen_the_change_is_marked_and_the_words_quote_the_panes) {
    for (const Embedded *file = EMBEDDED_LESSONS; file->name; file++) {
        Dashboard *dashboard = Rig_open(Label_of("--lesson %s", file->name).text);
        while (dashboard->player.phase != PHASE_OVER) {
            dashboard->live->rest_day = INFINITY; /* spares the bookmarks */
            check_question(dashboard);
            Rig_press(dashboard, "1nn");
            check_result(dashboard);
            if (Text_same(file->name, "how-often") && dashboard->player.step == 1)
                check_ranking(dashboard);
            Rig_press(dashboard, "n");
        }
        Dashboard_free(dashboard);
    }
}

TEST(a_step_that_outlasts_the_recent_past_is_drawn_from_its_change) {
    Dashboard *dashboard = Rig_teach("-d 5", "[step]\nask = a\ntell = b\nshow = H.pool_size\n"
                                             "[step]\nask = a\ntell = b\nchange = m=2\ndays = 300\n"
                                             "show = H.pool_size, H.match_rate, H.waits\n");
    Rig_press(dashboard, "nnnnn");
    Page page = {.body = {0, 0, 160, 40}, .zoom = NO_ZOOM};
    Page_compose(&page, dashboard);
    assert_int_equal(page.figure.count, 3);
    for (size_t i = 0; i < 2; i++) {
        const Series *line = page.figure.charts[i]->series;
        assert_true(line->points[0].x < Player_record(&dashboard->player)->start_day + 10);
        for (size_t at = 1; at < line->count; at++)
            assert_true(line->points[at].x >= line->points[at - 1].x &&
                        line->points[at].x < line->points[at - 1].x + 10);
    }
    Figure_free(&page.figure);
    Dashboard_free(dashboard);
}

static const Chart *first_chart(Dashboard *dashboard, Figure *figure) {
    Page page = {.body = {0, 0, 80, 14}, .zoom = NO_ZOOM};
    Figure_free(figure);
    Page_compose(&page, dashboard);
    *figure = page.figure;
    return figure->charts[0];
}

TEST(a_chart_tells_nothing_early_and_colours_the_past_by_its_policy) {
    Dashboard *dashboard = Rig_teach(
        "-d 20",
        "[step]\nask = a\ntell = b\nshow = H.match_rate\n"
        "[step]\nask = a\nchange = policy=patient\nrange = 30:60\ntell = {H.match_rate} "
        "{greedy.H.match_rate}\n"
        "[step]\nask = a\nshow = waiting_time\ndays = 40\nspeed = 40\ntell = {H.waiting_time}\n");
    Figure figure = {.count = 0};
    Rig_press(dashboard, "nnn");
    assert_true(first_chart(dashboard, &figure)->y.max == 100 &&
                Rig_shows(dashboard, "patient ?  greedy ?"));
    Rig_press(dashboard, "nn");
    const Chart *chart = first_chart(dashboard, &figure);
    const double switched = Player_record(&dashboard->player)->start_day;
    assert_true(chart->y.min == 30 && Rig_shows(dashboard, "axis from 30") &&
                chart->series_count == 3);
    assert_true(Rig_shows(dashboard, "a passing swing"));
    assert_true(chart->series[0].ink == INK_PATIENT && chart->series[0].points[1].x > switched);
    assert_true(chart->series[1].ink == INK_GREEDY && chart->series[1].points[0].x < switched);
    Rig_press(dashboard, "nn");
    Playback_pass_time(dashboard, 0.25);
    Rig_press_key(dashboard, KEYS_NONE);
    chart = first_chart(dashboard, &figure);
    const double reached =
        Axis_position(&chart->x, chart->series->points[chart->series->count - 1].x);
    assert_true(reached > 0.2 && reached <= 0.25 && Rig_shows(dashboard, "days: ?"));
    Figure_free(&figure);
    Dashboard_free(dashboard);
}

TEST(a_question_does_not_linger_on_the_last_steps_event) {
    Dashboard *dashboard = Rig_open("--lesson how-it-works");
    Rig_press(dashboard, "nn");
    assert_true(Rig_shows(dashboard, "It matches an H who has waited 4 days") &&
                Rig_shows(dashboard, "had waited 4 days"));
    Rig_press(dashboard, "n");
    assert_false(Rig_shows(dashboard, "It matches"));
    Dashboard_free(dashboard);
}

TEST(figures_that_fill_their_row_are_still_marked_for_now) {
    Dashboard *dashboard = Rig_teach(
        "-d 360",
        "[step]\nask = a\ntell = b\ndays = 100\n"
        "[step]\nask = a\nchange = policy=patient\nshow = waiting_time\nspeed = 400\n"
        "tell = {step1.E.waiting_time} {E.waiting_time} {step1.H.waiting_time} {H.waiting_time}\n");
    Rig_press(dashboard, "nnnn");
    Playback_pass_time(dashboard, 0.25);
    Rig_press_key(dashboard, KEYS_NONE);
    for (int width = 80; width < 120; width++)
        assert_true(Rig_shows_at(dashboard, width, 24, "FOR NOW"));
    Dashboard_free(dashboard);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(figures_that_fill_their_row_are_still_marked_for_now),
        cmocka_unit_test(
            the_chart_has_half_the_screen_the_change_is_marked_and_the_words_quote_the_panes),
        cmocka_unit_test(a_step_that_outlasts_the_recent_past_is_drawn_from_its_change),
        cmocka_unit_test(a_chart_tells_nothing_early_and_colours_the_past_by_its_policy),
        cmocka_unit_test(a_question_does_not_linger_on_the_last_steps_event),
    };
    return cmocka_run_group_tests(tests, Rig_set_up, NULL);
}
