#include "matchtop/ui/draw/key_row.h"

#include <string.h>

enum { GAP = 2, LAST_RANK = 9 };

void KeyRow_add_buttons(const Canvas *canvas, Rect row, const KeyLine *line, Hotspots *hotspots) {
    for (int i = 0; i < line->count; i++) {
        const CommandId id = (CommandId)((int)line->id + i);
        const int width =
            line->count == 1 ? row.width : Canvas_text_width(canvas, Keymap_hint(id).text);
        Hotspots_add_button(hotspots, Rect_take_left(&row, width), Command_of(id));
        Rect_take_left(&row, 1);
    }
}

static int width_of(const Canvas *canvas, const KeyLine *line) {
    return Canvas_text_width(canvas, line->keys.text) + 1 +
           Canvas_text_width(canvas, line->first->brief);
}

static int rank_of(const CommandInfo *info, const Dashboard *dashboard) {
    return info->is_timely && info->is_timely(dashboard) ? 1 : info->rank;
}

/* By rank, until one does not fit. */
static void choose(const Canvas *canvas, const KeyLines *lines, int room,
                   const Dashboard *dashboard, bool chosen[COMMAND_COUNT]) {
    for (int rank = 0; rank <= LAST_RANK; rank++) {
        for (size_t i = 0; i < lines->count; i++) {
            const KeyLine *line = &lines->items[i];
            if (!line->first->brief || rank_of(line->first, dashboard) != rank)
                continue;
            if (width_of(canvas, line) > room)
                return;
            room -= width_of(canvas, line) + GAP;
            chosen[i] = true;
        }
    }
}

void KeyRow_draw(Canvas *canvas, Rect row, const Dashboard *dashboard, Hotspots *hotspots) {
    KeyLines lines;
    bool chosen[COMMAND_COUNT] = {false};
    Keymap_list(dashboard->views, &lines);
    choose(canvas, &lines, row.width, dashboard, chosen);
    for (size_t i = 0; i < lines.count; i++) {
        const KeyLine *line = &lines.items[i];
        if (!chosen[i])
            continue;
        /* "g b p" is written "g/b/p". */
        Label keys = line->keys;
        for (char *space = strchr(keys.text, ' '); space; space = strchr(space, ' '))
            *space = '/';
        const Rect part = Rect_take_left(&row, width_of(canvas, line));
        const int after = Canvas_text(canvas, part.x, part.y, keys.text, Style_bold(INK_ACCENT));
        Canvas_text(canvas, after + 1, part.y, line->first->brief, Style_plain(INK_DIM));
        KeyRow_add_buttons(canvas, part, line, hotspots);
        Rect_take_left(&row, GAP);
    }
}
