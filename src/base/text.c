#include "matchtop/base/text.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "matchtop/base/letters.h"

Label Label_of(const char *format, ...) {
    Label label;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(label.text, sizeof label.text, format, arguments);
    va_end(arguments);
    return label;
}

Sentence Sentence_of_list(const char *format, va_list arguments) {
    Sentence sentence;
    vsnprintf(sentence.text, sizeof sentence.text, format, arguments);
    return sentence;
}

Sentence Sentence_of(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const Sentence sentence = Sentence_of_list(format, arguments);
    va_end(arguments);
    return sentence;
}

void Sentence_add(Sentence *sentence, const char *format, ...) {
    const size_t used = strlen(sentence->text);
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(sentence->text + used, sizeof sentence->text - used, format, arguments);
    va_end(arguments);
}

uint32_t Text_next(const char **cursor) {
    static const uint32_t SMALLEST[] = {0, 0x80, 0x800, 0x10000};
    const unsigned char *bytes = (const unsigned char *)*cursor;
    ++*cursor;
    if (bytes[0] < 0x80)
        return bytes[0];
    if (bytes[0] < 0xC0 || bytes[0] > 0xF4)
        return TEXT_INVALID;
    const unsigned following = bytes[0] >= 0xF0 ? 3 : bytes[0] >= 0xE0 ? 2 : 1;
    uint32_t character = bytes[0] & (0x3FU >> following);
    for (unsigned i = 1; i <= following; i++) {
        if ((bytes[i] & 0xC0) != 0x80)
            return TEXT_INVALID;
        character = character << 6 | (bytes[i] & 0x3FU);
    }
    if (character < SMALLEST[following] || character > 0x10FFFF ||
        (character >= 0xD800 && character <= 0xDFFF))
        return TEXT_INVALID;
    *cursor += following;
    return character;
}

bool Text_is_ascii(const char *text) {
    while (*text && (unsigned char)*text < 0x80)
        text++;
    return !*text;
}

bool Text_is_utf8(const char *text) {
    while (*text) {
        const char *start = text;
        if (Text_next(&text) == TEXT_INVALID && text == start + 1)
            return false;
    }
    return true;
}

bool Text_is_control(uint32_t character) {
    return character < 0x20 || (character >= 0x7F && character < 0xA0) ||
           (character >= 0x2028 && character <= 0x202E) ||
           (character >= 0x2066 && character <= 0x2069) ||
           (character >= 0xFDD0 && character <= 0xFDEF) || (character & 0xFFFE) == 0xFFFE;
}

void Text_make_printable(char *text) {
    const char *cursor = text;
    while (*cursor) {
        const char *start = cursor;
        const uint32_t character = Text_next(&cursor);
        if (character == TEXT_INVALID || Text_is_control(character)) {
            *text++ = '?';
        } else {
            while (start < cursor)
                *text++ = *start++;
        }
    }
    *text = '\0';
}

size_t Text_length(const char *text) {
    size_t length = 0;
    for (; *text; length++)
        Text_next(&text);
    return length;
}

size_t Text_count_digits(const char *text) {
    return strspn(text, "0123456789");
}

bool Text_is_whole_with_point(const char *text) {
    const size_t digits = Text_count_digits(text);
    return digits && Text_same(text + digits, ".0");
}

void Text_make_lower(char *text) {
    for (; *text; text++)
        *text = Letter_lower(*text);
}

char *Text_trim(char *text) {
    static const char NO_BREAK[] = "\xC2\xA0";
    while (Letter_is_space(*text) || Text_starts(text, NO_BREAK))
        text += *text == NO_BREAK[0] ? 2 : 1;
    size_t length = strlen(text);
    for (;;) {
        if (length >= 1 && Letter_is_space(text[length - 1]))
            length--;
        else if (length >= 2 && Text_starts(text + length - 2, NO_BREAK))
            length -= 2;
        else
            break;
    }
    text[length] = '\0';
    return text;
}

bool Text_same(const char *a, const char *b) {
    return strcmp(a, b) == 0;
}

int Text_compare_any_case(const char *a, const char *b) {
    for (; *a && Letter_lower(*a) == Letter_lower(*b); a++)
        b++;
    return (unsigned char)Letter_lower(*a) - (unsigned char)Letter_lower(*b);
}

bool Text_same_any_case(const char *a, const char *b) {
    return Text_compare_any_case(a, b) == 0;
}

bool Text_starts(const char *text, const char *prefix) {
    return strncmp(text, prefix, strlen(prefix)) == 0;
}

bool Text_may_break_at(const char *line, size_t index) {
    return line[index] == ' ' && !Text_starts(line + index + 1, "±") &&
           !(index >= strlen("±") && Text_starts(line + index - strlen("±"), "±"));
}

bool Text_ends_any_case(const char *text, const char *suffix) {
    const size_t length = strlen(text);
    return length >= strlen(suffix) && Text_same_any_case(text + length - strlen(suffix), suffix);
}

char *Text_split(char **rest, const char *separators) {
    char *field = *rest;
    if (!field)
        return NULL;
    char *end = field + strcspn(field, separators);
    *rest = *end ? end + 1 : NULL;
    *end = '\0';
    return field;
}

static size_t edit_distance(const char *a, const char *b) {
    enum { LONGEST = 63 };
    const size_t columns = strnlen(b, LONGEST);
    size_t row[LONGEST + 1] = {0};
    for (size_t j = 0; j <= columns; j++)
        row[j] = j;
    for (size_t i = 0; a[i] && i < LONGEST; i++) {
        size_t diagonal = row[0]++;
        for (size_t j = 1; j <= columns; j++) {
            const size_t replaced = diagonal + (Letter_lower(a[i]) != Letter_lower(b[j - 1]));
            const size_t shifted = 1 + (row[j] < row[j - 1] ? row[j] : row[j - 1]);
            diagonal = row[j];
            row[j] = replaced < shifted ? replaced : shifted;
        }
    }
    return row[columns];
}

void Nearest_offer(Nearest *nearest, const char *known) {
    const size_t distance = edit_distance(nearest->typed, known);
    if (!nearest->best || distance < nearest->distance) {
        nearest->best = known;
        nearest->distance = distance;
    }
}

bool Text_has_any_case(const char *text, const char *part) {
    for (;; text++) {
        size_t same = 0;
        while (part[same] && Letter_lower(text[same]) == Letter_lower(part[same]))
            same++;
        if (!part[same] || !*text)
            return !part[same];
    }
}
