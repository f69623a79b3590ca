#include "matchtop/chart/ascii.h"

#include <unictype.h>
#include <uninorm.h>

#include "matchtop/base/memory.h"

uint32_t Ascii_shape(uint32_t character) {
    static const uint32_t FANCY[] = U"─━│┊┬┴╭╮╰╯█▇▆▅▄▃▂▁▀▒░■·…–•●○◉◎◆◇▲▼✓✗×┄▏←→↑↓▶├┤▎▍▌▋▊▉";
    static const char PLAIN[] = "-=|:++++++###==.._\"%:#.~-**o@Oo+^vVXx.|<>^v>++||####";
    _Static_assert(COUNT_OF(FANCY) == COUNT_OF(PLAIN), "a stand-in for each");
    if (character < 0x80)
        return character;
    for (size_t i = 0; FANCY[i]; i++)
        if (FANCY[i] == character)
            return (unsigned char)PLAIN[i];
    /* A letter can do without its accents. */
    ucs4_t parts[UC_DECOMPOSITION_MAX_LENGTH];
    while (character >= 0x80 && uc_is_alpha(character) &&
           uc_canonical_decomposition(character, parts) > 0)
        character = parts[0];
    return character < 0x80 ? character : '?';
}

const char *Ascii_spelling(uint32_t character) {
    switch (character) {
    case U'λ':
        return "lambda";
    case U'≤':
        return "<=";
    case U'≥':
        return ">=";
    case U'±':
        return "+-";
    case U'·':
        return "|";
    default:
        return NULL;
    }
}

Label Ascii_stand_in(uint32_t character) {
    const char *spelling = Ascii_spelling(character);
    return spelling ? Label_of("%s", spelling) : Label_of("%c", (char)Ascii_shape(character));
}
