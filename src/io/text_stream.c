#include "matchtop/io/text_stream.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "matchtop/base/memory.h"
#include "matchtop/base/text.h"

enum { CHUNK = 1 << 16, HEAD = 1 << 20 };

static const char *wide_encoding(const char *head, size_t size) {
    if (size >= 4 && memcmp(head, "\xFF\xFE\0\0", 4) == 0)
        return "UTF-32LE";
    if (size >= 4 && memcmp(head, "\0\0\xFE\xFF", 4) == 0)
        return "UTF-32BE";
    if (Text_starts(head, "\xFF\xFE") || (size >= 4 && head[0] && !head[1] && head[2] && !head[3]))
        return "UTF-16LE";
    if (Text_starts(head, "\xFE\xFF") || (size >= 4 && !head[0] && head[1] && !head[2] && head[3]))
        return "UTF-16BE";
    return NULL;
}

/* What XML says of itself, unless that is a UTF, of which the bytes say more. */
static Label declared_encoding(const char *head) {
    const char *name = Text_starts(head, "<?xml") ? strstr(head, "encoding=") : NULL;
    if (!name || name > head + strcspn(head, ">") || !name[strlen("encoding=")])
        return (Label){""};
    name += strlen("encoding=\"");
    const Label declared = Label_of("%.*s", (int)strcspn(name, "\"'/"), name);
    return Text_has_any_case(declared.text, "utf") || Text_has_any_case(declared.text, "ascii")
               ? (Label){""}
               : declared;
}

TextStream *TextStream_open(ByteStream *bytes) {
    TextStream *stream = Memory_zeroed(1, sizeof *stream);
    const char *wide = wide_encoding(bytes->head, bytes->head_size);
    stream->bytes = bytes;
    stream->encoding = wide ? Label_of("%s", wide) : declared_encoding(bytes->head);
    Buffer_cut(&stream->text, 0);
    Buffer_cut(&stream->decoded, 0);
    if (stream->encoding.text[0])
        stream->converter = iconv_open("UTF-8", stream->encoding.text);
    if ((intptr_t)stream->converter == -1) {
        stream->ended = stream->failed = !Error_input(
            &stream->error, "this system cannot read %s; save it as UTF-8", stream->encoding.text);
        stream->converter = NULL;
    }
    return stream;
}

TextStream *TextStream_of(const char *text) {
    return TextStream_open(ByteStream_of_memory(text, strlen(text), SIZE_MAX));
}

void TextStream_close(TextStream *stream) {
    if (stream->converter)
        iconv_close(stream->converter);
    ByteStream_close(stream->bytes);
    free(stream->raw.bytes);
    free(stream->decoded.bytes);
    free(stream->text.bytes);
    free(stream);
}

/* Both leave in `raw` the start of a character that the next chunk completes. */
static bool convert(TextStream *stream) {
    char *in = stream->raw.bytes;
    size_t in_left = stream->raw.size;
    size_t room = 4 * in_left;
    char *out = Buffer_room(&stream->decoded, room);
    const bool valid = iconv(stream->converter, &in, &in_left, &out, &room) != (size_t)-1 ||
                       (errno == EINVAL && !stream->ended);
    Buffer_cut(&stream->decoded, (size_t)(out - stream->decoded.bytes));
    Buffer_drop_first(&stream->raw, stream->raw.size - in_left);
    return valid;
}

static bool decode_narrow(TextStream *stream) {
    const char *raw = stream->raw.bytes;
    size_t size = stream->raw.size;
    for (size_t back = 1; !stream->ended && back < 4; back++)
        if ((unsigned char)raw[stream->raw.size - back] >= 0xC0)
            size = stream->raw.size - back;
    bool valid = true;
    if (stream->keeps_strays)
        Buffer_add(&stream->decoded, raw, size);
    else
        valid = CodePage_mend(raw, size, &stream->tally, &stream->decoded);
    Buffer_drop_first(&stream->raw, size);
    return valid;
}

