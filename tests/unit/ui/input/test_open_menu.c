#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "matchtop/formats/scenario_writer.h"
#include "matchtop/io/text_file.h"
#include "matchtop/ui/input/input.h"
#include "matchtop/ui/jobs/opening.h"
#include "matchtop/ui/snapshot.h"
#include "rig.h"
#include "unit.h"

static const char *const FILES[][2] = {
    {"pairs a.csv", "patient_blood,donor_blood,pra\nO,A,5\nA,O,10\nA,B,20\n"},
    {"pairs b.csv", "patient_blood,donor_blood,pra\nO,A,5\nA,Q,10\n"},
    {"más/plan",
     "; no extension\n[scenario]\nseed = 5\npool = ../pairs a.csv\nversus = policy=patient\n"},
    {"más/large.ini", "m = 1e6\n"},
    {"registry", "2 2\n0 1 1\n1 0 1\n-1 -1 -1\n"},
    {"mít.png", ""},
    {"müll", ""},
    {".hidden", ""},
    {"más/.own", "x;y\\z;\"#%41 ;\"\nO;A;5\nA;O;10\n"},
    {"más/.noted",
     "[scenario] ; ours, of May\npool = \".own\" # beside it\ncolumn = patient_blood=x\ncolumn = "
     "'donor_blood=y\\z' ; so\ncolumn = \"pra=#%2541 ;\"\n"},
};

static int enter_folder(void **state) {
    static char folder[] = "open-XXXXXX";
    assert_true(mkdtemp(folder) && chdir(folder) == 0 && mkdir("más", 0700) == 0 &&
                mkfifo("pipe", 0600) == 0);
    for (size_t i = 0; i < COUNT_OF(FILES); i++) {
        FILE *file = fopen(FILES[i][0], "w");
        assert_true(file && fputs(FILES[i][1], file) >= 0 && fclose(file) == 0);
    }
    *state = folder;
    return Rig_set_up(state);
}

static int leave_folder(void **state) {
    for (size_t i = 0; i < COUNT_OF(FILES); i++)
        unlink(FILES[i][0]);
    return unlink("pipe") || rmdir("más") || chdir("..") || rmdir(*state);
}

TEST(it_offers_the_built_in_markets_then_the_files_that_could_be_one_then_the_folders) {
    Dashboard *dashboard = Rig_open("");
    Sentence rows = {""};
    Rig_press(dashboard, "o");
    for (int row = 0; row < Opener_count(&dashboard->opener); row++)
        Sentence_add(&rows, "%s|", Opener_path(&dashboard->opener, row).text);
    assert_string_equal(rows.text, "two-type|saidman|registry|uk|uk-quarterly|weekly-failures|müll|"
                                   "pairs a.csv|pairs b.csv|./registry|../|más/|");
    Dashboard_free(dashboard);
}

TEST(tab_completes_as_far_as_is_certain_and_never_half_a_character) {
    static const char *const CASES[][2] = {{"p\t", "pairs "},
                                           {"p\tb\t", "pairs b.csv"},
                                           {"m\t", "m"},
                                           {"má\tp\t", "más/plan"},
                                           {"s\t", "saidman"},
                                           {".h\t", ".hidden"},
                                           {"zz\t", "zz"},
                                           {"más\n", "más/"},
                                           {"~/pairs a\t", "~/pairs a.csv"},
                                           {"má\x7f", "m"},
                                           {"\t", ""}};
    Dashboard *dashboard = Rig_open("");
    assert_int_equal(setenv("HOME", ".", 1), 0);
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Rig_press(dashboard, Label_of("\033o%s", CASES[i][0]).text);
        assert_string_equal(dashboard->opener.typed.text.text, CASES[i][1]);
    }
    Dashboard_free(dashboard);
}

TEST(a_file_that_is_dropped_on_the_terminal_opens) {
    static const char *const DROPPED[] = {"'pairs a.csv' ", "\"pairs a.csv\"", "pairs\\ a.csv "};
    for (size_t i = 0; i < COUNT_OF(DROPPED); i++) {
        Dashboard *dashboard = Rig_open("");
        Rig_press(dashboard, Label_of("o%s\n", DROPPED[i]).text);
        assert_non_null(dashboard->live->script.start.pool);
        Dashboard_free(dashboard);
    }
}

TEST(a_pool_keeps_the_rules_and_the_variants_that_apply_and_shows_its_notices) {
    Dashboard *dashboard =
        Rig_open("--seed 3 -d 20 -T 4 --versus lambda=2 --versus policy=patient --view converge");
    Rig_press(dashboard, "bopairs a\t\n");
    const Script *script = &dashboard->live->script;
    assert_true(script->start.pool->count == 3 && script->seed == 3 &&
                dashboard->view == &VIEW_CONVERGE);
    assert_true(script->start.policy == POLICY_BATCHING && script->start.period == 4 &&
                script->start.d == 20);
    assert_true(script->variants.count == 2 && script->variants.items[1].pinned[PARAM_POLICY]);
    assert_true(Rig_shows(dashboard, "3 pairs, without the variants of m"));
    Rig_press(dashboard, "i");
    assert_true(Rig_shows(dashboard, "• PRA") && Rig_shows(dashboard, "percent"));
    Dashboard_free(dashboard);
}

