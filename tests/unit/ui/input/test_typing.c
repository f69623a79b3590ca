/* Editing a line, other keyboard layouts, pastes, and keys that do nothing. */
#include <string.h>

#include "matchtop/stats/random.h"
#include "matchtop/ui/input/layout.h"
#include "matchtop/ui/input/line_editor.h"
#include "rig.h"
#include "unit.h"

/* These stand for the keys that are no characters. */
static Key key_for(uint32_t sign) {
    static const uint32_t SIGNS[] = U"←→↖↘⌦⌫↑⟦⟧↶✂";
    static const Key KEYS[] = {KEYS_LEFT,      KEYS_RIGHT,        KEYS_HOME, KEYS_END,
                               KEYS_DELETE,    KEYS_BACKSPACE,    KEYS_UP,   KEYS_PASTE_START,
                               KEYS_PASTE_END, KEYS_FALSE_ESCAPE, KEYS_SPLIT};
    for (size_t i = 0; i < COUNT_OF(KEYS); i++)
        if (SIGNS[i] == sign)
            return KEYS[i];
    return sign;
}

static Dashboard *after_keys(const char *keys) {
    Dashboard *dashboard = Rig_open("-m 0.1 -d 5");
    while (*keys)
        Rig_press_key(dashboard, key_for(Text_next(&keys)));
    return dashboard;
}

TEST(every_prompt_is_edited_as_in_a_shell) {
    static const char *const CASES[][2] = {
        {"15←.", "1.|5"},    {"15↖0↘7", "0157|"},   {"15\0010\0057", "0157|"},
        {"123←←⌦", "1|3"},   {"123←⌫", "1|3"},      {"123\002\002\004\006", "13|"},
        {"123←\025", "|3"},  {"123←←\013", "1|"},   {"a=1,bc=2\027\027", "a=1,|"},
        {"a/b/\027", "a/|"}, {"←⌫⌦→\027x→→", "x|"}, {"a漢字←←⌦→", "a字|"},
    };
    for (const char *opener = "\nAo"; *opener; opener++) {
        Dashboard *dashboard = after_keys("");
        for (size_t i = 0; i < COUNT_OF(CASES); i++) {
            Rig_press_key(dashboard, (Key)*opener);
            for (const char *keys = CASES[i][0]; *keys;)
                Rig_press_key(dashboard, key_for(Text_next(&keys)));
            const TypedLine *line = *opener == 'o' ? &dashboard->opener.typed : &dashboard->typed;
            assert_string_equal(Label_of("%.*s|%.20s", (int)line->cursor, line->text.text,
                                         line->text.text + line->cursor)
                                    .text,
                                CASES[i][1]);
            Rig_press_key(dashboard, KEYS_ESCAPE);
        }
        Dashboard_free(dashboard);
    }
}

TEST(whatever_is_pressed_the_line_stays_text_and_short) {
    static const uint32_t KEYS[] = U"aé漢😀?/←←→↖↘⌦⌫\t\027\xFFFD\x9F";
    Random random = Random_seeded(1, STREAM_SUBSETS);
    TypedLine line = {.cursor = 0};
    for (int press = 0; press < 20000; press++) {
        assert_true(
            LineEditor_handle(&line, key_for(KEYS[Random_below(&random, COUNT_OF(KEYS) - 1)]), 12));
        Sentence shown = line.text;
        Text_make_printable(shown.text);
        assert_string_equal(shown.text, line.text.text);
        assert_true(line.cursor <= strlen(shown.text) && strlen(shown.text) <= 20);
        assert_true(Text_is_utf8(shown.text + line.cursor));
    }
}

