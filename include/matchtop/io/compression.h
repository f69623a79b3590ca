/* gzip and xz, by zlib and liblzma. libarchive would not check a gzip file's checksum. */
#ifndef MATCHTOP_IO_COMPRESSION_H
#define MATCHTOP_IO_COMPRESSION_H

#include "matchtop/base/text.h"
#include "matchtop/io/byte_stream.h"

/* Takes over the stream, and returns it or what is inside it. Names each layer in `layers`. */
ByteStream *Compression_open(ByteStream *stream, Label *layers);
/* The length of a file's name without any .gz or .xz. */
size_t Compression_plain_length(const char *path);

/* Whether the name ends so, before any .gz or .xz. */
bool Compression_has_extension(const char *path, const char *extension);

#endif
