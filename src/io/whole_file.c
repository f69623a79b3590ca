#include "matchtop/io/whole_file.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "matchtop/base/descriptor.h"
#include "matchtop/base/interrupt.h"
#include "matchtop/base/memory.h"
#include "matchtop/io/folder.h"

#ifdef __linux__
#include <sys/xattr.h>
#endif

/* A hidden file beside the one that it is to become. */
typedef struct {
    int file;
    char path[PATH_MAX + 64];
    sigset_t signals_before;
} Draft;

/* The name may be taken by another thread, or left over from a process that had this number. */
static bool open_draft(Draft *draft, const char *beside, mode_t mode) {
    unsigned attempt = 0;
    draft->signals_before = Interrupt_hold();
    do {
        snprintf(draft->path, sizeof draft->path, "%.*s.matchtop-%ld-%u.tmp",
                 (int)(Folder_last_name(beside) - beside), beside, (long)getpid(), attempt++);
        draft->file = open(draft->path, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, mode);
    } while (draft->file < 0 && errno == EEXIST);
    return draft->file >= 0;
}

static bool fill(const Draft *draft, Content content) {
    return Descriptor_write(draft->file, content.start, content.size) && fsync(draft->file) == 0;
}

/* Once it has moved, its name may be another thread's. */
static bool move(Draft *draft, const char *path) {
    if (rename(draft->path, path) != 0)
        return false;
    draft->path[0] = '\0';
    return true;
}

/* Passes `done` and errno on. */
static bool close_draft(const Draft *draft, bool done) {
    const int cause = errno;
    if (draft->file >= 0) {
        close(draft->file);
        unlink(draft->path);
    }
    errno = cause;
    Interrupt_release(&draft->signals_before);
    return done;
}

static bool write_at(int file, const char *bytes, size_t from, size_t to) {
    return lseek(file, (off_t)from, SEEK_SET) >= 0 &&
           Descriptor_write(file, bytes + from, to - from);
}

/* What needs new room goes first, so that a full disk shows before an old byte is touched. */
static bool overwrite(const Target *target, Content content) {
    const int readable = open(target->path, O_RDWR | O_CLOEXEC);
    const int file = readable >= 0 ? readable : open(target->path, O_WRONLY | O_CLOEXEC);
    if (file < 0)
        return false;
    const off_t old_size = target->status.st_size;
    const size_t covered = (uintmax_t)old_size < content.size ? (size_t)old_size : content.size;
    char *old = Memory_zeroed(covered, 1);
    const ssize_t kept = pread(file, old, covered, 0);
    const sigset_t signals_before = Interrupt_hold();
    const bool done = write_at(file, content.start, covered, content.size) &&
                      write_at(file, content.start, 0, covered) && fsync(file) == 0 &&
                      ftruncate(file, (off_t)content.size) == 0;
    const int cause = errno;
    if (!done && ftruncate(file, old_size) == 0 && kept > 0)
        write_at(file, old, 0, (size_t)kept);
    close(file);
    free(old);
    errno = cause;
    Interrupt_release(&signals_before);
    return done;
}

/* Such as an access control list. Security labels come with any new file. */
static bool has_attributes(const char *path) {
#ifdef __linux__
    char names[4096];
    const ssize_t size = listxattr(path, names, sizeof names);
    for (const char *name = names; name < names + size; name += strlen(name) + 1)
        if (!Text_starts(name, "security."))
            return true;
#endif
    (void)path;
    return false;
}

static bool takes_after(const Draft *draft, const struct stat *old) {
    if (fchown(draft->file, old->st_uid, old->st_gid) != 0)
        return false;
    fchmod(draft->file, old->st_mode & 0777); /* some file systems have no permissions */
    return true;
}

/* A renamed draft survives even a crash, so it is used unless it would not be the same file to its
 * user, or the folder forbids it. */
static bool replace(const Target *target, Content content) {
    if (target->status.st_nlink > 1 || has_attributes(target->path))
        return overwrite(target, content);
    Draft draft;
    const bool drafted =
        open_draft(&draft, target->path, 0600) && takes_after(&draft, &target->status);
    if (drafted && !fill(&draft, content))
        return close_draft(&draft, false);
    return close_draft(&draft, drafted && move(&draft, target->path)) || overwrite(target, content);
}

bool WholeFile_write(const Target *file, Content content) {
    if (file->kind == TARGET_FILE)
        return replace(file, content);
    Draft draft;
    return close_draft(&draft, open_draft(&draft, file->path, 0666) && fill(&draft, content) &&
                                   move(&draft, file->path));
}

/* Some file systems have no links; there the name is claimed first. */
static bool move_unless_taken(Draft *draft, const char *path) {
    if (link(draft->path, path) == 0)
        return true;
    const int claim = open(path, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    return claim >= 0 && close(claim) == 0 && move(draft, path);
}

bool WholeFile_create(const char *path, Content content) {
    Draft draft;
    return close_draft(&draft, open_draft(&draft, path, 0666) && fill(&draft, content) &&
                                   move_unless_taken(&draft, path));
}

bool WholeFile_could_write(const Target *file) {
    Draft draft;
    if (file->kind == TARGET_NEW_FILE)
        return close_draft(&draft, open_draft(&draft, file->path, 0600));
    const int opened = open(file->path, O_WRONLY | O_CLOEXEC);
    return opened >= 0 && close(opened) == 0;
}
