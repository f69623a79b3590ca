/* The one table of commands. Keys, clicks, the header, the footer, the help and lessons use it. */
#ifndef MATCHTOP_UI_INPUT_COMMANDS_H
#define MATCHTOP_UI_INPUT_COMMANDS_H

#include "matchtop/ui/state/dashboard.h"
#include "matchtop/ui/terminal/keys.h"

typedef struct {
    const char *name;
    Key keys[4]; /* ending in KEYS_NONE; the first is the one shown */
    void (*act)(Dashboard *dashboard, int argument);
    int argument;
    int rank;          /* the lower, the longer it stays in a narrowing footer */
    const char *help;  /* starts a line of the help */
    const char *brief; /* for that line in the footer, or NULL */
    /* When it goes first in the footer; may be NULL. */
    bool (*is_timely)(const Dashboard *dashboard);
    bool joins;    /* its key goes on the line of the command before it */
    bool targeted; /* its argument is the Command's target */
    bool once;     /* not repeated within a burst of input, as from a held key */
    bool keeps_message;
    bool meanwhile; /* it does not wait while the dashboard is busy */
} CommandInfo;

extern const CommandInfo COMMANDS[COMMAND_COUNT];

void Commands_run(Dashboard *dashboard, Command command);
void Commands_end_burst(Dashboard *dashboard);
/* Finds one that has a key. A view's is named as "view-compare". */
bool Commands_parse(const Views *views, const char *name, Command *command, Error *error);
/* These give COMMAND_NONE if there is no such command. */
Command Commands_for_policy(Policy policy);
Command Commands_for_step(Param param, bool up);
Command Commands_for_view(const Views *views, const View *view);

#endif
