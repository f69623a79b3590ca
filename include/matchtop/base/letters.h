/* Kinds and cases of ASCII characters. Those of <ctype.h> follow the locale: in Turkish an I does
 * not become an i, and on macOS a byte of UTF-8 can be a space. */
#ifndef MATCHTOP_BASE_LETTERS_H
#define MATCHTOP_BASE_LETTERS_H

#include <stdbool.h>

/* Each takes a char or a whole character; whatever is not ASCII is of no kind. */
static inline bool Letter_is_space(int c) {
    return c == ' ' || (c >= '\t' && c <= '\r');
}

static inline bool Letter_is_visible(int c) {
    return c > ' ' && c <= '~';
}

static inline bool Letter_is_digit(int c) {
    return c >= '0' && c <= '9';
}

static inline bool Letter_is_upper(int c) {
    return c >= 'A' && c <= 'Z';
}

static inline bool Letter_is_lower(int c) {
    return c >= 'a' && c <= 'z';
}

static inline bool Letter_is_alpha(int c) {
    return Letter_is_upper(c) || Letter_is_lower(c);
}

static inline bool Letter_is_alnum(int c) {
    return Letter_is_alpha(c) || Letter_is_digit(c);
}

static inline bool Letter_is_hex(int c) {
    return Letter_is_digit(c) || (c >= 'a' && c <= 'f') || (c >= 'A' && c <= 'F');
}

static inline char Letter_lower(char c) {
    return (char)(Letter_is_upper(c) ? c - 'A' + 'a' : c);
}

static inline char Letter_upper(char c) {
    return (char)(Letter_is_lower(c) ? c - 'a' + 'A' : c);
}

#endif
