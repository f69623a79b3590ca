#include "matchtop/base/names.h"

#include <jansson.h>
#include <stdlib.h>
#include <string.h>
#include <uninorm.h>

#include "matchtop/base/memory.h"
#include "matchtop/base/text.h"

static char *composed(const char *text) {
    size_t size = 0;
    return Memory_checked(
        u8_normalize(UNINORM_NFC, (const uint8_t *)text, strlen(text) + 1, NULL, &size));
}

uint32_t Names_find(const Names *names, const char *text) {
    const json_t *number = json_object_get(names->numbers, text);
    if (!number && !Text_is_ascii(text)) {
        char *key = composed(text);
        number = json_object_get(names->numbers, key);
        free(key);
    }
    return number ? (uint32_t)json_integer_value(number) : NAMES_ABSENT;
}

uint32_t Names_add(Names *names, const char *text) {
    const uint32_t found = Names_find(names, text);
    if (found != NAMES_ABSENT)
        return found;
    if (!names->numbers)
        names->numbers = Memory_checked(json_object());
    char *key = Text_is_ascii(text) ? Memory_text(text) : composed(text);
    if (json_object_set_new_nocheck(names->numbers, key, json_integer(names->count)) != 0)
        Memory_exhausted();
    names->texts =
        Memory_reserve(names->texts, &names->capacity, (size_t)names->count + 1, sizeof(char *));
    names->texts[names->count] = key;
    return names->count++;
}

void Names_free(Names *names) {
    for (uint32_t i = 0; i < names->count; i++)
        free(names->texts[i]);
    free(names->texts);
    json_decref(names->numbers);
    *names = (Names){.count = 0};
}
