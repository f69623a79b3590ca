#include "matchtop/io/folder.h"

#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "matchtop/base/memory.h"

Sentence Folder_expand(const char *typed) {
    const char *home = getenv("HOME");
    return home && Text_starts(typed, "~/") ? Sentence_of("%s%s", home, typed + 1)
                                            : Sentence_of("%s", typed);
}

Sentence Folder_abbreviate(const char *path) {
    const char *home = getenv("HOME");
    return home && *home && Text_starts(path, home) && path[strlen(home)] == '/'
               ? Sentence_of("~%s", path + strlen(home))
               : Sentence_of("%s", path);
}

Sentence Folder_unquote(const char *typed) {
    Sentence given = Sentence_of("%s", typed);
    Sentence plain = {""};
    char quote = '\0';
    for (const char *cursor = Text_trim(given.text); *cursor; cursor++) {
        if (quote ? *cursor == quote : *cursor == '\'' || *cursor == '"')
            quote = (char)(quote ? '\0' : *cursor);
        else
            Sentence_add(&plain, "%c",
                         !quote && *cursor == '\\' && cursor[1] ? *++cursor : *cursor);
    }
    return access(Folder_expand(typed).text, F_OK) != 0 &&
                   access(Folder_expand(plain.text).text, F_OK) == 0
               ? plain
               : Sentence_of("%s", typed);
}

const char *Folder_last_name(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

static int compare_entries(const void *left, const void *right) {
    const FolderEntry *a = left;
    const FolderEntry *b = right;
    const int order = a->is_folder != b->is_folder ? a->is_folder - b->is_folder
                                                   : Text_compare_any_case(a->name, b->name);
    return order ? order : strcmp(a->name, b->name);
}

static void add_entry(FolderEntries *entries, DIR *folder, const char *name) {
    struct stat status;
    if (fstatat(dirfd(folder), name, &status, 0) != 0 ||
        !(S_ISREG(status.st_mode) || S_ISDIR(status.st_mode)))
        return;
    const bool is_folder = S_ISDIR(status.st_mode);
    entries->items = Memory_reserve(entries->items, &entries->capacity, entries->count + 1,
                                    sizeof *entries->items);
    entries->items[entries->count++] =
        (FolderEntry){Memory_text(Sentence_of("%s%s", name, is_folder ? "/" : "").text), is_folder};
}

bool Folder_list(const char *typed, FolderEntries *entries, Error *error) {
    const char *start = Folder_last_name(typed);
    const Sentence path = Folder_expand(Sentence_of("%.*s", (int)(start - typed), typed).text);
    FolderEntries_free(entries);
    DIR *folder = opendir(path.text[0] ? path.text : ".");
    if (!folder)
        return Error_input(error, "%.400s: cannot list it: %s", path.text[0] ? path.text : ".",
                           strerror(errno));
    for (const struct dirent *entry; (entry = readdir(folder));) {
        const char *name = entry->d_name;
        if (Text_starts(name, start) && !Text_same(name, ".") &&
            (*name != '.' || *start == '.' || Text_same(name, "..")))
            add_entry(entries, folder, name);
    }
    closedir(folder);
    if (entries->count)
        qsort(entries->items, entries->count, sizeof *entries->items, compare_entries);
    return true;
}

void FolderEntries_free(FolderEntries *entries) {
    for (size_t i = 0; i < entries->count; i++)
        free(entries->items[i].name);
    free(entries->items);
    *entries = (FolderEntries){0};
}
