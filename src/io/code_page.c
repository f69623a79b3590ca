#include "matchtop/io/code_page.h"

#include <string.h>

#include "matchtop/base/letters.h"
#include "matchtop/base/text.h"

/* Windows-1252 spells these by chance, with a letter such as ß before a closing quote. */
static bool may_be_chance(uint32_t character) {
    return (character >= 0x240 && character < 0x300) || (character >= 0x700 && character < 0x800);
}

bool CodePage_is_damaged_utf8(const char *text) {
    size_t whole = 0;
    size_t stray = 0;
    while (*text) {
        const char *start = text;
        const uint32_t character = Text_next(&text);
        if (text > start + 1)
            whole += !may_be_chance(character);
        else
            stray += character == TEXT_INVALID;
    }
    return whole >= stray;
}

static bool is_among(unsigned char byte, const char *bytes) {
    return byte && strchr(bytes, byte);
}

static bool is_accented(unsigned char byte) {
    return byte >= 0xC0 ? !is_among(byte, "\xD7\xF7") : is_among(byte, "\x8A\x8C\x8E\x9A\x9C\x9E");
}

static bool is_letter(unsigned char byte) {
    return byte < 0x80 ? Letter_is_alpha(byte) : is_accented(byte);
}

bool CodePage_is_western(const char *line) {
    enum { MOST_ACCENTS_IN_A_ROW = 2, MOST_SIGNS_IN_A_ROW = 4 };
    static const char UNASSIGNED[] = "\x81\x8D\x8F\x90\x9D";
    static const char JOINING[] = "\x85\x91\x92\x96\x97\xA0\xAD\xB4\xB7\xD7\xF7";
    int accents = 0;
    int signs = 0;
    unsigned char before = ' ';
    for (const unsigned char *at = (const unsigned char *)line; *at; before = *at++) {
        accents = is_accented(*at) ? accents + 1 : 0;
        signs = *at >= 0x80 ? signs + 1 : 0;
        const bool breaks_word = *at >= 0x80 && !is_accented(*at) && !is_among(*at, JOINING) &&
                                 is_letter(before) && is_letter(at[1]);
        const bool lone_ff = *at == 0xFF && !is_among(before, "aeou");
        if (accents > MOST_ACCENTS_IN_A_ROW || signs > MOST_SIGNS_IN_A_ROW || breaks_word ||
            lone_ff || is_among(*at, UNASSIGNED))
            return false;
    }
    return true;
}
