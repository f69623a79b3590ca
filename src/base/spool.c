#include "matchtop/base/spool.h"

#include <stdlib.h>
#include <unistd.h>

#include "matchtop/base/memory.h"
#include "matchtop/base/text.h"

int Spool_open_named(Sentence *path) {
    const char *folder = getenv("TMPDIR");
    *path = Sentence_of("%s/matchtop-XXXXXX", folder && *folder ? folder : "/tmp");
    return mkstemp(path->text);
}

bool Spool_write(Spool *spool, const void *bytes, size_t size) {
    Sentence path;
    *spool = (Spool){Spool_open_named(&path), size};
    if (spool->file < 0)
        return false;
    if (unlink(path.text) == 0 && write(spool->file, bytes, size) == (ssize_t)size)
        return true;
    Spool_close(spool);
    return false;
}

void *Spool_read(const Spool *spool) {
    void *bytes = Memory_resize(NULL, spool->size, 1);
    if (pread(spool->file, bytes, spool->size, 0) == (ssize_t)spool->size)
        return bytes;
    free(bytes);
    return NULL;
}

void Spool_close(Spool *spool) {
    close(spool->file);
}
