/* Numbered tasks on several threads. */
#include "matchtop/base/workers.h"
#include "unit.h"

static void count_run(void *runs, size_t task, const Cancel *cancel) {
    (void)cancel;
    atomic_fetch_add(&((atomic_int *)runs)[task], 1);
}

TEST(every_task_runs_once_on_any_number_of_threads) {
    enum { TASKS = 100 };
    for (unsigned threads = 1; threads <= 9; threads += 4) {
        atomic_int runs[TASKS] = {0};
        assert_true(
            Workers_run(&(Tasks){.count = TASKS, .run = count_run, .context = runs}, threads));
        for (size_t i = 0; i < TASKS; i++)
            assert_int_equal(runs[i], 1);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_task_runs_once_on_any_number_of_threads),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
