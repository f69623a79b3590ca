#include "matchtop/io/ini.h"

#include <ini.h>
#include <stdio.h>
#include <string.h>

#include "matchtop/base/number.h"
#include "matchtop/io/text_file.h"

typedef struct {
    Lines lines;
    char *line;
    Label section;
    IniHandler handler;
    void *context;
    Error *error;
    bool failed;
    bool awaits_entry; /* the last line was neither a comment nor a section */
} Reader;

static bool start_section(Reader *reader, char *line) {
    char *rest = line + 1;
    reader->section = Label_of("%s", Text_trim(Text_split(&rest, "]")));
    if (!rest)
        return Error_input(reader->error, "a section's name needs its closing ]");
    return reader->handler(
        reader->context, &(IniEntry){reader->section.text, NULL, NULL, reader->lines.number, false},
        reader->error);
}

/* Lines arrive trimmed, so that an indented key is not taken for the rest of the line above. */
static char *give_line(char *buffer, int size, void *context) {
    Reader *reader = context;
    if (reader->awaits_entry)
        reader->failed =
            !Error_input(reader->error, "expected KEY = VALUE, a [section] or a ; comment");
    if (reader->failed)
        return NULL;
    reader->line = Lines_next(&reader->lines);
    if (!reader->line)
        return NULL;
    reader->awaits_entry = !strchr("[;#", *reader->line);
    snprintf(buffer, (size_t)size - 2, "%s", reader->awaits_entry ? reader->line : "");
    if (*reader->line == '[')
        reader->failed = !start_section(reader, reader->line);
    return buffer;
}

static char *unquote(char *value) {
    const size_t length = strlen(value);
    if (length < 2 || !strchr("\"'", *value) || strchr(value + 1, *value) != value + length - 1)
        return value;
    value[length - 1] = '\0';
    return value + 1;
}

/* Cuts at a mark that follows a space, but not within quotes that are the whole value. */
static char *without_comment(char *value, char mark) {
    char *from = value + strspn(value, " \t");
    char *closing = *from && strchr("\"'", *from) ? strchr(from + 1, *from) : NULL;
    if (closing && strchr(";#", closing[1 + strspn(closing + 1, " \t")]))
        from = closing;
    for (char *at = strchr(from, mark); at; at = strchr(at + 1, mark))
        if (at == value ? mark == ';' : at[-1] == ' ' || at[-1] == '\t')
            *at = '\0';
    return Text_trim(value);
}

/* inih's copy of the value may be cut short, so it is taken from the line itself. */
static int take_entry(void *context, const char *section, const char *key,
                      const char *short_value) {
    (void)section;
    (void)short_value;
    Reader *reader = context;
    char *value = reader->line;
    Text_split(&value, "=:");
    if (!value)
        return 1;
    value = without_comment(value, ';');
    char *bare = unquote(value);
    Label trimmed = Label_of("%s", key);
    reader->awaits_entry = false;
    reader->failed = !reader->handler(reader->context,
                                      &(IniEntry){reader->section.text, Text_trim(trimmed.text),
                                                  bare, reader->lines.number, bare != value},
                                      reader->error);
    return 1;
}

bool Ini_parse(const char *name, char *text, IniHandler handler, void *context, Error *error) {
    Reader reader = {.lines = {text, 0}, .handler = handler, .context = context, .error = error};
    ini_parse_stream(give_line, &reader, take_entry, &reader);
    return !reader.failed || Error_locate(error, name, reader.lines.number);
}

bool Ini_check_version(const char *value, unsigned newest, Error *error) {
    uint64_t version = 0;
    if (!Number_parse_whole(value, 1, UINT32_MAX, &version, error))
        return Error_prefix(error, "version: ");
    return version <= newest ||
           Error_input(error,
                       "this is format version %s, from a later matchtop; this one reads up to %u",
                       value, newest);
}

bool Ini_unknown_key(const Nearest *nearest, Error *error) {
    return Error_input(error, "unknown key '%.40s'; the nearest known is '%s'", nearest->typed,
                       nearest->best);
}

int Ini_find_key(const char *key, const char *const *known, Error *error) {
    Nearest nearest = {.typed = key};
    for (int i = 0; known[i]; i++) {
        if (Text_same_any_case(key, known[i]))
            return i;
        Nearest_offer(&nearest, known[i]);
    }
    Ini_unknown_key(&nearest, error);
    return -1;
}

char *Ini_plain_value(const IniEntry *entry) {
    return entry->was_quoted ? Text_trim(entry->value)
                             : unquote(without_comment(entry->value, '#'));
}
