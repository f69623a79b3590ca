/* Bytes into text. */
#include "matchtop/io/text_file.h"
#include "unit.h"

#define BYTES(text) text, sizeof(text) - 1

TEST(every_encoding_and_line_end_gives_the_same_text) {
    static const struct {
        const char *bytes;
        size_t size;
    } FILES[] = {
        {BYTES("\xC3\xAB\nz\n")},
        {BYTES("\xEF\xBB\xBF\xC3\xAB\r\nz\r\n\x1A")},
        {BYTES("\xEB\rz\r")},
        {BYTES("\xEB\r\r\nz\n")},
        {BYTES("\xFF\xFE\xEB\0\n\0z\0\n\0")},
        {BYTES("\0\xEB\0\n\0z\0\n")},
    };
    for (size_t i = 0; i < COUNT_OF(FILES); i++) {
        Error error;
        char *text = TextFile_decode("test", FILES[i].bytes, FILES[i].size, &error);
        assert_string_equal(text ? text : error.text, "ë\nz\n");
        free(text);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_encoding_and_line_end_gives_the_same_text),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
