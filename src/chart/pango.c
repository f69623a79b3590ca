#include "matchtop/chart/pango.h"

#include <dlfcn.h>
#include <stddef.h>
#include <string.h>

#include "matchtop/base/memory.h"

#ifdef __APPLE__
#define LIBRARY "libpangocairo-1.0.0.dylib"
#else
#define LIBRARY "libpangocairo-1.0.so.0"
#endif

#define PLACE_OF(name) {#name, offsetof(Pango, name)},

bool Pango_load(Pango *pango) {
    static const struct {
        const char *name;
        size_t offset;
    } PLACES[] = {PANGO_FUNCTIONS(PLACE_OF)};
    void *library = dlopen(LIBRARY, RTLD_LAZY);
    if (!library)
        library = dlopen(PANGO_FOLDER "/" LIBRARY, RTLD_LAZY);
    for (size_t i = 0; i < COUNT_OF(PLACES); i++) {
        void *function = library ? dlsym(library, PLACES[i].name) : NULL;
        if (!function)
            return false;
        memcpy((char *)pango + PLACES[i].offset, &function, sizeof function);
    }
    return true;
}
