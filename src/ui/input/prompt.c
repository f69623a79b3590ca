#include "matchtop/ui/input/prompt.h"

#include "matchtop/ui/input/layout.h"
#include "matchtop/ui/input/line_editor.h"
#include "matchtop/ui/input/pinning.h"

static void set_value(Dashboard *dashboard, const char *text) {
    double value = 0;
    Error error;
    if (Param_parse(dashboard->selected, text, &value, &error))
        Dashboard_change(dashboard, dashboard->selected, value);
    else
        Dashboard_warn(dashboard, "Not changed: %s.", error.text);
}

/* A value has no use for another layout's characters, so its keys count by their place. */
static Key meant(const Dashboard *dashboard, Key key) {
    if (key == U'−')
        return '-';
    return dashboard->mode == MODE_TYPING && !dashboard->pasting
               ? Layout_key(key, dashboard->locale.text)
               : key;
}

void Prompt_handle(Dashboard *dashboard, Key key) {
    enum { LONGEST_VALUE = 30, LONGEST_VARIANT = 190 };
    const bool for_variant = dashboard->mode == MODE_VARIANT;
    if (key == KEYS_ENTER || key == KEYS_ESCAPE || key == KEYS_CLICK)
        dashboard->mode = MODE_NORMAL;
    else if (!LineEditor_handle(&dashboard->typed, meant(dashboard, key),
                                for_variant ? LONGEST_VARIANT : LONGEST_VALUE))
        LineEditor_refuse(&dashboard->typed, key);
    if (key == KEYS_ENTER)
        (for_variant ? Pinning_add : set_value)(dashboard, dashboard->typed.text.text);
}
