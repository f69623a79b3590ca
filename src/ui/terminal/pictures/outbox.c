#include "matchtop/ui/terminal/pictures/outbox.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdlib.h>
#include <unistd.h>
#include <uv.h>

/* Opened afresh, since standard output must go on blocking for ncurses and the shell. */
static void open_file(Outbox *outbox) {
    const char *name = ttyname(STDOUT_FILENO);
    const int file = name ? open(name, O_WRONLY | O_NOCTTY | O_CLOEXEC | O_NONBLOCK) : -1;
    outbox->file = file >= 0 ? file : STDOUT_FILENO;
    outbox->has_file = true;
}

void Outbox_push(Outbox *outbox, int milliseconds) {
    const uint64_t start = uv_hrtime();
    if (!outbox->has_file && !Outbox_is_empty(outbox))
        open_file(outbox);
    while (outbox->done < outbox->bytes.size) {
        const ssize_t written = write(outbox->file, outbox->bytes.bytes + outbox->done,
                                      outbox->bytes.size - outbox->done);
        const int left = milliseconds - (int)((uv_hrtime() - start) / 1000000);
        if (written > 0)
            outbox->done += (size_t)written;
        else if (written < 0 && errno != EAGAIN && errno != EINTR)
            break; /* the terminal is gone */
        else if (milliseconds >= 0 && left <= 0)
            return;
        else
            poll(&(struct pollfd){outbox->file, POLLOUT, 0}, 1, milliseconds < 0 ? -1 : left);
    }
    outbox->bytes.size = outbox->done = 0;
}

void Outbox_free(Outbox *outbox) {
    if (outbox->has_file && outbox->file != STDOUT_FILENO)
        close(outbox->file);
    free(outbox->bytes.bytes);
}
