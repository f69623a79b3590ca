#include "matchtop/io/output.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "matchtop/base/descriptor.h"
#include "matchtop/base/memory.h"
#include "matchtop/base/spool.h"
#include "matchtop/io/byte_stream.h"
#include "matchtop/io/whole_file.h"

void Output_open(Output *output) {
    *output = (Output){0};
    output->stream = Memory_checked(open_memstream(&output->bytes, &output->size));
}

void Output_discard(Output *output) {
    fclose(output->stream);
    free(output->bytes);
}

static Content content_of(const Output *output) {
    if (fflush(output->stream) != 0 || ferror(output->stream))
        Memory_exhausted();
    return (Content){output->bytes, output->size};
}

/* A reader that has gone, as head does, has had all that it wanted. */
static bool pour(int descriptor, Content content) {
    return Descriptor_write(descriptor, content.start, content.size) || errno == EPIPE;
}

static bool pour_and_close(int descriptor, Content content) {
    if (descriptor < 0)
        return false;
    const bool poured = pour(descriptor, content);
    const int cause = errno;
    const bool closed = close(descriptor) == 0;
    errno = poured ? errno : cause;
    return poured && closed;
}

static int open_stream(const Target *target, int flags) {
    return open(target->path, O_WRONLY | O_APPEND | O_NOCTTY | O_CLOEXEC | flags);
}

static bool write_to(const Target *target, Content content) {
    return target->kind == TARGET_DESCRIPTOR ? pour(target->descriptor, content)
           : target->kind == TARGET_STREAM   ? pour_and_close(open_stream(target, 0), content)
                                             : WholeFile_write(target, content);
}

static bool refuse(const char *path, Error *error) {
    return Error_failure(error, "cannot write %.400s: %s",
                         !path || Text_same(path, "-") ? "to standard output" : path,
                         errno == EBADF    ? "it is not open for writing"
                         : errno == EISDIR ? "that names a folder; give a file's name"
                                           : strerror(errno));
}

static void rescue(Content content, Error *error) {
    Sentence path;
    const int file = Spool_open_named(&path);
    const Error cause = *error;
    if (pour_and_close(file, content))
        Error_set(error, cause.status, "%.600s; it is kept in %.400s", cause.text, path.text);
    else if (file >= 0)
        unlink(path.text);
}

bool Output_commit(Output *output, const char *path, OutputMode mode, Error *error) {
    const Content content = content_of(output);
    Target target;
    const bool done =
        (mode == OUTPUT_NEVER_REPLACE ? WholeFile_create(path, content)
                                      : Target_find(path, &target) && write_to(&target, content)) ||
        refuse(path, error);
    if (!done && path && mode == OUTPUT_RESULT)
        rescue(content, error);
    Output_discard(output);
    return done;
}

static bool is_used(const Label *name, const char *const *extensions) {
    struct stat status;
    while (*extensions && lstat(Sentence_of("%s%s", name->text, *extensions).text, &status) != 0)
        extensions++;
    return *extensions != NULL;
}

bool Output_commit_numbered(Output *output, const char *stem, const char *const *extensions,
                            Label *name, Error *error) {
    const Content content = content_of(output);
    Sentence path;
    bool done = false;
    unsigned number = 0;
    /* Another dashboard may take the name between the look and the writing. */
    for (bool taken = true; taken;) {
        *name = Label_of("%s-%u", stem, ++number);
        path = Sentence_of("%s%s", name->text, *extensions);
        if (is_used(name, extensions))
            continue;
        done = WholeFile_create(path.text, content);
        taken = !done && errno == EEXIST;
    }
    done = done || refuse(path.text, error);
    Output_discard(output);
    return done;
}

/* A pipe is not tried, since its reader would take the closing for the end. */
static bool could_write(const Target *target) {
    if (target->kind == TARGET_DESCRIPTOR || S_ISFIFO(target->status.st_mode))
        return true;
    return target->kind == TARGET_STREAM
               ? pour_and_close(open_stream(target, O_NONBLOCK), (Content){"", 0})
               : WholeFile_could_write(target);
}

static bool find_writable(const char *path, Target *target, Error *error) {
    return (Target_find(path, target) && could_write(target)) || refuse(path, error);
}

bool Output_check(const char *path, Error *error) {
    Target target;
    return find_writable(path, &target, error);
}

static bool is_office_file(const char *path) {
    ByteStream *bytes = ByteStream_of_file(path, SIZE_MAX);
    const bool found =
        ByteStream_starts(bytes, MARK_OF_ZIP) || ByteStream_starts(bytes, MARK_OF_OLD_OFFICE);
    ByteStream_close(bytes);
    return found;
}

bool Output_check_text(const char *path, Error *error) {
    Target target;
    return find_writable(path, &target, error) &&
           (target.kind != TARGET_FILE || !is_office_file(target.path) ||
            Error_input(error,
                        "%.400s is a workbook, document or archive, which text would destroy; give "
                        "a name such as results.csv",
                        path));
}
