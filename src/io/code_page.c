#include "matchtop/io/code_page.h"

#include <string.h>
#include <unistr.h>

#include "matchtop/base/letters.h"
#include "matchtop/base/text.h"

/* Windows-1252 spells these by chance, with a letter such as ß before a closing quote. */
static bool may_be_chance(uint32_t character) {
    return (character >= 0x240 && character < 0x300) || (character >= 0x700 && character < 0x800);
}

static const uint8_t *units(const char *bytes) {
    return (const uint8_t *)bytes;
}

static void count(const char *bytes, size_t size, CodePageTally *tally) {
    for (size_t at = 0; at < size;) {
        ucs4_t character = 0;
        const int length = u8_mbtoucr(&character, units(bytes) + at, size - at);
        tally->whole += length > 1 && !may_be_chance(character);
        tally->strays += length < 0;
        at += length < 0 ? 1 : (size_t)length;
    }
}

bool CodePage_is_damaged_utf8(const char *text) {
    CodePageTally tally = {0, 0};
    count(text, strlen(text), &tally);
    return tally.whole >= tally.strays;
}

bool CodePage_convert(const char *bytes, size_t size, Buffer *out) {
    /* From 0x80; the rest are their own code points. A table, since iconv is slow a byte at a time.
     */
    static const uint16_t SIGNS[] = {
        0x20AC, 0,      0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
        0x2039, 0x0152, 0,      0x017D, 0,      0,      0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
        0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0,      0x017E, 0x0178};
    for (size_t at = 0; at < size; at++) {
        const uint8_t byte = units(bytes)[at];
        const ucs4_t character = byte >= 0x80 && byte < 0xA0 ? SIGNS[byte - 0x80] : byte;
        uint8_t encoded[3];
        if (byte && !character)
            return false;
        Buffer_add(out, encoded, (size_t)u8_uctomb(encoded, character, sizeof encoded));
    }
    return true;
}

bool CodePage_mend(const char *bytes, size_t size, CodePageTally *tally, Buffer *out) {
    uint8_t any = 0;
    for (size_t at = 0; at < size; at++)
        any |= units(bytes)[at];
    if (any >= 0x80)
        count(bytes, size, tally);
    if (any >= 0x80 && tally->strays && !tally->whole)
        return CodePage_convert(bytes, size, out);
    for (const char *end = bytes + size; bytes < end;) {
        const char *stray =
            any < 0x80 ? NULL : (const char *)u8_check(units(bytes), (size_t)(end - bytes));
        Buffer_add(out, bytes, (size_t)((stray ? stray : end) - bytes));
        if (stray && !CodePage_convert(stray, 1, out))
            return false;
        bytes = stray ? stray + 1 : end;
    }
    return true;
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
