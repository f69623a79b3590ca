/* The one place where files become text: UTF-8, lines ending in \n, no NUL. */
#ifndef MATCHTOP_IO_TEXT_FILE_H
#define MATCHTOP_IO_TEXT_FILE_H

#include "matchtop/base/error.h"

/* Both return text for the caller to free, or NULL with an error that names the file. */
char *TextFile_read(const char *path, size_t most_bytes, Error *error);
/* Takes UTF-8, UTF-16, UTF-32 or, failing those, Windows-1252. */
char *TextFile_decode(const char *name, const void *bytes, size_t size, Error *error);

typedef struct {
    char *rest;
    size_t number; /* of the line last given */
} Lines;

/* The next line that is not blank, trimmed and cut in place; NULL at the end. */
char *Lines_next(Lines *lines);
size_t TextFile_line_at(const char *text, const char *position);

#endif
