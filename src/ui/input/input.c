#include "matchtop/ui/input/input.h"

#include <string.h>

#include "matchtop/base/number.h"
#include "matchtop/io/embedded.h"
#include "matchtop/ui/input/commands.h"
#include "matchtop/ui/input/lessons.h"

int Input_menu_size(void) {
    int lessons = 0;
    while (EMBEDDED_LESSONS[lessons].name)
        lessons++;
    return lessons + 1;
}

static void type(Dashboard *dashboard, Key key) {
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
    } else if (key == KEYS_ENTER || key == KEYS_ESCAPE) {
        double value = 0;
        Error error;
        dashboard->mode = MODE_NORMAL;
        if (key == KEYS_ESCAPE)
            return;
        if (Param_parse(dashboard->selected, text, &value, &error))
            Dashboard_change(dashboard, dashboard->selected, value);
        else
            Dashboard_warn(dashboard, "Not changed: %s.", error.text);
    }
}

static int scroll_of(Key key) {
    enum { PAGE = 15 };
    switch (key) {
    case KEYS_UP:
    case KEYS_WHEEL_UP:
        return -1;
    case KEYS_DOWN:
    case KEYS_WHEEL_DOWN:
        return 1;
    case KEYS_PAGE_UP:
        return -PAGE;
    case KEYS_PAGE_DOWN:
    case ' ':
        return PAGE;
    default:
        return 0;
    }
}

static bool only_closes(Key key) {
    return key == KEYS_ESCAPE || key == KEYS_ENTER || key == '?' || key == 'h' || key == KEYS_CLICK;
}

/* Any other key closes the help and does what the help said it would. */
static void read_help(Dashboard *dashboard, Key key) {
    dashboard->help_scroll =
        Number_clamp(dashboard->help_scroll + scroll_of(key), 0, dashboard->shown.help_overflow);
    if (scroll_of(key) != 0)
        return;
    dashboard->mode = MODE_NORMAL;
    if (!only_closes(key))
        Actions_press(dashboard, key);
}

static void choose_lesson(Dashboard *dashboard, Key key) {
    const bool by_number = key >= '1' && key < (Key)('1' + Input_menu_size());
    dashboard->menu_choice =
        by_number ? (int)key - '1'
                  : Number_clamp(dashboard->menu_choice + scroll_of(key), 0, Input_menu_size() - 1);
    if (scroll_of(key) != 0 || key == 'n' || key == 'N')
        return;
    dashboard->mode = MODE_NORMAL;
    const char *name = EMBEDDED_LESSONS[dashboard->menu_choice].name;
    if (!by_number && key != KEYS_ENTER)
        Actions_press(dashboard, key);
    else if (name)
        Lessons_open(dashboard, name);
    else
        dashboard->player.phase = PHASE_OVER;
}

static const Hotspot *hotspot_at(const Shown *shown, Input input) {
    for (size_t i = shown->hotspot_count; i-- > 0;)
        if (Rect_contains(shown->hotspots[i].rect, input.x, input.y))
            return &shown->hotspots[i];
    return NULL;
}

static void use_mouse(Dashboard *dashboard, Input input, const Hotspot *spot) {
    const bool on_param = spot && spot->kind == HOTSPOT_PARAM &&
                          Params_shows(&dashboard->live->start, (Param)spot->value);
    const bool was_selected = on_param && dashboard->selected == (Param)spot->value;
    if (on_param)
        dashboard->selected = (Param)spot->value;
    if (input.key != KEYS_CLICK) {
        const bool up = input.key == KEYS_WHEEL_UP;
        Actions_press(dashboard, spot && spot->kind == HOTSPOT_CURVE ? (up ? ']' : '[')
                                 : up                                ? KEYS_UP
                                                                     : KEYS_DOWN);
    } else if (was_selected) {
        Actions_press(dashboard, KEYS_ENTER);
    } else if (spot && spot->kind == HOTSPOT_KEY) {
        Actions_press(dashboard, (Key)spot->value);
    } else if (spot && (spot->kind == HOTSPOT_PANE || spot->kind == HOTSPOT_CURVE)) {
        dashboard->zoom = dashboard->zoom == NO_ZOOM ? spot->value : NO_ZOOM;
    }
}

void Input_handle(Dashboard *dashboard, Input input) {
    if (input.key == KEYS_PASTE_START || input.key == KEYS_PASTE_END) {
        dashboard->pasting = input.key == KEYS_PASTE_START;
        return;
    }
    /* Pasted text is never taken for commands. */
    if (input.key == KEYS_NONE ||
        (dashboard->pasting && (dashboard->mode != MODE_TYPING || input.key < ' ')))
        return;
    const Hotspot *spot = input.key >= KEYS_CLICK ? hotspot_at(&dashboard->shown, input) : NULL;
    switch (dashboard->mode) {
    case MODE_TYPING:
        type(dashboard, input.key == KEYS_CLICK ? KEYS_ESCAPE : input.key);
        break;
    case MODE_HELP:
        read_help(dashboard, input.key);
        break;
    case MODE_LESSONS:
        choose_lesson(dashboard, input.key == KEYS_CLICK && spot && spot->kind == HOTSPOT_LESSON
                                     ? (Key)('1' + spot->value)
                                     : input.key);
        break;
    case MODE_NORMAL:
        if (input.key >= KEYS_CLICK)
            use_mouse(dashboard, input, spot);
        else
            Actions_press(dashboard, input.key);
        break;
    }
}
