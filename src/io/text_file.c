#include "matchtop/io/text_file.h"

#include <errno.h>
#include <iconv.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "matchtop/base/memory.h"
#include "matchtop/base/text.h"
#include "matchtop/io/code_page.h"

typedef struct {
    const char *mark;
    size_t mark_size;
    const char *encoding;
} Encoding;

static Encoding detect_encoding(const unsigned char *bytes, size_t size) {
    static const Encoding MARKED[] = {
        {"\xFF\xFE\0\0", 4, "UTF-32LE"},
        {"\0\0\xFE\xFF", 4, "UTF-32BE"},
        {"\xFF\xFE", 2, "UTF-16LE"},
        {"\xFE\xFF", 2, "UTF-16BE"},
    };
    for (size_t i = 0; i < COUNT_OF(MARKED); i++)
        if (size >= MARKED[i].mark_size && memcmp(bytes, MARKED[i].mark, MARKED[i].mark_size) == 0)
            return MARKED[i];
    if (size >= 4 && bytes[0] && !bytes[1] && bytes[2] && !bytes[3])
        return (Encoding){"", 0, "UTF-16LE"};
    if (size >= 4 && !bytes[0] && bytes[1] && !bytes[2] && bytes[3])
        return (Encoding){"", 0, "UTF-16BE"};
    return (Encoding){"", 0, NULL};
}

size_t TextFile_line_at(const char *text, const char *position) {
    size_t line = 1;
    for (; text < position; text++)
        line += *text == '\n';
    return line;
}

/* Replaces *text, even if it fails, with what could be converted. */
static bool convert(char **text, size_t *size, Encoding from) {
    iconv_t converter = iconv_open("UTF-8", from.encoding);
    if ((intptr_t)converter == -1)
        return false;
    char *in = *text + from.mark_size;
    size_t in_left = *size - from.mark_size;
    size_t out_left = 3 * in_left;
    char *converted = Memory_zeroed(out_left + 1, 1);
    char *out = converted;
    const bool whole = iconv(converter, &in, &in_left, &out, &out_left) != (size_t)-1;
    iconv_close(converter);
    free(*text);
    *text = converted;
    *size = (size_t)(out - converted);
    return whole;
}

static void tidy(char *text) {
    const char *in = text;
    char *out = text;
    while (Text_starts(in, "\xEF\xBB\xBF"))
        in += 3;
    for (; *in; in++) {
        if (*in == '\r') {
            while (in[1] == '\r' && in[2] == '\n')
                in++;
            in += in[1] == '\n';
            *out++ = '\n';
        } else if (*in != '\x1A' || in[1]) { /* DOS ends a file with Ctrl-Z */
            *out++ = *in;
        }
    }
    *out = '\0';
}

/* Frees `text`, and returns it with those lines converted that make sense as Windows-1252. */
static char *convert_western_lines(char *text) {
    char *converted = Memory_zeroed(3 * strlen(text) + 2, 1);
    char *out = converted;
    for (char *rest = text; rest;) {
        char *line = Memory_text(Text_split(&rest, "\n"));
        size_t size = strlen(line);
        if (!Text_is_ascii(line) && CodePage_is_western(line))
            convert(&line, &size, (Encoding){"", 0, "WINDOWS-1252"});
        out = stpcpy(stpcpy(out, line), rest ? "\n" : "");
        free(line);
    }
    free(text);
    return converted;
}

/* Takes over `text`, which has a NUL after its `size` bytes. `guessed` is as for prose, or NULL. */
static char *decode(const char *name, char *text, size_t size, bool *guessed, Error *error) {
    const bool packed = Text_starts(text, "PK\3\4") || Text_starts(text, "\xD0\xCF\x11\xE0") ||
                        Text_starts(text, "\x1F\x8B");
    Encoding encoding = detect_encoding((const unsigned char *)text, size);
    const bool legacy = !encoding.encoding && strlen(text) == size && !Text_is_utf8(text);
    if (guessed)
        *guessed = legacy && !CodePage_is_damaged_utf8(text);
    else if (legacy)
        encoding.encoding = "WINDOWS-1252";
    if (packed) {
        Error_set(error, STATUS_BAD_INPUT,
                  "this is a workbook or an archive; unpack it, or save the sheet as CSV");
    } else if (encoding.encoding && !convert(&text, &size, encoding)) {
        Error_set(error, STATUS_BAD_INPUT, "this is neither UTF-8 nor whole %s; save it as UTF-8",
                  encoding.encoding);
    } else if (strlen(text) != size) {
        Error_set(error, STATUS_BAD_INPUT, "there is a NUL byte, so this is not a text file");
    } else {
        tidy(text);
        return guessed && *guessed ? convert_western_lines(text) : text;
    }
    Error_locate(error, name, packed ? 1 : TextFile_line_at(text, text + strlen(text)));
    free(text);
    return NULL;
}

char *TextFile_decode(const char *name, const void *bytes, size_t size, Error *error) {
    return decode(name, memcpy(Memory_zeroed(size + 1, 1), bytes, size), size, NULL, error);
}

char *TextFile_read(const char *path, size_t most_bytes, Error *error) {
    return TextFile_read_prose(path, most_bytes, NULL, error);
}

char *TextFile_read_prose(const char *path, size_t most_bytes, bool *guessed, Error *error) {
    enum { CHUNK = 1 << 16 };
    FILE *file = fopen(path, "rb");
    struct stat status;
    bool too_large =
        file && fstat(fileno(file), &status) == 0 && (uintmax_t)status.st_size > most_bytes;
    char *bytes = NULL;
    size_t size = 0;
    size_t capacity = 0;
    for (size_t got = CHUNK; file && got == CHUNK && !too_large; too_large = size > most_bytes) {
        bytes = Memory_reserve(bytes, &capacity, size + CHUNK + 1, 1);
        got = fread(bytes + size, 1, CHUNK, file);
        size += got;
    }
    const bool unreadable = !file || ferror(file);
    if (unreadable)
        Error_set(error, STATUS_BAD_INPUT, "%.400s: cannot read it: %s", path, strerror(errno));
    else if (too_large)
        Error_set(error, STATUS_BAD_INPUT, "%.400s: the file is over the limit of %zu MB", path,
                  most_bytes >> 20);
    if (file)
        fclose(file);
    if (unreadable || too_large) {
        free(bytes);
        return NULL;
    }
    bytes[size] = '\0';
    return decode(path, bytes, size, guessed, error);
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
