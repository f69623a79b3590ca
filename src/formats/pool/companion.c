#include "matchtop/formats/pool/companion.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "matchtop/base/letters.h"
#include "matchtop/base/memory.h"
#include "matchtop/io/compression.h"
#include "matchtop/io/folder.h"

static char *find_beside(const char *path, const char *extension) {
    static const char *const PACKINGS[] = {"", ".gz", ".xz"};
    const size_t name = (size_t)(Folder_last_name(path) - path);
    size_t stem = Compression_plain_length(path);
    size_t dot = stem;
    while (dot > name && path[dot - 1] != '.')
        dot--;
    stem = dot > name ? dot - 1 : stem;
    const size_t size = stem + strlen(extension) + sizeof ".gz";
    char *beside = Memory_zeroed(size, 1);
    for (size_t i = 0; i < 2 * COUNT_OF(PACKINGS); i++) {
        snprintf(beside, size, "%.*s%s%s", (int)stem, path, extension, PACKINGS[i / 2]);
        for (size_t letter = 0; i % 2 && extension[letter]; letter++)
            beside[stem + letter] = Letter_upper(extension[letter]);
        if (!Text_same_any_case(beside, path) && access(beside, F_OK) == 0)
            return beside;
    }
    free(beside);
    return NULL;
}

Companion Companion_open(const PoolSource *source, const char *extension, const char *loss) {
    Companion companion = {find_beside(source->path, extension), NULL};
    if (!companion.path)
        return companion;
    PoolBuilder_name_second_file(source->builder, companion.path);
    Label layers;
    companion.text = TextStream_open(
        Compression_open(ByteStream_of_file(companion.path, POOL_MOST_BYTES), &layers));
    const char *head = TextStream_head(companion.text);
    const char *name = Folder_last_name(companion.path);
    const bool pointer = PoolFormat_is_lfs_pointer(head);
    Error told_on_closing;
    if ((pointer || !head[strspn(head, " \t\n")]) &&
        TextStream_check(companion.text, name, &told_on_closing)) {
        PoolBuilder_add_notice(
            source->builder,
            Sentence_of("%.200s is %s, so %s", name,
                        pointer ? "only a Git LFS pointer (git lfs pull fetches it)" : "empty",
                        loss));
        TextStream_close(companion.text);
        companion.text = NULL;
    }
    return companion;
}

bool Companion_close(Companion *companion, bool valid, Error *error) {
    if (companion->text) {
        valid = TextStream_check(companion->text, companion->path, error) && valid;
        TextStream_close(companion->text);
    }
    free(companion->path);
    return valid;
}
