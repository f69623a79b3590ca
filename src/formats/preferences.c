#include "matchtop/formats/preferences.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "matchtop/io/ini.h"
#include "matchtop/io/output.h"
#include "matchtop/io/text_file.h"

Sentence Preferences_path(const char *inside) {
    const char *config = getenv("XDG_CONFIG_HOME");
    const char *home = getenv("HOME");
    if (config && *config == '/')
        return Sentence_of("%s/matchtop/%s", config, inside);
    return home && *home ? Sentence_of("%s/.config/matchtop/%s", home, inside) : (Sentence){""};
}

static bool take_setting(void *context, const IniEntry *entry, Error *error) {
    enum { VERSION_KEY, THEME_KEY };
    if (!entry->key)
        return true;
    const int key =
        Ini_find_key(entry->key, (const char *const[]){"version", "theme", NULL}, error);
    if (key == THEME_KEY)
        *(Label *)context = Label_of("%s", entry->value);
    return key == VERSION_KEY ? Ini_check_version(entry->value, PREFERENCES_FORMAT_VERSION, error)
                              : key == THEME_KEY;
}

bool Preferences_recall_theme(Label *name, Error *error) {
    const Sentence path = Preferences_path("settings.ini");
    if (access(path.text, F_OK) != 0)
        return true;
    char *text = TextFile_read(path.text, INI_MOST_BYTES, error);
    const bool valid = text && Ini_parse(path.text, text, take_setting, name, error);
    free(text);
    return valid;
}

bool Preferences_remember_theme(const char *name, Error *error) {
    Sentence path = Preferences_path("settings.ini");
    Label before;
    if (!path.text[0])
        return Error_failure(error, "neither HOME nor XDG_CONFIG_HOME is set");
    /* A file that cannot be read, perhaps from a later release, is not written over. */
    if (!Preferences_recall_theme(&before, error))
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
    fprintf(output.stream, "[settings]\nversion = %d\ntheme = %s\n", PREFERENCES_FORMAT_VERSION,
            name);
    return Output_commit(&output, path.text, OUTPUT_REPLACE, error);
}
