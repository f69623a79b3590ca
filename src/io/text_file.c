#include "matchtop/io/text_file.h"

#include <stdlib.h>
#include <string.h>

#include "matchtop/base/memory.h"
#include "matchtop/base/text.h"
#include "matchtop/io/text_stream.h"

/* Frees `text`, and returns it with those lines converted that make sense as Windows-1252. */
static char *convert_western_lines(char *text) {
    Buffer converted = {NULL, 0, 0};
    for (char *rest = text; rest;) {
        const char *line = Text_split(&rest, "\n");
        if (CodePage_is_western(line))
            CodePage_convert(line, strlen(line), &converted);
        else
            Buffer_add(&converted, line, strlen(line));
        Buffer_add(&converted, "\n", rest != NULL);
    }
    free(text);
    return converted.bytes;
}

static char *read_whole(const char *name, ByteStream *bytes, bool keeps_strays, Error *error) {
    const bool packed = ByteStream_starts(bytes, MARK_OF_ZIP) ||
                        ByteStream_starts(bytes, MARK_OF_OLD_OFFICE) ||
                        ByteStream_starts(bytes, "\x1F\x8B");
    TextStream *stream = TextStream_open(bytes);
    stream->keeps_strays = keeps_strays;
    size_t size = SIZE_MAX;
    const char *whole = TextStream_piece(stream, &size);
    const bool valid =
        packed ? Error_input(error, "%.400s:1: this is a workbook or an archive, not text", name)
               : TextStream_check(stream, name, error);
    char *text = valid ? Memory_text(whole) : NULL;
    TextStream_close(stream);
    return text;
}

char *TextFile_decode(const char *name, const void *bytes, size_t size, Error *error) {
    return read_whole(name, ByteStream_of_memory(bytes, size, SIZE_MAX), false, error);
}

char *TextFile_read(const char *path, size_t most_bytes, Error *error) {
    return read_whole(path, ByteStream_of_file(path, most_bytes), false, error);
}

char *TextFile_read_prose(const char *path, size_t most_bytes, bool *guessed, Error *error) {
    char *text = read_whole(path, ByteStream_of_file(path, most_bytes), true, error);
    *guessed = text && !Text_is_utf8(text) && !CodePage_is_damaged_utf8(text);
    return *guessed ? convert_western_lines(text) : text;
}

char *Lines_next(Lines *lines) {
    while (lines->rest && *lines->rest) {
        char *line = Text_trim(Text_split(&lines->rest, "\n"));
        lines->number++;
        if (*line)
            return line;
    }
    return NULL;
}
