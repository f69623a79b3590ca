#include "matchtop/ui/input/input.h"

#include "matchtop/base/number.h"
#include "matchtop/ui/input/keymap.h"
#include "matchtop/ui/input/lessons.h"
#include "matchtop/ui/input/open_menu.h"
#include "matchtop/ui/input/prompt.h"
#include "matchtop/ui/input/time_travel.h"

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

static Command command_for(Dashboard *dashboard, Input input) {
    if (input.key >= '1' && input.key <= '9' && Lessons_takes_guesses(dashboard))
        return (Command){COMMAND_GUESS, (int)input.key - '0'};
    if (input.key < KEYS_CLICK)
        return Keymap_command(dashboard->views, input.key);
    const Hotspot spot = Hotspots_at(&dashboard->shown.hotspots, input.x, input.y);
    if (input.key == KEYS_CLICK) {
        dashboard->clicked_day = Hotspot_day(&spot, input.x);
        return spot.click;
    }
    const bool up = input.key == KEYS_WHEEL_UP;
    const Command own = up ? spot.wheel_up : spot.wheel_down;
    return own.id != COMMAND_NONE ? own : Command_of(up ? COMMAND_STEP_UP : COMMAND_STEP_DOWN);
}

/* Most other keys close the help and do what the help said they would. */
static void read_help(Dashboard *dashboard, Key key, Command command) {
    dashboard->help_scroll =
        Number_clamp(dashboard->help_scroll + scroll_of(key), 0, dashboard->shown.help_overflow);
    if (scroll_of(key) != 0)
        return;
    const CommandId opener = dashboard->mode == MODE_HELP ? COMMAND_HELP : COMMAND_NOTICES;
    dashboard->mode = MODE_NORMAL;
    if (key != KEYS_ESCAPE && key != KEYS_ENTER && command.id != opener)
        Commands_run(dashboard, command);
}

static void choose_lesson(Dashboard *dashboard, Key key, Command command) {
    dashboard->menu_choice =
        Number_clamp(dashboard->menu_choice + scroll_of(key), 0, Lessons_menu_size() - 1);
    const bool reopens = command.id == COMMAND_NEXT_STEP || command.id == COMMAND_LESSONS;
    if (scroll_of(key) != 0 || (reopens && key != KEYS_CLICK))
        return;
    dashboard->mode = MODE_NORMAL;
    if (key >= '1' && key < (Key)('1' + Lessons_menu_size()))
        command = (Command){COMMAND_OPEN_LESSON, (int)key - '1'};
    else if (key == KEYS_ENTER)
        command = (Command){COMMAND_OPEN_LESSON, dashboard->menu_choice};
    if (key != KEYS_CLICK || command.id == COMMAND_OPEN_LESSON)
        Commands_run(dashboard, command);
}

static void dispatch(Dashboard *dashboard, Input input) {
    const Command command = command_for(dashboard, input);
    switch (dashboard->mode) {
    case MODE_TYPING:
    case MODE_VARIANT:
        Prompt_handle(dashboard, input.key);
        break;
    case MODE_OPEN:
        OpenMenu_handle(dashboard, input.key, scroll_of(input.key), command);
        break;
    case MODE_NOTICES:
    case MODE_HELP:
        read_help(dashboard, input.key, command);
        break;
    case MODE_LESSONS:
        choose_lesson(dashboard, input.key, command);
        break;
    case MODE_NORMAL:
        /* The menu's rows stay on the screen until the next frame. */
        if (command.id != COMMAND_OPEN_LESSON)
            Commands_run(dashboard, command);
        break;
    }
}

static bool takes_text(const Dashboard *dashboard) {
    return (Dashboard_is_typing(dashboard) || dashboard->mode == MODE_OPEN) &&
           !Dashboard_is_busy(dashboard);
}

/* Keys keep their order, so quick typing does the same as slow. Clicks cannot wait, since what was
 * clicked on may be gone. */
static void handle_while_busy(Dashboard *dashboard, Input input) {
    const Command command = command_for(dashboard, input);
    const CommandInfo *info = &COMMANDS[command.id];
    const bool moves = info->act == TimeTravel_step || info->act == TimeTravel_go_to_click;
    if (command.id == COMMAND_BACK && dashboard->mode == MODE_OPEN) {
        dashboard->opener.wanted.text[0] = '\0';
        dashboard->waiting_count = 0;
    } else if (command.id == COMMAND_BACK)
        TimeTravel_cancel(dashboard);
    else if (info->meanwhile && dashboard->waiting_count == 0 && dashboard->mode == MODE_NORMAL &&
             (!moves || dashboard->history.trip.kind == EDIT_NONE))
        Commands_run(dashboard, command);
    else if (input.key < KEYS_CLICK && dashboard->waiting_count < MOST_WAITING_KEYS)
        dashboard->waiting_keys[dashboard->waiting_count++] = input.key;
}

void Input_handle(Dashboard *dashboard, Input input) {
    if (input.key == KEYS_PASTE_START || input.key == KEYS_PASTE_END) {
        dashboard->pasting = input.key == KEYS_PASTE_START;
        return;
    }
    /* Pasted text is never taken for commands. */
    if (input.key == KEYS_NONE ||
        (dashboard->pasting && (!takes_text(dashboard) || input.key < ' ')))
        return;
    Input_resume(dashboard);
    if (Dashboard_is_busy(dashboard))
        handle_while_busy(dashboard, input);
    else
        dispatch(dashboard, input);
}

void Input_resume(Dashboard *dashboard) {
    while (dashboard->waiting_count > 0 && !Dashboard_is_busy(dashboard)) {
        const Key key = dashboard->waiting_keys[0];
        memmove(dashboard->waiting_keys, dashboard->waiting_keys + 1,
                --dashboard->waiting_count * sizeof key);
        dispatch(dashboard, (Input){key, 0, 0});
    }
    if (!Dashboard_is_busy(dashboard))
        dashboard->busy_seconds = 0;
}
