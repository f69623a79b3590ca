/* Small files as one text; see text_stream.h. */
#ifndef MATCHTOP_IO_TEXT_FILE_H
#define MATCHTOP_IO_TEXT_FILE_H

#include "matchtop/base/error.h"

/* These return text for the caller to free, or NULL with an error that names the file. */
char *TextFile_read(const char *path, size_t most_bytes, Error *error);
char *TextFile_decode(const char *name, const void *bytes, size_t size, Error *error);
/* For words that will be shown, where a wrong guess is worse than none: a line that is neither
 * UTF-8 nor likely Windows-1252 keeps its bytes. Tells whether it took the file for the latter. */
char *TextFile_read_prose(const char *path, size_t most_bytes, bool *guessed, Error *error);

typedef struct {
    char *rest;
    size_t number; /* of the line last given */
} Lines;

/* The next line that is not blank, trimmed and cut in place; NULL at the end. */
char *Lines_next(Lines *lines);

#endif
