/* Guesses about text that is not valid UTF-8. */
#ifndef MATCHTOP_IO_CODE_PAGE_H
#define MATCHTOP_IO_CODE_PAGE_H

#include <stdbool.h>

#include "matchtop/base/buffer.h"

/* Of the characters beyond ASCII so far. Starts zeroed. */
typedef struct {
    size_t whole;  /* UTF-8 that is unlikely to be chance */
    size_t strays; /* bytes that are not UTF-8 */
} CodePageTally;

/* Both add UTF-8 to `out`, and stop with false at a byte that Windows-1252 lacks. */
bool CodePage_convert(const char *bytes, size_t size, Buffer *out);
/* Keeps what is UTF-8, and takes the rest for Windows-1252. */
bool CodePage_mend(const char *bytes, size_t size, CodePageTally *tally, Buffer *out);

/* Whether it is UTF-8 after all, but for some stray bytes. */
bool CodePage_is_damaged_utf8(const char *text);
/* Whether a line makes sense as Windows-1252. Code pages for other Latin alphabets may pass. */
bool CodePage_is_western(const char *line);

#endif
