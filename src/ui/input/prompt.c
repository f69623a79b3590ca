#include "matchtop/ui/input/prompt.h"

#include <string.h>
#include <unistr.h>

#include "matchtop/ui/input/pinning.h"

bool Prompt_edit(Sentence *line, Key key, size_t longest) {
    size_t length = strlen(line->text);
    if (key == KEYS_BACKSPACE) {
        while (length > 0 && (line->text[--length] & 0xC0) == 0x80)
            continue;
        line->text[length] = '\0';
        return true;
    }
    if (key < ' ' || key >= KEYS_LEFT)
        return false;
    uint8_t bytes[5] = {0};
    /* What does not fit ends in a '?', so that a part is never taken for the whole. */
    u8_uctomb(bytes, length >= longest || Text_is_control(key) ? '?' : key, 4);
    if (length < longest || line->text[length - 1] != '?')
        Sentence_add(line, "%s", (const char *)bytes);
    return true;
}

static void set_value(Dashboard *dashboard, const char *text) {
    double value = 0;
    Error error;
    if (Param_parse(dashboard->selected, text, &value, &error))
        Dashboard_change(dashboard, dashboard->selected, value);
    else
        Dashboard_warn(dashboard, "Not changed: %s.", error.text);
}

void Prompt_handle(Dashboard *dashboard, Key key) {
    enum { LONGEST_VALUE = 30, LONGEST_VARIANT = 190 };
    const bool for_variant = dashboard->mode == MODE_VARIANT;
    if (Prompt_edit(&dashboard->typed, key == U'−' ? '-' : key,
                    for_variant ? LONGEST_VARIANT : LONGEST_VALUE) ||
        (key != KEYS_ENTER && key != KEYS_ESCAPE && key != KEYS_CLICK))
        return;
    dashboard->mode = MODE_NORMAL;
    if (key == KEYS_ENTER)
        (for_variant ? Pinning_add : set_value)(dashboard, dashboard->typed.text);
}
