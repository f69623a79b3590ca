/* Every theme can be read in eight and sixteen colours. */
#include "matchtop/formats/theme_file.h"
#include "matchtop/io/embedded.h"
#include "matchtop/ui/terminal/palette.h"
#include "unit.h"

static const Colour XTERM[16] = {0x000000, 0xcd0000, 0x00cd00, 0xcdcd00, 0x0000ee, 0xcd00cd,
                                 0x00cdcd, 0xe5e5e5, 0x7f7f7f, 0xff0000, 0x00ff00, 0xffff00,
                                 0x5c5cff, 0xff00ff, 0x00ffff, 0xffffff};

/* As WCAG 2 defines it, which asks for a contrast of 3 in graphics. */
static double luminance(Colour colour) {
    static const double WEIGHTS[] = {0.2126, 0.7152, 0.0722};
    double sum = 0;
    for (int channel = 0; channel < 3; channel++) {
        const double level = Colour_channel(colour, channel) / 255.0;
        sum += WEIGHTS[channel] *
               (level <= 0.04045 ? level / 12.92 : pow((level + 0.055) / 1.055, 2.4));
    }
    return sum;
}

static double contrast(Pen pen, bool on_white) {
    const double text =
        pen.foreground == PALETTE_DEFAULT ? !on_white : luminance(XTERM[pen.foreground]);
    const double ground =
        pen.background == PALETTE_DEFAULT ? on_white : luminance(XTERM[pen.background]);
    return (fmax(text, ground) + 0.05) / (fmin(text, ground) + 0.05);
}

static void assert_readable(const Theme *theme, int colours, Shade known, bool on_white) {
    const Palette palette = Palette_of(theme, colours, known);
    const int hard = palette.pens[INK_HARD][0].foreground;
    const int easy = palette.pens[INK_EASY][0].foreground;
    const int text = palette.pens[INK_TEXT][0].foreground;
    for (Ink ink = 0; ink < INK_BACKGROUND; ink++) {
        const Pen pen = palette.pens[ink][0];
        assert_true(pen.foreground < colours && pen.background < colours);
        assert_int_equal(pen.never_bold, pen.foreground == 0);
        assert_true(ink <= INK_EASY || pen.foreground % 8 != 1);
        if (contrast(pen, on_white) < 3)
            fail_msg("%s, ink %d: %d on %d", theme->name.text, ink, pen.foreground, pen.background);
        assert_true(ink <= INK_EASY || pen.foreground == text ||
                    (pen.foreground != hard && pen.foreground != easy));
    }
    assert_true(theme->colours[INK_HARD] == COLOUR_DEFAULT ||
                (hard != easy && hard != text && easy != text));
}

TEST(on_any_background_all_is_readable_and_h_and_e_have_colours_of_their_own) {
    for (const Embedded *file = EMBEDDED_THEMES; file->name; file++) {
        const Theme theme = ThemeFile_built_in(file->name);
        for (int colours = 8; colours <= 16; colours += 8) {
            assert_readable(&theme, colours, SHADE_DARK, false);
            assert_readable(&theme, colours, SHADE_LIGHT, true);
            assert_readable(&theme, colours, SHADE_UNKNOWN, false);
            assert_readable(&theme, colours, SHADE_UNKNOWN, true);
        }
    }
}

TEST(the_terminals_background_stays_if_it_is_known_or_the_theme_has_no_colours) {
    const Theme usual = ThemeFile_built_in("default");
    const Theme plain = ThemeFile_built_in("monochrome");
    assert_int_equal(
        Palette_of(&usual, 8, Shade_from_variable("0;default;15")).pens[0][0].background,
        PALETTE_DEFAULT);
    assert_int_equal(Palette_of(&usual, 256, SHADE_UNKNOWN).pens[0][0].background, PALETTE_DEFAULT);
    assert_int_equal(Palette_of(&plain, 8, SHADE_UNKNOWN).pens[0][0].background, PALETTE_DEFAULT);
    assert_int_equal(Shade_from_variable("0;15"), SHADE_LIGHT);
    assert_int_equal(Shade_from_variable("15;0"), SHADE_DARK);
    assert_int_equal(Shade_from_variable("default;default"), SHADE_UNKNOWN);
}

TEST(a_fade_is_dim_only_at_its_end_and_where_there_is_no_colour_to_fade) {
    const Theme usual = ThemeFile_built_in("default");
    const Theme plain = ThemeFile_built_in("monochrome");
    for (int fade = 0; fade <= MOST_FADE; fade++) {
        assert_false(Palette_of(&usual, 256, SHADE_DARK).pens[INK_HARD][fade].dim);
        assert_int_equal(Palette_of(&plain, 256, SHADE_DARK).pens[INK_HARD][fade].dim,
                         fade == MOST_FADE);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(on_any_background_all_is_readable_and_h_and_e_have_colours_of_their_own),
        cmocka_unit_test(the_terminals_background_stays_if_it_is_known_or_the_theme_has_no_colours),
        cmocka_unit_test(a_fade_is_dim_only_at_its_end_and_where_there_is_no_colour_to_fade),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
