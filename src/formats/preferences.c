#include "matchtop/formats/preferences.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "matchtop/base/memory.h"
#include "matchtop/io/ini.h"
#include "matchtop/io/output.h"
#include "matchtop/io/text_file.h"

typedef struct {
    Label theme;
    size_t theme_line; /* 0 for none */
    char *text;        /* the whole file, or NULL if there is none */
} Preferences;

Sentence Preferences_path(const char *inside) {
    const char *config = getenv("XDG_CONFIG_HOME");
    const char *home = getenv("HOME");
    if (config && *config == '/')
        return Sentence_of("%s/matchtop/%s", config, inside);
    return home && *home ? Sentence_of("%s/.config/matchtop/%s", home, inside) : (Sentence){""};
}

static bool take_setting(void *context, const IniEntry *entry, Error *error) {
    enum { VERSION_KEY, THEME_KEY };
    Preferences *preferences = context;
    if (!entry->key)
        return true;
    const int key =
        Ini_find_key(entry->key, (const char *const[]){"version", "theme", NULL}, error);
    if (key == THEME_KEY) {
        preferences->theme =
            Label_of("%s", *entry->value == '"' || *entry->value == '\'' ? Ini_plain_value(entry)
                                                                         : entry->value);
        preferences->theme_line = entry->line;
    }
    return key == VERSION_KEY ? Ini_check_version(entry->value, PREFERENCES_FORMAT_VERSION, error)
                              : key == THEME_KEY;
}

/* The caller frees the text, even if it fails. */
static bool read_preferences(const char *path, Preferences *preferences, Error *error) {
    if (access(path, F_OK) != 0)
        return true;
    preferences->text = TextFile_read(path, INI_MOST_BYTES, error);
    if (!preferences->text)
        return false;
    char *copy = Memory_text(preferences->text);
    const bool valid = Ini_parse(path, copy, take_setting, preferences, error);
    free(copy);
    return valid;
}

bool Preferences_recall_theme(Label *name, Error *error) {
    Preferences preferences = {.theme = *name};
    const bool valid =
        read_preferences(Preferences_path(PREFERENCES_FILE).text, &preferences, error);
    *name = preferences.theme;
    free(preferences.text);
    return valid;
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

/* Only the theme's line changes, so that the user's comments stay. */
static void write_with_theme(const Preferences *old, const char *name, FILE *stream) {
    char *rest = old->text;
    if (!rest || !*rest)
        fprintf(stream, "[settings]\nversion = %d\n", PREFERENCES_FORMAT_VERSION);
    for (size_t number = 1; rest && *rest; number++) {
        const char *line = Text_split(&rest, "\n");
        const char *comment = strstr(line, " ;");
        if (number == old->theme_line)
            fprintf(stream, "theme = %s%s\n", name, comment ? comment : "");
        else
            fprintf(stream, "%s\n", line);
    }
    if (!old->theme_line)
        fprintf(stream, "theme = %s\n", name);
}

bool Preferences_remember_theme(const char *name, Error *error) {
    const Sentence path = Preferences_path(PREFERENCES_FILE);
    Preferences old = {.text = NULL};
    if (!path.text[0])
        return Error_failure(error, "neither HOME nor XDG_CONFIG_HOME is set");
    /* A file that cannot be read, perhaps from a later release, is not written over. */
    bool done = check_own(path, error) && read_preferences(path.text, &old, error);
    if (done) {
        Output output;
        Output_open(&output);
        write_with_theme(&old, name, output.stream);
        make_folders(path);
        done = Output_commit(&output, path.text, OUTPUT_REPLACE, error);
    }
    free(old.text);
    return done;
}
