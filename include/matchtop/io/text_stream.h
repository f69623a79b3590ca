/* The one place where bytes become text: UTF-8, lines ending in \n, no NUL. It takes UTF-16,
 * UTF-32, what XML declares, and UTF-8, and reads any byte that is not UTF-8 as Windows-1252. */
#ifndef MATCHTOP_IO_TEXT_STREAM_H
#define MATCHTOP_IO_TEXT_STREAM_H

#include <iconv.h>

#include "matchtop/base/text.h"
#include "matchtop/io/byte_stream.h"
#include "matchtop/io/code_page.h"

/* Of a line, or of one value in a document. */
#define TEXT_STREAM_MOST_PIECE (16U << 20)

/* After a failure it seems to have ended; TextStream_check tells. */
typedef struct {
    ByteStream *bytes;
    Label encoding;
    iconv_t converter; /* from it; NULL for UTF-8, or bytes that may be */
    Buffer raw, decoded, text;
    size_t given;         /* of `text` */
    size_t line;          /* the number of the line last given */
    size_t lines_decoded; /* that are whole */
    CodePageTally tally;
    Error error;
    bool keeps_strays;   /* for the caller to set before reading */
    bool line_is_closed; /* the one last given ended in a line break */
    bool started, ended, failed;
} TextStream;

/* Takes over the bytes. */
TextStream *TextStream_open(ByteStream *bytes);
/* Borrows the text. */
TextStream *TextStream_of(const char *text);
void TextStream_close(TextStream *stream);

/* These give text that stays valid until the next of them is called. */
/* A megabyte or more of what comes next, if there is so much, without moving on. */
const char *TextStream_head(TextStream *stream);
/* The next line, without its break; NULL at the end. */
char *TextStream_line(TextStream *stream);
/* The same, trimmed, and passing over blank lines. */
char *TextStream_filled_line(TextStream *stream);
/* The next *size bytes, which it lowers at the end. Leaves the count of lines alone. */
const char *TextStream_piece(TextStream *stream, size_t *size);

/* False, with an error that names the file, if the text was cut off by a failure. */
bool TextStream_check(const TextStream *stream, const char *name, Error *error);
/* Of what was read so far, in words. */
const char *TextStream_encoding(const TextStream *stream);

#endif
