/* Users' text stays text. */
#include "matchtop/base/text.h"
#include "unit.h"

TEST(controls_direction_overrides_and_stray_bytes_become_question_marks) {
    /* Escape, delete, CSI, a line separator, two overrides, an isolate, and half a character. */
    static const char UNSAFE[][4] = {{0x1B},
                                     {0x7F},
                                     {'\xC2', '\x9B'},
                                     {'\xE2', '\x80', '\xA8'},
                                     {'\xE2', '\x80', '\xAD'},
                                     {'\xE2', '\x80', '\xAE'},
                                     {'\xE2', '\x81', '\xA6'},
                                     {'\xC3'}};
    for (size_t i = 0; i < COUNT_OF(UNSAFE); i++) {
        Label text = Label_of("ë%sλ", UNSAFE[i]);
        Text_make_printable(text.text);
        assert_string_equal(text.text, "ë?λ");
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(controls_direction_overrides_and_stray_bytes_become_question_marks),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
