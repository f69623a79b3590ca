#include "matchtop/ui/input/keymap.h"

/* The views have the keys from that of COMMAND_VIEW on. */
Command Keymap_command(const Views *views, Key key) {
    const Key first_view = COMMANDS[COMMAND_VIEW].keys[0];
    if (key >= first_view && key - first_view < views->count)
        return (Command){COMMAND_VIEW, (int)(key - first_view)};
    for (CommandId id = 0; id < COMMAND_COUNT; id++)
        for (const Key *bound = COMMANDS[id].keys; *bound != KEYS_NONE; bound++)
            if (*bound == key)
                return Command_of(id);
    return Command_of(COMMAND_NONE);
}

Key Keymap_key(Command command) {
    return COMMANDS[command.id].keys[0] + (command.id == COMMAND_VIEW ? (Key)command.target : 0);
}

Label Keymap_hint(CommandId id) {
    return Key_name(Keymap_key(Command_of(id)));
}

static KeyLine line_of_views(const Views *views) {
    const Key last = Keymap_key((Command){COMMAND_VIEW, (int)views->count - 1});
    Sentence names = {""};
    for (size_t i = 0; i < views->count; i++)
        Sentence_add(&names, "%s%s", i ? ", " : "", views->items[i]->name);
    return (KeyLine){.keys =
                         Label_of("%.9s-%.9s", Keymap_hint(COMMAND_VIEW).text, Key_name(last).text),
                     .help = Label_of("%.90s", names.text),
                     .first = &COMMANDS[COMMAND_VIEW]};
}

void Keymap_list(const Views *views, KeyLines *lines) {
    lines->count = 0;
    for (CommandId id = 0; id < COMMAND_COUNT; id++) {
        const CommandInfo *info = &COMMANDS[id];
        if (id == COMMAND_VIEW) {
            lines->items[lines->count++] = line_of_views(views);
        } else if (info->help) {
            lines->items[lines->count++] =
                (KeyLine){Keymap_hint(id), Label_of("%s", info->help), info, id, 1};
        } else if (info->joins && lines->count > 0) {
            KeyLine *line = &lines->items[lines->count - 1];
            line->keys = Label_of("%.60s %.20s", line->keys.text, Keymap_hint(id).text);
            line->count++;
        }
    }
}