/* A \r or a Ctrl-Z, with which DOS ends a file, waits for what follows it. */
static void tidy(TextStream *stream) {
    enum { DOS_END = 0x1A };
    const char *in = stream->decoded.bytes;
    while (!stream->started && Text_starts(in, "\xEF\xBB\xBF"))
        in += 3;
    stream->started = true;
    char *out = Buffer_room(&stream->text, stream->decoded.size);
    for (; *in; in++) {
        char byte = *in;
        if (byte == '\r' || byte == DOS_END) {
            if (!stream->ended && (!in[1] || !in[2]))
                break;
            if (byte == DOS_END && !in[1])
                continue;
            if (byte == '\r') {
                in += in[1] == '\r' && in[2] == '\n';
                in += in[1] == '\n';
                byte = '\n';
            }
        }
        stream->lines_decoded += byte == '\n';
        *out++ = byte;
    }
    Buffer_cut(&stream->text, (size_t)(out - stream->text.bytes));
    Buffer_drop_first(&stream->decoded, (size_t)(in - stream->decoded.bytes));
}

static void decode_more(TextStream *stream) {
    const size_t got = ByteStream_read(stream->bytes, Buffer_room(&stream->raw, CHUNK), CHUNK);
    Buffer_cut(&stream->raw, stream->raw.size + got);
    stream->ended = got < CHUNK;
    const bool decoded = stream->converter ? convert(stream) : decode_narrow(stream);
    if (strlen(stream->decoded.bytes) != stream->decoded.size)
        stream->failed =
            !Error_input(&stream->error, "there is a NUL byte, so this is not a text file");
    else if (!decoded)
        stream->failed =
            !Error_input(&stream->error, "this is neither UTF-8 nor whole %s; save it as UTF-8",
                         stream->converter ? stream->encoding.text : "Windows-1252");
    stream->ended |= stream->failed;
    tidy(stream);
}

/* Returns how much there is to give, which is less than `wanted` only at the end. */
static size_t fill(TextStream *stream, size_t wanted) {
    if (stream->text.size - stream->given < wanted && !stream->ended) {
        Buffer_drop_first(&stream->text, stream->given);
        stream->given = 0;
        while (stream->text.size < wanted && !stream->ended)
            decode_more(stream);
    }
    return stream->text.size - stream->given;
}

const char *TextStream_head(TextStream *stream) {
    fill(stream, HEAD);
    return stream->text.bytes + stream->given;
}

char *TextStream_line(TextStream *stream) {
    size_t size = fill(stream, 1);
    char *end = memchr(stream->text.bytes + stream->given, '\n', size);
    while (!end && !stream->ended) {
        if (size > TEXT_STREAM_MOST_PIECE) {
            stream->ended = stream->failed = !Error_input(
                &stream->error, "a line is over the limit of %u MB", TEXT_STREAM_MOST_PIECE >> 20);
            stream->given = stream->text.size;
            return NULL;
        }
        const size_t searched = size;
        size = fill(stream, size + 1);
        end = memchr(stream->text.bytes + stream->given + searched, '\n', size - searched);
    }
    if (size == 0)
        return NULL;
    char *line = stream->text.bytes + stream->given;
    stream->given += end ? (size_t)(end - line) + 1 : size;
    stream->line_is_closed = end != NULL;
    stream->line++;
    if (end)
        *end = '\0';
    return line;
}

char *TextStream_filled_line(TextStream *stream) {
    for (char *line = TextStream_line(stream); line; line = TextStream_line(stream)) {
        line = Text_trim(line);
        if (*line)
            return line;
    }
    return NULL;
}

const char *TextStream_piece(TextStream *stream, size_t *size) {
    const size_t there = fill(stream, *size);
    *size = there < *size ? there : *size;
    stream->given += *size;
    return stream->text.bytes + stream->given - *size;
}

bool TextStream_check(const TextStream *stream, const char *name, Error *error) {
    if (!stream->bytes->failed && !stream->failed)
        return true;
    *error = stream->bytes->failed ? stream->bytes->error : stream->error;
    return Error_locate(error, name, stream->bytes->failed ? 0 : stream->lines_decoded + 1);
}

const char *TextStream_encoding(const TextStream *stream) {
    if (stream->converter)
        return stream->encoding.text;
    if (stream->tally.strays)
        return stream->tally.whole ? "UTF-8, with some bytes of Windows-1252" : "Windows-1252";
    return "UTF-8";
}
