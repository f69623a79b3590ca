/* Themes, ours and btop's. */
#include "matchtop/formats/theme_file.h"
#include "matchtop/io/text_file.h"
#include "rig.h"
#include "unit.h"

TEST(a_released_theme_opens_with_every_colour) {
    static const Colour COLOURS[INK_COUNT] = {
        [INK_BACKGROUND] = 0x000000, [INK_TEXT] = 0xffffff,   [INK_DIM] = 0xe4e4e4,
        [INK_FRAME] = 0xbcbcbc,      [INK_ACCENT] = 0xffff00, [INK_GOOD] = 0x00ff5f,
        [INK_WARNING] = 0xff5f5f,    [INK_THEORY] = 0xffffff, [INK_HARD] = 0xffaf00,
        [INK_EASY] = 0x00d7ff,       [INK_GREEDY] = 0x00ff5f, [INK_BATCHING] = 0xff87ff,
        [INK_PATIENT] = 0xffff00};
    const Sentence path = Rig_fixture("released/74fbeb6/config/matchtop/themes/lecture-room.theme");
    Theme theme = {.name = {""}};
    Error error;
    char *text = TextFile_read(path.text, 1000, &error);
    assert_true(text && ThemeFile_parse(path.text, text, &theme, &error));
    assert_string_equal(theme.name.text, "lecture-room");
    const Theme usual = ThemeFile_built_in(DEFAULT_THEME);
    for (Ink ink = 0; ink < INK_COUNT; ink++)
        assert_int_equal(theme.colours[ink], ink >= INK_VARIANT && ink <= INK_LAST_VARIANT
                                                 ? usual.colours[ink]
                                                 : COLOURS[ink]);
    free(text);
}

TEST(a_btop_theme_gets_dim_text_nearer_to_its_text_and_leaves_the_types_alone) {
    char text[] = "theme[main_bg]=\"#00\"\ntheme[main_fg]=\"200 200 200\"\n";
    Theme theme;
    Error error;
    assert_true(ThemeFile_parse("b.theme", text, &theme, &error));
    assert_int_equal(theme.colours[INK_TEXT], 0xc8c8c8);
    assert_in_range(Colour_channel(theme.colours[INK_DIM], 0), 120, 180);
    assert_int_equal(theme.colours[INK_HARD], ThemeFile_built_in(DEFAULT_THEME).colours[INK_HARD]);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_released_theme_opens_with_every_colour),
        cmocka_unit_test(a_btop_theme_gets_dim_text_nearer_to_its_text_and_leaves_the_types_alone),
    };
    return cmocka_run_group_tests(tests, Rig_set_up, NULL);
}
