/* What can be asked of the dashboard. ui/input/commands.c says what each does. */
#ifndef MATCHTOP_UI_STATE_COMMAND_H
#define MATCHTOP_UI_STATE_COMMAND_H

typedef enum {
    COMMAND_NONE,
    COMMAND_GREEDY,
    COMMAND_BATCHING,
    COMMAND_PATIENT,
    COMMAND_LAMBDA_DOWN,
    COMMAND_LAMBDA_UP,
    COMMAND_SIZE_DOWN,
    COMMAND_SIZE_UP,
    COMMAND_PERIOD_DOWN,
    COMMAND_PERIOD_UP,
    COMMAND_STAY_DOWN,
    COMMAND_STAY_UP,
    COMMAND_PICK_PREVIOUS,
    COMMAND_PICK_NEXT,
    COMMAND_STEP_UP,
    COMMAND_STEP_DOWN,
    COMMAND_TYPE,
    COMMAND_CURSOR_LEFT,
    COMMAND_CURSOR_RIGHT,
    COMMAND_PAUSE,
    COMMAND_ONE_EVENT,
    COMMAND_SLOWER,
    COMMAND_FASTER,
    COMMAND_FAST_FORWARD,
    COMMAND_RESTART,
    COMMAND_ZERO,
    COMMAND_VIEW,
    COMMAND_NEXT_VIEW,
    COMMAND_PREVIOUS_VIEW,
    COMMAND_ZOOM,
    COMMAND_BACK,
    COMMAND_SAVE,
    COMMAND_EXPORT,
    COMMAND_NEXT_STEP,
    COMMAND_LESSONS,
    COMMAND_NEXT_THEME,
    COMMAND_REDRAW,
    COMMAND_HELP,
    COMMAND_QUIT,
    /* These have no key. */
    COMMAND_PICK_TARGET,
    COMMAND_TARGET_UP,
    COMMAND_TARGET_DOWN,
    COMMAND_ZOOM_TARGET,
    COMMAND_OPEN_LESSON,
    COMMAND_COUNT
} CommandId;

typedef struct {
    CommandId id;
    int target; /* the view, parameter, pane or lesson, for one that needs to be told */
} Command;

static inline Command Command_of(CommandId id) {
    return (Command){id, 0};
}

#endif