TEST(a_scenario_replaces_everything_and_undo_brings_the_old_market_back) {
    Dashboard *dashboard = Rig_open("-d 20 --pool saidman --pairs 30");
    Dashboard *untouched = Rig_open("-d 20 --pool saidman --pairs 30");
    Rig_play(dashboard, 50);
    Rig_play(untouched, 50);
    Rig_press(dashboard, "omás/plan\n");
    assert_true(dashboard->live->script.seed == 5 && dashboard->live->measured.d == 360 &&
                dashboard->view == &VIEW_COMPARE);
    Rig_press(dashboard, "u");
    Rig_assert_same(dashboard, untouched);
    for (int again = 0; again < 4; again++)
        Rig_press(dashboard, "o./registry\n");
    Dashboard_release_pools(dashboard);
    assert_true(dashboard->pool_count == 2 && dashboard->live->script.start.pool->count == 2);
    Dashboard_free(dashboard);
    Dashboard_free(untouched);
}

TEST(a_bad_file_shows_its_error_and_leaves_the_market_as_it_was) {
    static const char *const CASES[][2] = {{"pairs b.csv", "pairs b.csv:3: the donor's blood type"},
                                           {"müll", "the file is empty"},
                                           {"nothing", "there is no such file"},
                                           {"pipe", "not a plain file"},
                                           {"más/large.ini", "agents would be present"}};
    Dashboard *dashboard = Rig_open("-d 20");
    Rig_play(dashboard, 30);
    const LiveRun *live = dashboard->live;
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Rig_press(dashboard, Label_of("\033o%s\n", CASES[i][0]).text);
        assert_true(dashboard->mode == MODE_OPEN && Rig_shows(dashboard, CASES[i][1]));
        assert_true(dashboard->live == live && live->simulation.now == 30);
    }
    Dashboard_free(dashboard);
}

TEST(one_that_is_given_up_changes_nothing_when_it_has_been_read) {
    Dashboard *dashboard = Rig_open("");
    Opening opening;
    Rig_press(dashboard, "osaidman");
    Input_handle(dashboard, (Input){KEYS_ENTER, 0, 0});
    Opening_prepare(&opening, dashboard);
    assert_true(Rig_shows(dashboard, "Reading… Esc gives up."));
    Rig_press(dashboard, "\033");
    Opening_read(&opening);
    Opening_finish(&opening, dashboard);
    assert_null(dashboard->live->script.start.pool);
    Dashboard_free(dashboard);
}

TEST(chosen_columns_are_saved_and_hold_for_the_same_file_only) {
    Dashboard *dashboard = Rig_open("-d 20");
    Rig_press(dashboard, "omás/.noted\n");
    Rig_press(dashboard, "o./más/.own\n");
    assert_true(Rig_shows(dashboard, "Opened .own: 2 pairs"));
    FILE *saved = fopen("saved.ini", "w");
    ScenarioWriter_write(&dashboard->live->script, 0, saved);
    fclose(saved);
    Error error;
    char *text = TextFile_read("saved.ini", 1 << 20, &error);
    assert_true(strstr(text, "version = 4\n") && strstr(text, "column = patient_blood=x\n"));
    free(text);
    Rig_press(dashboard, "opairs a.csv\n");
    assert_int_equal(dashboard->live->script.start.pool->count, 3);
    Rig_press(dashboard, "osaved.ini\n");
    unlink("saved.ini");
    assert_true(dashboard->live->script.start.pool->pairs[1].pra == 0.1);
    Dashboard_free(dashboard);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(
            it_offers_the_built_in_markets_then_the_files_that_could_be_one_then_the_folders),
        cmocka_unit_test(tab_completes_as_far_as_is_certain_and_never_half_a_character),
        cmocka_unit_test(a_file_that_is_dropped_on_the_terminal_opens),
        cmocka_unit_test(a_pool_keeps_the_rules_and_the_variants_that_apply_and_shows_its_notices),
        cmocka_unit_test(a_scenario_replaces_everything_and_undo_brings_the_old_market_back),
        cmocka_unit_test(a_bad_file_shows_its_error_and_leaves_the_market_as_it_was),
        cmocka_unit_test(one_that_is_given_up_changes_nothing_when_it_has_been_read),
        cmocka_unit_test(chosen_columns_are_saved_and_hold_for_the_same_file_only),
    };
    return cmocka_run_group_tests(tests, enter_folder, leave_folder);
}
