#include "matchtop/base/library.h"

#include <dlfcn.h>
#include <string.h>

#include "matchtop/base/text.h"

bool Library_load(const char *file, const char *folder, const LibraryFunction *functions,
                  size_t count, void *table) {
    void *library = dlopen(file, RTLD_LAZY);
    if (!library)
        library = dlopen(Sentence_of("%s/%s", folder, file).text, RTLD_LAZY);
    for (size_t i = 0; i < count; i++) {
        void *function = library ? dlsym(library, functions[i].name) : NULL;
        if (!function)
            return false;
        memcpy((char *)table + functions[i].offset, &function, sizeof function);
    }
    return true;
}
