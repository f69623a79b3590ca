#include "matchtop/io/json_line.h"

#include <stdbool.h>
#include <string.h>

#include "matchtop/io/text_file.h"

#define SPACE " \t\n"

/* Counts the values that come before `wanted` in the document. jansson bounds the depth. */
// NOLINTNEXTLINE(misc-no-recursion)
static bool count_before(json_t *value, const json_t *wanted, size_t *count) {
    if (value == wanted)
        return true;
    ++*count;
    for (size_t i = 0; i < json_array_size(value); i++)
        if (count_before(json_array_get(value, i), wanted, count))
            return true;
    for (void *member = json_object_iter(value); member;
         member = json_object_iter_next(value, member))
        if (count_before(json_object_iter_value(member), wanted, count))
            return true;
    return false;
}

static const char *skip_token(const char *at) {
    if (*at == '{' || *at == '[')
        return at + 1;
    if (*at != '"')
        return at + strcspn(at, SPACE ",]}");
    for (at++; *at != '"'; at++)
        at += *at == '\\';
    return at + 1;
}

size_t JsonLine_of(const char *text, json_t *root, const json_t *value) {
    size_t before = 0;
    if (!count_before(root, value, &before))
        return 1;
    const char *at = text;
    for (;;) {
        at += strspn(at, SPACE ",:]}");
        const char *end = skip_token(at);
        const bool is_key = *at == '"' && end[strspn(end, SPACE)] == ':';
        if (!*at || (!is_key && before-- == 0))
            return TextFile_line_at(text, at);
        at = end;
    }
}
