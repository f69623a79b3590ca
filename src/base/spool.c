#include "matchtop/base/spool.h"

#include <stdlib.h>
#include <unistd.h>

#include "matchtop/base/memory.h"
#include "matchtop/base/text.h"

bool Spool_write(Spool *spool, const void *bytes, size_t size) {
    const char *folder = getenv("TMPDIR");
    Sentence path = Sentence_of("%s/matchtop-XXXXXX", folder && *folder ? folder : "/tmp");
    *spool = (Spool){mkstemp(path.text), size};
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