TEST(what_is_refused_is_seen_to_be_and_changes_nothing) {
    static const char *const CASES[][3] = {
        {"\n2\t5", "λ = 2?5", "A tab, line break"},
        {"\n⟦2\xEF\xBF\xBD"
         "5⟧",
         "λ = 2?5", "A tab, line break"},
        {"\n2\t5\n", "λ=1.33", "'2?5' is not a number"},
        {"\n1.0000000000000000000000000000e5", "00? ", "no room for more"},
        {"\n2↑", "λ = 2 ", "↑ does nothing here"},
        {"o⟦a\xEF\xBF\xBD"
         "b⟧",
         "path a?b", "A tab, line break"},
        {"o\007", "path", "Ctrl-G does nothing here"},
        {"⟦Lp", "λ=1.33", "Esc ends it"},
        {"⟦Lp⟧", "▶greedy", "A paste is not taken for keys"},
        {"opa\033↶✂", "path pa ", "set ESCDELAY"},
        {"\n1\033↶2", "λ = 12", "Enter sets it"},
        {"\n1\033\033↶✂", "H match rate", "set ESCDELAY"},
        {"y", "▶greedy", "y does nothing; ? lists the keys."},
        {"P", "▶greedy", "P does nothing, but p does. Is Caps Lock on?"},
        {"З", "▶greedy", "З does nothing, but з does. Is Caps Lock on?"},
        {"ש", "▶greedy", "Latin keyboard layout"},
        {"↘", "▶greedy", "End does nothing"},
        {"?y", "H match rate", "y does nothing"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Dashboard *dashboard = after_keys(CASES[i][0]);
        if (!Rig_shows(dashboard, CASES[i][1]) || !Rig_shows(dashboard, CASES[i][2]))
            fail_msg("case %zu:\n%s", i, Rig_screen(dashboard, 80, 24));
        Dashboard_free(dashboard);
    }
}

TEST(a_small_window_shows_messages_and_prompts_too) {
    static const char *const CASES[][2] = {
        {"y", "y does nothing"}, {"\n12", "λ = 12"}, {"o", "Esc closes"}, {"n", "Esc closes"}};
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Dashboard *dashboard = after_keys(CASES[i][0]);
        char *screen = Rig_screen(dashboard, 50, 6);
        assert_non_null(strstr(screen, CASES[i][1]));
        assert_int_equal(strstr(screen, "q quits") != NULL, i == 0);
        free(screen);
        Dashboard_free(dashboard);
    }
}

TEST(keys_count_by_their_place_where_that_is_beyond_doubt) {
    static const char *const CASES[][3] = {
        {"C", "пизДдЬьЕеВв", "gbpLlMmTtDd"},
        {"ru_RU.UTF-8", "йхъХЪюЮі", "q[]{}.>s"},
        {"sr_RS@latin", "гбпЛљ", "gbpLq"},
        {"bg_BG", "пй", "пй"},
        {"C", "љ", "љ"},
        {"el_GR", "γβπΛ", "gbpL"},
        {"fr_FR", "&é\"'(§-", "123456-"},
        {"ja_JP", "ｇ１．　", "g1. "},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++)
        for (const char *own = CASES[i][1], *us = CASES[i][2]; *own;)
            assert_int_equal(Layout_key(Text_next(&own), CASES[i][0]), Text_next(&us));
    for (Key key = 1; key < 0x80; key++)
        assert_true(Layout_key(key, "C") == key || Keymap_command(&VIEWS, key).id == COMMAND_NONE);
}

TEST(another_layout_commands_and_types_values_but_a_name_stays_as_typed) {
    static const char *const CASES[][2] = {
        {"з", "▶patient"},  {"\n&ю(\n", "λ=1.5 "},          {"щпул_é", "path пул_é"},
        {"\n⟦&⟧", "λ = &"}, {"тé", "Predict, step 1 of 3"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Dashboard *dashboard = after_keys(CASES[i][0]);
        if (!Rig_shows(dashboard, CASES[i][1]))
            fail_msg("case %zu:\n%s", i, Rig_screen(dashboard, 80, 24));
        Dashboard_free(dashboard);
    }
}

TEST(the_cursor_of_a_long_line_is_in_view) {
    Canvas canvas = {0};
    const char *text = "abcdefghij漢字klmnopqrstuvwxyz";
    for (const char *cursor = text;; Text_next(&cursor)) {
        const char *under = cursor;
        const uint32_t expected = *under ? Text_next(&under) : ' ';
        int seen = 0;
        Canvas_reset(&canvas, 12, 1);
        assert_true(Canvas_typed(&canvas, 0, 0, 10, text, (size_t)(cursor - text)) <= 10);
        for (int x = 0; x < 12; x++)
            seen += canvas.cells[x].style.reverse && canvas.cells[x].character == expected;
        assert_int_equal(seen, 1);
        if (!*cursor)
            break;
    }
    Canvas_free(&canvas);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_prompt_is_edited_as_in_a_shell),
        cmocka_unit_test(whatever_is_pressed_the_line_stays_text_and_short),
        cmocka_unit_test(what_is_refused_is_seen_to_be_and_changes_nothing),
        cmocka_unit_test(a_small_window_shows_messages_and_prompts_too),
        cmocka_unit_test(keys_count_by_their_place_where_that_is_beyond_doubt),
        cmocka_unit_test(another_layout_commands_and_types_values_but_a_name_stays_as_typed),
        cmocka_unit_test(the_cursor_of_a_long_line_is_in_view),
    };
    return cmocka_run_group_tests(tests, Rig_set_up, NULL);
}
