#include "matchtop/io/output.h"

#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "matchtop/base/descriptor.h"
#include "matchtop/base/memory.h"
#include "matchtop/io/folder.h"

void Output_open(Output *output) {
    *output = (Output){0};
    output->stream = Memory_checked(open_memstream(&output->bytes, &output->size));
}

void Output_discard(Output *output) {
    fclose(output->stream);
    free(output->bytes);
}

static bool write_all(int file, const Output *output) {
    return Descriptor_write(file, output->bytes, output->size);
}

/* Closes the file either way, keeping the errno of the first failure. */
static bool finish(int file, bool written) {
    const int cause = errno;
    const bool closed = close(file) == 0;
    if (!written)
        errno = cause;
    return written && closed;
}

static bool move_into_place(const char *temporary, const char *path, OutputMode mode) {
    if (mode == OUTPUT_NEVER_REPLACE) {
        if (link(temporary, path) == 0)
            return true;
        /* Some file systems have no links; there the name is claimed first. */
        const int claim = open(path, O_WRONLY | O_CREAT | O_EXCL, 0666);
        if (claim < 0 || close(claim) != 0)
            return false;
    }
    return rename(temporary, path) == 0;
}

static bool write_file(const Output *output, const char *path, OutputMode mode) {
    struct stat old;
    const bool exists = mode == OUTPUT_REPLACE && stat(path, &old) == 0;
    if (exists && !S_ISREG(old.st_mode)) {
        const int device = open(path, O_WRONLY);
        return device >= 0 && finish(device, write_all(device, output));
    }
    char *target = exists ? realpath(path, NULL) : Memory_text(path);
    if (!target)
        return false;
    const size_t size = strlen(target) + 32;
    char *temporary = Memory_zeroed(size, 1);
    snprintf(temporary, size, "%.*s.matchtop-%ld.tmp", (int)(Folder_last_name(target) - target),
             target, (long)getpid());
    const int file = open(temporary, O_WRONLY | O_CREAT | O_EXCL, 0666);
    if (file >= 0 && exists)
        fchmod(file, old.st_mode & 0777);
    const bool done = file >= 0 && finish(file, write_all(file, output) && fsync(file) == 0) &&
                      move_into_place(temporary, target, mode);
    const int cause = errno;
    if (file >= 0)
        unlink(temporary);
    free(temporary);
    free(target);
    errno = cause;
    return done;
}

static bool is_standard_output(const char *path) {
    return !path || Text_same(path, "-") || Text_same(path, "/dev/stdout");
}

static bool refuse(const char *path, Error *error) {
    return Error_failure(error, "cannot write %.400s: %s",
                         is_standard_output(path) ? "to standard output" : path, strerror(errno));
}

bool Output_commit(Output *output, const char *path, OutputMode mode, Error *error) {
    if (fflush(output->stream) != 0 || ferror(output->stream))
        Memory_exhausted();
    /* A reader that has gone, as head does, has had all that it wanted. */
    const bool done = (is_standard_output(path) ? write_all(STDOUT_FILENO, output) || errno == EPIPE
                                                : write_file(output, path, mode)) ||
                      refuse(path, error);
    Output_discard(output);
    return done;
}

bool Output_check(const char *path, Error *error) {
    struct stat status;
    if (is_standard_output(path))
        return true;
    if (stat(path, &status) == 0) {
        errno = EISDIR;
        return (!S_ISDIR(status.st_mode) && access(path, W_OK) == 0) || refuse(path, error);
    }
    char *copy = Memory_text(path);
    const bool writable = (*path && access(dirname(copy), W_OK) == 0) || refuse(path, error);
    free(copy);
    return writable;
}

Label Output_unused_name(const char *stem, const char *const *extensions) {
    for (unsigned number = 1;; number++) {
        bool used = false;
        struct stat status;
        for (size_t i = 0; extensions[i]; i++)
            used |= lstat(Label_of("%s-%u%s", stem, number, extensions[i]).text, &status) == 0;
        if (!used)
            return Label_of("%s-%u", stem, number);
    }
}
