/* Bytes on their way to a terminal that may be slow to take them, while keys go on being read. */
#ifndef MATCHTOP_UI_TERMINAL_PICTURES_OUTBOX_H
#define MATCHTOP_UI_TERMINAL_PICTURES_OUTBOX_H

#include <stdbool.h>

#include "matchtop/base/buffer.h"

/* Starts zeroed. Nothing else may be written to the terminal until it is empty. */
typedef struct {
    Buffer bytes;
    size_t done;
    bool has_file;
    int file;
} Outbox;

static inline bool Outbox_is_empty(const Outbox *outbox) {
    return outbox->bytes.size == 0;
}

/* Gives up once the terminal has kept it waiting that long in all; never, if that is negative. */
void Outbox_push(Outbox *outbox, int milliseconds);
void Outbox_free(Outbox *outbox);

#endif
