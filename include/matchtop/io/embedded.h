/* The files of themes/, src/lesson/built_in/ and src/formats/examples/, built into the program. */
#ifndef MATCHTOP_IO_EMBEDDED_H
#define MATCHTOP_IO_EMBEDDED_H

#include <stddef.h>

#include "matchtop/base/text.h"

typedef struct {
    const char *name; /* the file's, without its extension; NULL after the last */
    const unsigned char *bytes;
    size_t size;
} Embedded;

extern const Embedded EMBEDDED_THEMES[];
extern const Embedded EMBEDDED_LESSONS[];
extern const Embedded EMBEDDED_EXAMPLES[];

/* NULL if there is none of that name. */
static inline const Embedded *Embedded_find(const Embedded *files, const char *name) {
    while (files->name && !Text_same(files->name, name))
        files++;
    return files->name ? files : NULL;
}

#endif
