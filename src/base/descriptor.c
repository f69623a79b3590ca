#include "matchtop/base/descriptor.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "matchtop/base/text.h"

void Descriptor_hold_standard(void) {
    for (int standard = STDIN_FILENO; standard <= STDERR_FILENO; standard++)
        if (fcntl(standard, F_GETFD) < 0)
            open("/dev/null", standard == STDIN_FILENO ? O_WRONLY : O_RDONLY);
}

bool Descriptor_is_writable(int descriptor) {
    const int flags = fcntl(descriptor, F_GETFL);
    errno = EBADF;
    return flags >= 0 && (flags & O_ACCMODE) != O_RDONLY;
}

bool Descriptor_write(int descriptor, const void *bytes, size_t size) {
    for (size_t done = 0; done < size;) {
        const ssize_t written = write(descriptor, (const char *)bytes + done, size - done);
        if (written >= 0)
            done += (size_t)written;
        else if (errno == EAGAIN)
            poll(&(struct pollfd){descriptor, POLLOUT, 0}, 1, -1);
        else if (errno != EINTR)
            return false;
    }
    return true;
}

void Descriptor_say(const char *bytes) {
    Descriptor_write(STDOUT_FILENO, bytes, strlen(bytes));
}

void Descriptor_tell(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const Sentence words = Sentence_of_list(format, arguments);
    va_end(arguments);
    char line[sizeof words + 16];
    snprintf(line, sizeof line, "matchtop: %s\n", words.text);
    Descriptor_write(STDERR_FILENO, line, strlen(line));
}

int Descriptor_mute_terminal(void) {
    const int nowhere = isatty(STDERR_FILENO) ? open("/dev/null", O_WRONLY) : -1;
    const int muted = nowhere < 0 ? -1 : dup(STDERR_FILENO);
    if (muted >= 0)
        dup2(nowhere, STDERR_FILENO);
    if (nowhere >= 0)
        close(nowhere);
    return muted;
}

void Descriptor_unmute(int muted) {
    if (muted < 0)
        return;
    dup2(muted, STDERR_FILENO);
    close(muted);
}

size_t Descriptor_columns(void) {
    struct winsize size;
    return ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 ? size.ws_col : 0;
}
