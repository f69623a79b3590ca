#include "matchtop/formats/theme_file.h"

#include <stdlib.h>
#include <string.h>

#include "matchtop/base/memory.h"
#include "matchtop/io/embedded.h"
#include "matchtop/io/folder.h"
#include "matchtop/io/ini.h"
#include "matchtop/io/text_file.h"

#define HEX_DIGITS "0123456789abcdefABCDEF"

static const char *const KEYS[] = {"text",     "dim",        "frame",    "accent",   "good",
                                   "warning",  "theory",     "hard",     "easy",     "greedy",
                                   "batching", "patient",    "variant1", "variant2", "variant3",
                                   "variant4", "background", "version",  NULL};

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
    const char *value = Ini_plain_value(entry);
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
    theme->name = Label_of("%s", Folder_last_name(path));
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
