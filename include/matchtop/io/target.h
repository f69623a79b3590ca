/* What a path that is to be written really leads to. */
#ifndef MATCHTOP_IO_TARGET_H
#define MATCHTOP_IO_TARGET_H

#include <limits.h>
#include <stdbool.h>
#include <sys/stat.h>

typedef enum {
    TARGET_DESCRIPTOR, /* one that is open already, as /dev/stderr is; it may be adding to a log */
    TARGET_STREAM,     /* a device or a pipe */
    TARGET_FILE,
    TARGET_NEW_FILE
} TargetKind;

typedef struct {
    TargetKind kind;
    int descriptor;
    char path[PATH_MAX]; /* absolute, with every symbolic link followed */
    struct stat status;  /* unless it is new */
} Target;

/* NULL and "-" are standard output. Sets errno if the path leads to nothing that may be written. */
bool Target_find(const char *path, Target *target);
/* Whether writing the first would replace the file at `other`, which need not be there yet. */
bool Target_would_replace(const char *path, const char *other);

#endif
