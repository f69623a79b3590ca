#include "matchtop/formats/theme_file.h"

#include <glob.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "matchtop/base/memory.h"
#include "matchtop/io/embedded.h"
#include "matchtop/io/ini.h"
#include "matchtop/io/output.h"
#include "matchtop/io/text_file.h"

#define HEX_DIGITS "0123456789abcdefABCDEF"

static const char *const KEYS[] = {"text",     "dim",     "frame",      "accent",  "good",
                                   "warning",  "theory",  "hard",       "easy",    "greedy",
                                   "batching", "patient", "background", "version", NULL};

/* btop's themes have no pair of colours that is sure to differ, so H and E keep their own. */
static const char *const BTOP_KEYS[INK_COUNT] = {
    [INK_TEXT] = "theme[main_fg]",       [INK_FRAME] = "theme[cpu_box]",
    [INK_ACCENT] = "theme[hi_fg]",       [INK_GOOD] = "theme[proc_misc]",
    [INK_WARNING] = "theme[temp_end]",   [INK_THEORY] = "theme[title]",
    [INK_BACKGROUND] = "theme[main_bg]",
};

typedef struct {
    Theme *theme;
    size_t colours;
    bool from_btop;
} Reader;

/* btop also writes a grey as #GG, and any colour as three decimal numbers. */
static bool parse_colour(const char *text, Colour *colour, Error *error) {
    const size_t digits = *text == '#' ? strspn(text + 1, HEX_DIGITS) : 0;
    *colour = COLOUR_DEFAULT;
    if (!*text || Text_same_any_case(text, "default"))
        return true;
    if ((digits == 6 || digits == 2) && !text[1 + digits]) {
        *colour = (Colour)strtol(text + 1, NULL, 16) * (digits == 2 ? 0x010101 : 1);
        return true;
    }
    const char *cursor = text;
    *colour = 0;
    for (int channel = 0; channel < 3; channel++) {
        char *end = NULL;
        const long level = strtol(cursor, &end, 10);
        if (end == cursor || level < 0 || level > 255 || (channel == 2 && *end))
            return Error_input(error, "a colour is #RRGGBB or default, not '%.40s'", text);
        *colour = *colour << 8 | (Colour)level;
        cursor = end;
    }
    return true;
}

static bool take_entry(void *context, const IniEntry *entry, Error *error) {
    Reader *reader = context;
    if (!entry->key)
        return Text_same_any_case(entry->section, "theme") ||
               Error_input(error, "a theme has only the section [theme]");
    const char *value = Ini_plain_value(entry->value);
    int ink = 0;
    if (Text_starts(entry->key, "theme[")) {
        reader->from_btop = true;
        while (ink < INK_COUNT && !(BTOP_KEYS[ink] && Text_same(entry->key, BTOP_KEYS[ink])))
            ink++;
        if (ink == INK_COUNT)
            return true;
    } else {
        ink = Ini_find_key(entry->key, KEYS, error);
        if (ink < 0)
            return false;
        if (ink == INK_COUNT)
            return Ini_check_version(value, THEME_FORMAT_VERSION, error);
    }
    reader->colours++;
    return parse_colour(value, &reader->theme->colours[ink], error);
}

static bool parse_over(const char *path, char *text, Theme *theme, Error *error) {
    Reader reader = {.theme = theme};
    const char *slash = strrchr(path, '/');
    theme->name = Label_of("%s", slash ? slash + 1 : path);
    if (Text_ends_any_case(theme->name.text, ".theme"))
        *strrchr(theme->name.text, '.') = '\0';
    Text_make_printable(theme->name.text);
    if (!Ini_parse(path, text, take_entry, &reader, error))
        return false;
    Colour *colours = theme->colours;
    if (reader.from_btop && colours[INK_TEXT] != COLOUR_DEFAULT &&
        colours[INK_BACKGROUND] != COLOUR_DEFAULT)
        colours[INK_DIM] = Colour_mix(colours[INK_TEXT], colours[INK_BACKGROUND], 0.3);
    return reader.colours > 0 ||
           Error_input(
               error, "%.400s:1: there are no colours in it; expected lines such as hard = #e69f00",
               path);
}

Theme ThemeFile_built_in(const char *name) {
    const Embedded *file = EMBEDDED_THEMES;
    while (file[1].name && !Text_same(file->name, name))
        file++;
    Theme theme = {.name = {""}};
    Error tested;
    char *text = Memory_checked(TextFile_decode(file->name, file->bytes, file->size, &tested));
    parse_over(file->name, text, &theme, &tested);
    free(text);
    return theme;
}

bool ThemeFile_parse(const char *path, char *text, Theme *theme, Error *error) {
    *theme = ThemeFile_built_in(DEFAULT_THEME);
    return parse_over(path, text, theme, error);
}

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

/* Empty if the environment names no place for settings. */
static Sentence config_path(const char *inside) {
    const char *config = getenv("XDG_CONFIG_HOME");
    const char *home = getenv("HOME");
    if (config && *config == '/')
        return Sentence_of("%s/matchtop/%s", config, inside);
    return home && *home ? Sentence_of("%s/.config/matchtop/%s", home, inside) : (Sentence){""};
}

bool Themes_load(Themes *themes, Error *error) {
    for (const Embedded *file = EMBEDDED_THEMES; file->name; file++) {
        const Theme theme = ThemeFile_built_in(file->name);
        add(themes, &theme);
    }
    glob_t found = {0};
    bool valid = true;
    size_t index = 0;
    glob(config_path("themes/*.theme").text, 0, NULL, &found);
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
    const Sentence own = config_path(Sentence_of("themes/%s.theme", name).text);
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

static bool take_setting(void *context, const IniEntry *entry, Error *error) {
    enum { VERSION_KEY, THEME_KEY };
    if (!entry->key)
        return true;
    const int key =
        Ini_find_key(entry->key, (const char *const[]){"version", "theme", NULL}, error);
    if (key == THEME_KEY)
        *(Label *)context = Label_of("%s", entry->value);
    return key == VERSION_KEY ? Ini_check_version(entry->value, SETTINGS_FORMAT_VERSION, error)
                              : key == THEME_KEY;
}

bool ThemeFile_recall(Label *name, Error *error) {
    const Sentence path = config_path("settings.ini");
    if (access(path.text, F_OK) != 0)
        return true;
    char *text = TextFile_read(path.text, INI_MOST_BYTES, error);
    const bool valid = text && Ini_parse(path.text, text, take_setting, name, error);
    free(text);
    return valid;
}

bool ThemeFile_remember(const char *name, Error *error) {
    Sentence path = config_path("settings.ini");
    Label before;
    if (!path.text[0])
        return Error_failure(error, "neither HOME nor XDG_CONFIG_HOME is set");
    /* A file that cannot be read, perhaps from a later release, is not written over. */
    if (!ThemeFile_recall(&before, error))
        return false;
    char *own_folder = strrchr(path.text, '/');
    *own_folder = '\0';
    char *config_folder = strrchr(path.text, '/');
    *config_folder = '\0';
    mkdir(path.text, 0700);
    *config_folder = '/';
    mkdir(path.text, 0700);
    *own_folder = '/';
    Output output;
    Output_open(&output);
    fprintf(output.stream, "[settings]\nversion = %d\ntheme = %s\n", SETTINGS_FORMAT_VERSION, name);
    return Output_commit(&output, path.text, OUTPUT_REPLACE, error);
}
