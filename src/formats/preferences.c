#include "matchtop/formats/preferences.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "matchtop/base/memory.h"
#include "matchtop/base/number.h"
#include "matchtop/io/ini.h"
#include "matchtop/io/output.h"
#include "matchtop/io/text_file.h"

typedef enum { SETTING_VERSION, SETTING_THEME, SETTING_CHARTS, SETTING_COUNT } Setting;

static const char *const KEYS[] = {"version", "theme", "charts", NULL};
/* The version that brought each. A file is raised no further than it needs, for older releases. */
static const int SINCE[SETTING_COUNT] = {1, 1, 2};

typedef struct {
    Preferences values;
    size_t lines[SETTING_COUNT]; /* 0 for none */
    int version;
    bool has_bad_charts; /* which spoils no other setting, and can be written over */
    Error fault;
    char *text; /* the whole file, or NULL if there is none */
} SettingsFile;

Sentence Preferences_path(const char *inside) {
    const char *config = getenv("XDG_CONFIG_HOME");
    const char *home = getenv("HOME");
    if (config && *config == '/')
        return Sentence_of("%s/matchtop/%s", config, inside);
    return home && *home ? Sentence_of("%s/.config/matchtop/%s", home, inside) : (Sentence){""};
}

static Drawing portable(Drawing charts) {
    return charts == DRAWING_PIXELS ? DRAWING_AUTO : charts;
}

static bool take_setting(void *context, const IniEntry *entry, Error *error) {
    SettingsFile *file = context;
    if (!entry->key)
        return true;
    const int key = Ini_find_key(entry->key, KEYS, error);
    if (key < 0)
        return false;
    file->lines[key] = entry->line;
    if (key == SETTING_CHARTS) {
        file->has_bad_charts =
            !Drawing_parse(Ini_plain_value(entry), &file->values.charts, &file->fault);
        return true;
    }
    if (key == SETTING_VERSION) {
        const char *version = Ini_plain_value(entry);
        file->version = (int)strtol(version, NULL, 10);
        return Ini_check_version(version, PREFERENCES_FORMAT_VERSION, error);
    }
    file->values.theme =
        Label_of("%s", *entry->value == '"' || *entry->value == '\'' ? Ini_plain_value(entry)
                                                                     : entry->value);
    return true;
}

/* The caller frees the text, even if it fails. */
static bool read_settings(const char *path, SettingsFile *file, Error *error) {
    if (access(path, F_OK) != 0)
        return true;
    file->text = TextFile_read(path, INI_MOST_BYTES, error);
    if (!file->text)
        return false;
    char *copy = Memory_text(file->text);
    const bool valid = Ini_parse(path, copy, take_setting, file, error);
    free(copy);
    return valid;
}

bool Preferences_recall(Preferences *preferences, Error *error) {
    SettingsFile file = {.values = *preferences};
    const bool valid = read_settings(Preferences_path(PREFERENCES_FILE).text, &file, error);
    *preferences = (Preferences){file.values.theme, portable(file.values.charts)};
    free(file.text);
    return valid &&
           (!file.has_bad_charts || Error_input(error, "%.300s:%zu: charts: %.300s",
                                                Preferences_path(PREFERENCES_FILE).text,
                                                file.lines[SETTING_CHARTS], file.fault.text));
}

/* Under sudo, HOME may still be the user's, and what root made there would lock them out. */
static bool check_own(Sentence path, Error *error) {
    struct stat status = {0};
    while (stat(path.text, &status) != 0 && strrchr(path.text, '/'))
        *strrchr(path.text, '/') = '\0';
    return geteuid() != 0 || status.st_uid == 0 ||
           Error_failure(error, "%.400s belongs to another user", path.text);
}

/* If one cannot be made, writing the file says why. */
static void make_folders(Sentence path) {
    for (char *slash = strchr(path.text + 1, '/'); slash; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        mkdir(path.text, 0700);
        *slash = '/';
    }
}

/* Only the lines that must change do, so that the user's comments stay. */
static void write_with(const SettingsFile *old, Setting setting, const char *value, FILE *stream) {
    char *rest = old->text;
    const bool is_new = !rest || !*rest;
    const bool raises = !is_new && SINCE[setting] > Number_max(1, old->version);
    if (is_new)
        fprintf(stream, "[settings]\nversion = %d\n", SINCE[setting]);
    for (size_t number = 1; rest && *rest; number++) {
        const char *line = Text_split(&rest, "\n");
        const char *comment = strstr(line, " ;") ? strstr(line, " ;") : strstr(line, " # ");
        if (number == old->lines[setting])
            fprintf(stream, "%s = %s%s\n", KEYS[setting], value, comment ? comment : "");
        else if (number == old->lines[SETTING_VERSION] && raises)
            fprintf(stream, "version = %d%s\n", SINCE[setting], comment ? comment : "");
        else
            fprintf(stream, "%s\n", line);
    }
    if (raises && !old->lines[SETTING_VERSION])
        fprintf(stream, "version = %d\n", SINCE[setting]);
    if (!old->lines[setting])
        fprintf(stream, "%s = %s\n", KEYS[setting], value);
}

static bool remember(Setting setting, const char *value, Error *error) {
    const Sentence path = Preferences_path(PREFERENCES_FILE);
    SettingsFile old = {.text = NULL};
    if (!path.text[0])
        return Error_failure(error, "neither HOME nor XDG_CONFIG_HOME is set");
    /* A file that cannot be read, perhaps from a later release, is not written over. */
    bool done = check_own(path, error) && read_settings(path.text, &old, error);
    if (done) {
        Output output;
        Output_open(&output);
        write_with(&old, setting, value, output.stream);
        make_folders(path);
        done = Output_commit(&output, path.text, OUTPUT_REPLACE, error);
    }
    free(old.text);
    return done;
}

bool Preferences_remember_theme(const char *name, Error *error) {
    return remember(SETTING_THEME, name, error);
}

bool Preferences_remember_charts(Drawing charts, Error *error) {
    return remember(SETTING_CHARTS, Drawing_name(portable(charts)), error);
}
