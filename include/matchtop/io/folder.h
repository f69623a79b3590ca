/* What a path that is being typed could go on to. */
#ifndef MATCHTOP_IO_FOLDER_H
#define MATCHTOP_IO_FOLDER_H

#include <stddef.h>

#include "matchtop/base/error.h"
#include "matchtop/base/text.h"

typedef struct {
    char *name; /* a folder's ends in a slash */
    bool is_folder;
} FolderEntry;

/* Files first, each kind by name. Starts zeroed. */
typedef struct {
    FolderEntry *items;
    size_t count, capacity;
} FolderEntries;

/* With the home folder in place of a leading "~/". */
Sentence Folder_expand(const char *typed);
/* The other way round. */
Sentence Folder_abbreviate(const char *path);
/* A path as a terminal pastes a file that is dropped on it: in quotes or with backslashes, and with
 * a space after it. One that exists as it stands is left so. */
Sentence Folder_unquote(const char *typed);
/* The part after the last slash. */
const char *Folder_last_name(const char *path);
/* The plain files and folders whose path starts with `typed`. Hidden ones need their dot. */
bool Folder_list(const char *typed, FolderEntries *entries, Error *error);
void FolderEntries_free(FolderEntries *entries);

#endif
