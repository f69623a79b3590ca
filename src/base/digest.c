#include "matchtop/base/digest.h"

#include <string.h>
#include <zlib.h>

uint32_t Digest_bytes(uint32_t digest, const void *bytes, size_t size) {
    return (uint32_t)crc32_z(digest, bytes, size);
}

uint32_t Digest_text(uint32_t digest, const char *text) {
    return Digest_bytes(digest, text, strlen(text) + 1);
}
