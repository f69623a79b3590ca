#include "matchtop/ui/terminal/key_reader.h"

#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#include "matchtop/ui/terminal/terminal.h"

static void on_timer(uv_timer_t *timer);

static bool feed(KeyReader *reader) {
    uint8_t bytes[4096];
    const ssize_t count = read(reader->file, bytes, sizeof bytes);
    for (ssize_t i = 0; i < count; i++)
        Decoder_feed(&reader->decoder, bytes[i]);
    return count > 0;
}

/* A short silence is waited out here. A frame could outlast it, and a key typed meanwhile would
 * then join the Esc before it as Alt. */
static void wait_briefly(KeyReader *reader) {
    enum { MOST_MILLISECONDS = 50 };
    const int patience = Decoder_patience(&reader->decoder);
    if (patience == DECODER_NO_HURRY || patience > MOST_MILLISECONDS)
        return;
    const int ready = poll(&(struct pollfd){reader->file, POLLIN, 0}, 1, patience);
    if (ready > 0)
        feed(reader);
    else if (ready == 0)
        Decoder_time_out(&reader->decoder);
}

/* Bytes that are waiting go before a timeout, since the loop may have been busy. */
static void take_bytes(KeyReader *reader, bool timed_out, bool failed) {
    const bool fed = feed(reader);
    if (fed)
        wait_briefly(reader);
    else if (timed_out)
        Decoder_time_out(&reader->decoder);
    const int patience = Decoder_patience(&reader->decoder);
    uv_update_time(reader->timer.loop);
    if (patience == DECODER_NO_HURRY)
        uv_timer_stop(&reader->timer);
    else if (fed || timed_out)
        uv_timer_start(&reader->timer, on_timer, (uint64_t)patience, 0);
    /* A hang-up may show only as one bad status, or as input that cannot be read. */
    reader->on_burst(reader->decoder.context, failed || (!fed && Terminal_is_gone()));
}

static void on_timer(uv_timer_t *timer) {
    take_bytes(timer->data, true, false);
}

static void on_readable(uv_poll_t *poll, int status, int events) {
    (void)events;
    take_bytes(poll->data, false, status < 0);
}

/* libuv makes what it polls non-blocking. On standard input that would reach ncurses and the
 * shell too, so the terminal is opened afresh. */
bool KeyReader_open(KeyReader *reader, uv_loop_t *loop) {
    const char *name = ttyname(STDIN_FILENO);
    reader->file = name ? open(name, O_RDONLY | O_NOCTTY | O_CLOEXEC) : -1;
    if (reader->file < 0)
        reader->file = open("/dev/tty", O_RDONLY | O_NOCTTY | O_CLOEXEC);
    if (reader->file < 0 || uv_poll_init(loop, &reader->poll, reader->file) != 0)
        return false;
    uv_timer_init(loop, &reader->timer);
    reader->poll.data = reader->timer.data = reader;
    return true;
}

void KeyReader_listen(KeyReader *reader, bool on) {
    if (on) {
        uv_poll_start(&reader->poll, UV_READABLE, on_readable);
        return;
    }
    uv_poll_stop(&reader->poll);
    uv_timer_stop(&reader->timer);
}

void KeyReader_close(KeyReader *reader) {
    if (reader->file >= 0)
        close(reader->file);
}
