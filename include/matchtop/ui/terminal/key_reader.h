/* Reads the terminal on a libuv loop, and keeps the decoder's time. */
#ifndef MATCHTOP_UI_TERMINAL_KEY_READER_H
#define MATCHTOP_UI_TERMINAL_KEY_READER_H

#include <uv.h>

#include "matchtop/ui/terminal/decoder.h"

/* Set the first two. It must not move once it is open, and the loop's owner closes its handles. */
typedef struct {
    Decoder decoder;
    /* After each read or timeout, with the decoder's context. */
    void (*on_burst)(void *context, bool gone);

    int file;
    uv_poll_t poll;
    uv_timer_t timer;
} KeyReader;

bool KeyReader_open(KeyReader *reader, uv_loop_t *loop);
void KeyReader_listen(KeyReader *reader, bool on);
/* Once its handles are closed. */
void KeyReader_close(KeyReader *reader);

#endif
