#include "matchtop/chart/pango.h"

#include <stddef.h>

#include "matchtop/base/memory.h"

#ifdef __APPLE__
#define LIBRARY "libpangocairo-1.0.0.dylib"
#else
#define LIBRARY "libpangocairo-1.0.so.0"
#endif

#define PLACE_OF(name) {#name, offsetof(Pango, name)},

bool Pango_load(Pango *pango) {
    static const LibraryFunction PLACES[] = {PANGO_FUNCTIONS(PLACE_OF)};
    return Library_load(LIBRARY, PANGO_FOLDER, PLACES, COUNT_OF(PLACES), pango);
}
