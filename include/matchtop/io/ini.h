/* INI text, by inih, with line numbers, repeated sections and lines of any length. */
#ifndef MATCHTOP_IO_INI_H
#define MATCHTOP_IO_INI_H

#include "matchtop/base/text.h"

#define INI_MOST_BYTES (16U << 20)

/* `key` and `value` are NULL where a section starts. Keys before any section are in "". */
typedef struct {
    const char *section, *key;
    char *value;
    size_t line;
    bool was_quoted;
} IniEntry;

typedef bool (*IniHandler)(void *context, const IniEntry *entry, Error *error);

/* Cuts `text` up in place. An error gets the file's name and the line. */
bool Ini_parse(const char *name, char *text, IniHandler handler, void *context, Error *error);
/* Accepts a format's version if it is not from a later release. */
bool Ini_check_version(const char *value, unsigned newest, Error *error);
/* The index of `key` in a list that ends in NULL; or -1, and an error that names the nearest. */
int Ini_find_key(const char *key, const char *const *known, Error *error);
bool Ini_unknown_key(const Nearest *nearest, Error *error);
/* Drops a trailing " # comment", which free text and quotes keep. */
char *Ini_plain_value(const IniEntry *entry);

#endif
