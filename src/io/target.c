#include "matchtop/io/target.h"

#include <errno.h>
#include <fcntl.h>
#include <fnmatch.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "matchtop/base/descriptor.h"
#include "matchtop/io/folder.h"

enum { MOST_LINKS = 40, NO_DESCRIPTOR = -1 };

static bool fail(int cause) {
    errno = cause;
    return false;
}

static bool same_file(const struct stat *a, const struct stat *b) {
    return a->st_dev == b->st_dev && a->st_ino == b->st_ino;
}

static int descriptor_named(const char *path) {
    const char *name = Folder_last_name(path);
    const size_t digits = Text_count_digits(name);
    if (Text_same(path, "/dev/stdout") || Text_same(path, "/dev/stderr"))
        return Text_same(name, "stdout") ? STDOUT_FILENO : STDERR_FILENO;
    const bool own = fnmatch("/dev/fd/*", path, FNM_PATHNAME) == 0 ||
                     fnmatch(Label_of("/proc/%ld/*", (long)getpid()).text, path, 0) == 0;
    return own && digits > 0 && digits < 9 && !name[digits] ? (int)strtol(name, NULL, 10)
                                                            : NO_DESCRIPTOR;
}

/* Sets target->path to `path`, with the links in its folder followed. */
static bool resolve_folder(const char *path, Target *target) {
    const char *name = Folder_last_name(path);
    char given[PATH_MAX];
    char folder[PATH_MAX];
    if (!*name)
        return fail(*path ? EISDIR : ENOENT);
    snprintf(given, sizeof given, "%.*s.", (int)(name - path), path);
    return realpath(given, folder) && (snprintf(target->path, sizeof target->path, "%s/%s",
                                                folder[1] ? folder : "", name) < PATH_MAX ||
                                       fail(ENAMETOOLONG));
}

static bool is_process_descriptor(const char *path) {
    return fnmatch("/proc/*/fd/*", path, 0) == 0;
}

/* By hand, since the last link may dangle, or stand for a descriptor. */
static bool follow_links(const char *path, Target *target) {
    char next[2 * PATH_MAX];
    for (int links = 0; links <= MOST_LINKS; links++) {
        if (!resolve_folder(path, target))
            return false;
        target->descriptor = descriptor_named(target->path);
        char link[PATH_MAX] = "";
        if (target->descriptor != NO_DESCRIPTOR || is_process_descriptor(target->path) ||
            readlink(target->path, link, sizeof link - 1) < 0)
            return true;
        snprintf(next, sizeof next, "%.*s%s",
                 *link == '/' ? 0 : (int)(Folder_last_name(target->path) - target->path),
                 target->path, link);
        path = next;
    }
    return fail(ELOOP);
}

/* As in `-o log >>log`. */
static int standard_descriptor_adding_to(const struct stat *file) {
    struct stat status;
    for (int standard = STDOUT_FILENO; standard <= STDERR_FILENO; standard++)
        if (fcntl(standard, F_GETFL) & O_APPEND && fstat(standard, &status) == 0 &&
            same_file(&status, file))
            return standard;
    return NO_DESCRIPTOR;
}

static bool find_file(const char *path, Target *target) {
    /* The system goes first: it may forbid following a stranger's link. */
    const bool exists = stat(path, &target->status) == 0;
    if ((!exists && errno != ENOENT) || !follow_links(path, target))
        return false;
    const mode_t mode = target->status.st_mode;
    if (target->descriptor == NO_DESCRIPTOR && S_ISREG(mode))
        target->descriptor = standard_descriptor_adding_to(&target->status);
    if (target->descriptor != NO_DESCRIPTOR)
        return true;
    target->kind = !exists                                                 ? TARGET_NEW_FILE
                   : S_ISREG(mode) && !is_process_descriptor(target->path) ? TARGET_FILE
                                                                           : TARGET_STREAM;
    if (S_ISDIR(mode) || S_ISSOCK(mode))
        return fail(S_ISDIR(mode) ? EISDIR : ENXIO);
    /* Root may write anything, but a file that nobody may write was meant to be kept. */
    return !exists ||
           (mode & (S_IWUSR | S_IWGRP | S_IWOTH) ? access(target->path, W_OK) == 0 : fail(EACCES));
}

bool Target_find(const char *path, Target *target) {
    *target = (Target){.kind = TARGET_DESCRIPTOR};
    target->descriptor = !path || Text_same(path, "-") ? STDOUT_FILENO : descriptor_named(path);
    return (target->descriptor != NO_DESCRIPTOR || find_file(path, target)) &&
           (target->kind != TARGET_DESCRIPTOR || Descriptor_is_writable(target->descriptor));
}

bool Target_would_replace(const char *path, const char *other) {
    Target target;
    Target second;
    if (!other || !Target_find(path, &target))
        return false;
    if (target.kind == TARGET_NEW_FILE)
        return Target_find(other, &second) && Text_same(target.path, second.path);
    return target.kind == TARGET_FILE && stat(other, &second.status) == 0 &&
           same_file(&target.status, &second.status);
}
