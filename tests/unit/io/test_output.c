/* A file is replaced only if that is asked for. */
#include <unistd.h>

#include "matchtop/base/workers.h"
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

static void save_ten_times(void *failures, size_t task, const Cancel *cancel) {
    (void)cancel;
    for (int i = 0; i < 10; i++) {
        Output output;
        Label name;
        Error error;
        Output_open(&output);
        fprintf(output.stream, "%zu", task);
        if (!Output_commit_numbered(&output, "run", (const char *const[]){".a", ".b", NULL}, &name,
                                    &error))
            atomic_fetch_add((atomic_int *)failures, 1);
    }
}

TEST(writers_at_once_each_get_a_name_of_their_own) {
    char folder[] = "output-XXXXXX";
    atomic_int failures = 0;
    int files_of[4] = {0};
    assert_true(mkdtemp(folder) && chdir(folder) == 0 && symlink("nowhere", "run-1.b") == 0);
    Workers_run(&(Tasks){.count = 4, .run = save_ten_times, .context = &failures}, 4);
    assert_int_equal(failures, 0);
    for (int number = 2; number <= 41; number++) {
        Error error;
        char *text = TextFile_read(Label_of("run-%d.a", number).text, 100, &error);
        assert_non_null(text);
        assert_true(++files_of[*text - '0'] <= 10);
        unlink(Label_of("run-%d.a", number).text);
        free(text);
    }
    assert_true(unlink("run-1.b") == 0 && chdir("..") == 0 && rmdir(folder) == 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_file_that_appeared_meanwhile_is_kept_and_nothing_is_left_behind),
        cmocka_unit_test(writers_at_once_each_get_a_name_of_their_own),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
