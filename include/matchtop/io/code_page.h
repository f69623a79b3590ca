/* Guesses about text that is not valid UTF-8. */
#ifndef MATCHTOP_IO_CODE_PAGE_H
#define MATCHTOP_IO_CODE_PAGE_H

#include <stdbool.h>

/* Whether it is UTF-8 after all, but for some stray bytes. */
bool CodePage_is_damaged_utf8(const char *text);
/* Whether a line makes sense as Windows-1252. Code pages for other Latin alphabets may pass. */
bool CodePage_is_western(const char *line);

#endif
