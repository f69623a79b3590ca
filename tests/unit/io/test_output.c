/* A file is replaced only if that is asked for. */
#include <unistd.h>

#include "matchtop/io/output.h"
#include "matchtop/io/text_file.h"
#include "unit.h"

static bool write_text(const char *text, OutputMode mode) {
    Output output;
    Error error;
    Output_open(&output);
    fputs(text, output.stream);
    return Output_commit(&output, "file", mode, &error);
}

static void assert_holds(const char *expected) {
    Error error;
    char *text = TextFile_read("file", 100, &error);
    assert_string_equal(text ? text : error.text, expected);
    free(text);
}

TEST(a_file_that_appeared_meanwhile_is_kept_and_nothing_is_left_behind) {
    char folder[] = "output-XXXXXX";
    assert_true(mkdtemp(folder) && chdir(folder) == 0);
    assert_true(write_text("first", OUTPUT_NEVER_REPLACE));
    assert_false(write_text("second", OUTPUT_NEVER_REPLACE));
    assert_holds("first");
    assert_true(write_text("third", OUTPUT_REPLACE));
    assert_holds("third");
    assert_true(unlink("file") == 0 && chdir("..") == 0 && rmdir(folder) == 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_file_that_appeared_meanwhile_is_kept_and_nothing_is_left_behind),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
