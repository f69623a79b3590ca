/* A shared library that is loaded only when it is needed, since it would slow every start. */
#ifndef MATCHTOP_BASE_LIBRARY_H
#define MATCHTOP_BASE_LIBRARY_H

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    const char *name;
    size_t offset; /* of its pointer in the table */
} LibraryFunction;

#define LIBRARY_POINTER(name) __typeof__(name) *(name);

/* Fills a table of pointers. Looks in `folder` if the system does not find it. It stays loaded. */
bool Library_load(const char *file, const char *folder, const LibraryFunction *functions,
                  size_t count, void *table);

#endif
