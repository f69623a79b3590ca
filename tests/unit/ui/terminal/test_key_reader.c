/* An xterm's bytes as keys. */
#include <curses.h>
#include <string.h>
#include <unistd.h>

#include "matchtop/ui/terminal/key_reader.h"
#include "unit.h"

TEST(sequences_characters_and_mouse_reports_are_one_input_each) {
    static const struct {
        const char *bytes;
        Input input;
    } CASES[] = {
        {"g", {'g', 0, 0}},
        {"λ", {U'λ', 0, 0}},
        {"\r", {KEYS_ENTER, 0, 0}},
        {"\033", {KEYS_ESCAPE, 0, 0}},
        {"\033OA", {KEYS_UP, 0, 0}},
        {"\033[B", {KEYS_DOWN, 0, 0}},
        {"\033[1;2D", {KEYS_SHIFT_LEFT, 0, 0}},
        {"\033OP", {KEYS_F1, 0, 0}},
        {"\033[6~", {KEYS_PAGE_DOWN, 0, 0}},
        {"\033[200~", {KEYS_PASTE_START, 0, 0}},
        {"\033[99;9q", {KEYS_NONE, 0, 0}},
        {"\033[<64;5;3M", {KEYS_WHEEL_UP, 4, 2}},
        {"\033[<65;6;3M", {KEYS_WHEEL_DOWN, 5, 2}},
        {"\033[<0;7;4M", {KEYS_CLICK, 6, 3}},
    };
    int ends[2];
    assert_int_equal(pipe(ends), 0);
    FILE *keys = fdopen(ends[0], "r");
    FILE *nowhere = fopen("/dev/null", "w");
    SCREEN *screen = newterm("xterm", nowhere, keys);
    assert_non_null(screen);
    nodelay(stdscr, true);
    meta(stdscr, true); /* a pipe does not say that it has eight bits */
    keypad(stdscr, true);
    set_escdelay(0);
    mouseinterval(0);
    mousemask(ALL_MOUSE_EVENTS | REPORT_MOUSE_POSITION, NULL);
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Input input;
        assert_true(write(ends[1], CASES[i].bytes, strlen(CASES[i].bytes)) > 0);
        assert_true(KeyReader_read(true, &input));
        assert_memory_equal(&input, &CASES[i].input, sizeof input);
        assert_false(KeyReader_read(true, &input));
    }
    endwin();
    delscreen(screen);
    fclose(keys);
    fclose(nowhere);
    close(ends[1]);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(sequences_characters_and_mouse_reports_are_one_input_each),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
