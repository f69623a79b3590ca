#include "matchtop/ui/input/prompt.h"

#include <string.h>

void Prompt_handle(Dashboard *dashboard, Key key) {
    enum { LONGEST = 30 };
    char *text = dashboard->typed.text;
    const size_t length = strlen(text);
    if (key == KEYS_BACKSPACE && length > 0) {
        text[length - 1] = '\0';
    } else if (key >= ' ' && key != KEYS_BACKSPACE && key < KEYS_LEFT && length <= LONGEST) {
        /* What does not fit ends in a '?', so that a part is never taken for the whole. */
        dashboard->typed = Label_of("%.40s%c", text,
                                    key == U'−'                      ? '-'
                                    : key < 0x80 && length < LONGEST ? (char)key
                                                                     : '?');
    } else if (key == KEYS_ENTER || key == KEYS_ESCAPE || key == KEYS_CLICK) {
        double value = 0;
        Error error;
        dashboard->mode = MODE_NORMAL;
        if (key != KEYS_ENTER)
            return;
        if (Param_parse(dashboard->selected, text, &value, &error))
            Dashboard_change(dashboard, dashboard->selected, value);
        else
            Dashboard_warn(dashboard, "Not changed: %s.", error.text);
    }
}
