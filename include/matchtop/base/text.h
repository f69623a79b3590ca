/* UTF-8 strings. */
#ifndef MATCHTOP_BASE_TEXT_H
#define MATCHTOP_BASE_TEXT_H

#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "matchtop/base/error.h"

#define TEXT_INVALID 0xFFFDU

/* Short texts travel by value: `Label_of("%d", 1).text` lives to the end of its statement. */
typedef struct {
    char text[96];
} Label;
typedef struct {
    char text[1024];
} Sentence;

Label Label_of(const char *format, ...) PRINTF_LIKE(1);
Sentence Sentence_of(const char *format, ...) PRINTF_LIKE(1);
Sentence Sentence_of_list(const char *format, va_list arguments)
    __attribute__((format(printf, 1, 0)));
void Sentence_add(Sentence *sentence, const char *format, ...) PRINTF_LIKE(2);

/* Reads one character and moves *cursor past it. A malformed byte reads as TEXT_INVALID. */
uint32_t Text_next(const char **cursor);
bool Text_is_ascii(const char *text);
bool Text_is_utf8(const char *text);
/* Replaces control characters, direction overrides and malformed bytes with '?'. */
void Text_make_printable(char *text);
bool Text_is_control(uint32_t character);
size_t Text_length(const char *text);
/* At its start. */
size_t Text_count_digits(const char *text);
/* Whether it is a whole number as pandas writes one in a column that has a gap: 7.0. */
bool Text_is_whole_with_point(const char *text);
/* Trims white space, no-break spaces included, in place. */
char *Text_trim(char *text);
bool Text_same(const char *a, const char *b);
/* Only ASCII letters have a case here, in every locale. */
int Text_compare_any_case(const char *a, const char *b);
bool Text_same_any_case(const char *a, const char *b);
void Text_make_lower(char *text);
bool Text_starts(const char *text, const char *prefix);
/* At a space, unless that would part a figure from its margin. */
bool Text_may_break_at(const char *line, size_t index);
bool Text_ends_any_case(const char *text, const char *suffix);
bool Text_has_any_case(const char *text, const char *part);
/* Cuts the next field off *rest in place; NULL after the last. */
char *Text_split(char **rest, const char *separators);

/* Finds the known word closest to a mistyped one: set `typed`, offer each, read `best`. */
typedef struct {
    const char *typed;
    const char *best;
    size_t distance;
} Nearest;

void Nearest_offer(Nearest *nearest, const char *known);

#endif
