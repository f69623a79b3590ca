/* From keys to commands and back, as the table in commands.c binds them. */
#ifndef MATCHTOP_UI_INPUT_KEYMAP_H
#define MATCHTOP_UI_INPUT_KEYMAP_H

#include "matchtop/ui/input/commands.h"

/* Commands that are listed together, such as a step down and a step up. */
typedef struct {
    Label keys; /* set apart by spaces */
    Label help;
    const CommandInfo *first;
    CommandId id; /* the first's; those that join it follow */
    int count;    /* of its commands; 0 for the views' line */
} KeyLine;

typedef struct {
    KeyLine items[COMMAND_COUNT];
    size_t count;
} KeyLines;

/* COMMAND_NONE for a key that does nothing. */
Command Keymap_command(const Views *views, Key key);
Key Keymap_key(Command command);
/* The name of its key, for a hint. */
Label Keymap_hint(CommandId id);
void Keymap_list(const Views *views, KeyLines *lines);

#endif
