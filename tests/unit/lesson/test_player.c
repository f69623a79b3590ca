/* A lesson's figures and claims, step by step. */
#include "matchtop/ui/state/teaching.h"
#include "rig.h"
#include "unit.h"

static Telling telling_of(const Dashboard *dashboard) {
    Telling telling;
    Teaching_tell(dashboard, &telling);
    return telling;
}

TEST(steps_set_the_view_captions_quote_earlier_ones_and_a_false_claim_is_named) {
    Dashboard *dashboard = Rig_teach(
        "-d 10",
        "[step]\nask = a\ntell = b\nsteady = no\ndays = 10\nchange = T=1\nclaim = day > 9\n"
        "[step]\nask = a\ntell = b\nsteady = no\ndays = 20\nchange = T=2\nview = POOL\nspeed = 7\n"
        "[step]\nask = from {T}\nsteady = no\ndays = 40\nchange = T=3\n"
        "tell = {step1.T}, {step2.T}, {T}; {day - step2.day}; {2 * step1.day + 1}; {key.pause}\n"
        "claim = step1.day < step2.day\nclaim = T < step2.T\n");
    Rig_press(dashboard, "nn");
    assert_int_equal(dashboard->player.phase, PHASE_TELL);
    assert_null(telling_of(dashboard).failed_claim);
    Rig_press(dashboard, "nnnnnn");
    assert_string_equal(telling_of(dashboard).tell.text, "1, 2, 3; 40.0; 21.0; Space");
    assert_string_equal(telling_of(dashboard).question.text, "from 2");
    assert_string_equal(telling_of(dashboard).failed_claim, "T < step2.T");
    assert_true(Rig_shows(dashboard, "do not bear this out"));
    assert_true(dashboard->view == &VIEW_POOL && dashboard->pace.speed == 7);
    Dashboard_free(dashboard);
}

TEST(a_result_in_a_view_has_the_figures_of_that_views_own_panes) {
    Dashboard *dashboard =
        Rig_teach("-d 36 -T 7",
                  "[step]\nask = a\nview = compare\ndays = 100\n"
                  "tell = {greedy.H.waiting_time}|{batching.H.match_rate - greedy.H.match_rate}|"
                  "{greedy.H.waiting_time - patient.H.waiting_time}\n");
    Rig_press(dashboard, "nn");
    Telling telling = telling_of(dashboard);
    Teaching_stop(dashboard);
    char *screen = Rig_screen(dashboard, 80, 24);
    char *rest = telling.tell.text;
    assert_non_null(strstr(screen, Label_of(" %s ±", Text_split(&rest, "|")).text));
    assert_non_null(strstr(screen, Label_of(" %s ±", Text_split(&rest, "|")).text));
    assert_true(rest[0] == '-' && strstr(screen, Label_of(" +%s ±", rest + 1).text));
    free(screen);
    Dashboard_free(dashboard);
}

TEST(a_step_ends_on_the_first_awaited_event_after_its_days_at_any_speed) {
    static const char *const KINDS[][2] = {{"match", "policy=patient"},
                                           {"wait", "policy=greedy"},
                                           {"perish", "policy=greedy"},
                                           {"batch", "policy=batching"}};
    static const NewsKind NEWS[] = {NEWS_MATCHED_WHEN_CRITICAL, NEWS_WAITS, NEWS_PERISHED,
                                    NEWS_MATCHED_IN_BATCH};
    for (size_t i = 0; i < COUNT_OF(KINDS); i++) {
        const Sentence text =
            Sentence_of("[step]\nask = a\ntell = {event.pairs}\nsteady = no\ndays = 40\n"
                        "show = market\nuntil = %s\nchange = %s\n",
                        KINDS[i][0], KINDS[i][1]);
        Dashboard *quick = Rig_teach("-m 0.2 -d 70", text.text);
        Dashboard *slow = Rig_teach("-m 0.2 -d 70", text.text);
        Rig_press(quick, "nn");
        const LogEntry *latest = NULL;
        do {
            assert_int_not_equal(slow->player.phase, PHASE_TELL);
            Rig_press(slow, ".");
            latest = EventLog_entry(&slow->event_log, 0);
        } while (latest->news.day < 40 || latest->news.kind != NEWS[i]);
        assert_true(slow->player.phase == PHASE_TELL && quick->player.phase == PHASE_TELL);
        assert_true(quick->live->simulation.now == slow->live->simulation.now);
        assert_string_equal(telling_of(quick).tell.text, Label_of("%u", latest->pairs).text);
        Dashboard_free(quick);
        Dashboard_free(slow);
    }
}

TEST(an_event_that_never_comes_is_not_waited_for) {
    Dashboard *dashboard = Rig_teach(
        "-m 1000 -d 1", "[step]\nask = a\ntell = {event.lines}\nsteady = no\nuntil = batch\n");
    Rig_press(dashboard, "nn");
    assert_int_equal(dashboard->player.phase, PHASE_TELL);
    assert_string_equal(telling_of(dashboard).tell.text, "–");
    Dashboard_free(dashboard);
}

/* Near λ = 0 patient settles far later than the live market. */
TEST(a_result_that_quotes_only_policies_waits_until_they_are_steady) {
    Dashboard *dashboard =
        Rig_teach("-d 20 -l 0.1 -m 5",
                  "[step]\nask = a\nshow = waiting_time\ntell = {patient.H.waiting_time}\n");
    Rig_press(dashboard, "nn");
    assert_true(LiveRun_is_steady(dashboard->live, WATCH_COMPARED) &&
                GaugeSet_steady_day(&dashboard->live->gauges, WATCH_LIVE) <
                    dashboard->live->simulation.now);
    Dashboard_free(dashboard);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(steps_set_the_view_captions_quote_earlier_ones_and_a_false_claim_is_named),
        cmocka_unit_test(a_result_in_a_view_has_the_figures_of_that_views_own_panes),
        cmocka_unit_test(a_step_ends_on_the_first_awaited_event_after_its_days_at_any_speed),
        cmocka_unit_test(an_event_that_never_comes_is_not_waited_for),
        cmocka_unit_test(a_result_that_quotes_only_policies_waits_until_they_are_steady),
    };
    return cmocka_run_group_tests(tests, Rig_set_up, NULL);
}
