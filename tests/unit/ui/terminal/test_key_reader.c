/* Keys that are typed while the loop is busy with a frame. */
#include <fcntl.h>
#include <termios.h>
#include <unistd.h>

#include "matchtop/ui/terminal/key_reader.h"
#include "unit.h"

typedef struct {
    int keyboard, bursts;
    Key keys[2];
    size_t count;
} Typist;

static void take(void *context, Input input) {
    Typist *typist = context;
    assert_true(typist->count < COUNT_OF(typist->keys));
    typist->keys[typist->count++] = input.key;
}

static void type_during_the_frame(void *context, bool gone) {
    (void)gone;
    Typist *typist = context;
    if (typist->bursts++ == 0)
        assert_int_equal(write(typist->keyboard, "x", 1), 1);
}

/* Returns the keyboard's end. */
static int make_stdin_a_terminal(void) {
    const int keyboard = posix_openpt(O_RDWR | O_NOCTTY);
    assert_true(keyboard >= 0 && grantpt(keyboard) == 0 && unlockpt(keyboard) == 0);
    const int terminal = open(ptsname(keyboard), O_RDWR | O_NOCTTY);
    struct termios modes;
    assert_int_equal(tcgetattr(terminal, &modes), 0);
    cfmakeraw(&modes);
    assert_true(tcsetattr(terminal, TCSANOW, &modes) == 0 && dup2(terminal, STDIN_FILENO) == 0);
    return keyboard;
}

TEST(esc_is_settled_before_a_frame_so_the_next_key_is_not_taken_for_alt) {
    Typist typist = {.keyboard = make_stdin_a_terminal()};
    KeyReader reader = {.decoder = {.escape_milliseconds = 25, .take = take, .context = &typist},
                        .on_burst = type_during_the_frame};
    uv_loop_t loop;
    assert_true(uv_loop_init(&loop) == 0 && KeyReader_open(&reader, &loop));
    KeyReader_listen(&reader, true);
    assert_int_equal(write(typist.keyboard, "\033", 1), 1);
    while (typist.bursts < 2)
        uv_run(&loop, UV_RUN_ONCE);
    assert_int_equal(typist.count, 2);
    assert_true(typist.keys[0] == KEYS_ESCAPE && typist.keys[1] == 'x');
    uv_close((uv_handle_t *)&reader.poll, NULL);
    uv_close((uv_handle_t *)&reader.timer, NULL);
    uv_run(&loop, UV_RUN_DEFAULT);
    uv_loop_close(&loop);
    KeyReader_close(&reader);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(esc_is_settled_before_a_frame_so_the_next_key_is_not_taken_for_alt),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
