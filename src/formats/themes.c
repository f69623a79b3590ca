#include "matchtop/formats/themes.h"

#include <glob.h>
#include <stdlib.h>
#include <unistd.h>

#include "matchtop/base/memory.h"
#include "matchtop/formats/preferences.h"
#include "matchtop/io/embedded.h"
#include "matchtop/io/ini.h"
#include "matchtop/io/text_file.h"

static size_t find(const Themes *themes, const char *name) {
    size_t index = 0;
    while (index < themes->count && !Text_same(themes->items[index].name.text, name))
        index++;
    return index;
}

/* A later theme replaces an earlier one of its name. */
static size_t add(Themes *themes, const Theme *theme) {
    const size_t index = find(themes, theme->name.text);
    if (index == themes->count)
        themes->items = Memory_resize(themes->items, ++themes->count, sizeof *theme);
    themes->items[index] = *theme;
    return index;
}

static bool add_file(Themes *themes, const char *path, size_t *index, Error *error) {
    Theme theme;
    char *text = TextFile_read(path, INI_MOST_BYTES, error);
    const bool valid = text && ThemeFile_parse(path, text, &theme, error);
    if (valid)
        *index = add(themes, &theme);
    free(text);
    return valid;
}

bool Themes_load(Themes *themes, Error *error) {
    for (const Embedded *file = EMBEDDED_THEMES; file->name; file++) {
        const Theme theme = ThemeFile_built_in(file->name);
        add(themes, &theme);
    }
    glob_t found = {0};
    bool valid = true;
    size_t index = 0;
    glob(Preferences_path("themes/*.theme").text, 0, NULL, &found);
    for (size_t i = 0; i < found.gl_pathc; i++)
        valid &= add_file(themes, found.gl_pathv[i], &index, error);
    globfree(&found);
    return valid;
}

bool Themes_choose(Themes *themes, const char *name, size_t *index, Error *error) {
    if (find(themes, name) < themes->count) {
        *index = find(themes, name);
        return true;
    }
    const Sentence own = Preferences_path(Sentence_of("themes/%s.theme", name).text);
    if (access(name, F_OK) == 0 || access(own.text, F_OK) == 0)
        return add_file(themes, access(name, F_OK) == 0 ? name : own.text, index, error);
    Sentence known = {""};
    for (size_t i = 0; i < themes->count; i++)
        Sentence_add(&known, "%s, ", themes->items[i].name.text);
    return Error_input(error, "there is no theme '%.200s'; choose %.600sor a file", name,
                       known.text);
}

void Themes_free(Themes *themes) {
    free(themes->items);
}
