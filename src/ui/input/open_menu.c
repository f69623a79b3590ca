#include "matchtop/ui/input/open_menu.h"

#include <string.h>
#include <sys/stat.h>

#include "matchtop/base/number.h"
#include "matchtop/model/pool/synthetic.h"
#include "matchtop/ui/input/keymap.h"
#include "matchtop/ui/input/line_editor.h"

enum { LONGEST_PATH = 700 };

void OpenMenu_show(Dashboard *dashboard, int unused) {
    (void)unused;
    dashboard->mode = MODE_OPEN;
    Opener_type(&dashboard->opener, (Sentence){""});
}

void OpenMenu_choose(Dashboard *dashboard, int row) {
    Opener *opener = &dashboard->opener;
    /* A click may be on a row of the frame before. */
    if (dashboard->mode != MODE_OPEN || row >= Opener_count(opener))
        return;
    const Sentence path = Folder_unquote(Opener_path(opener, row).text);
    const bool built_in = Text_same(path.text, OPENER_TWO_TYPES) || Synthetic_exists(path.text);
    struct stat status;
    if (strlen(path.text) > LONGEST_PATH) {
        opener->trouble =
            Sentence_of("The path is too long; the limit here is %d bytes.", LONGEST_PATH);
    } else if (!built_in &&
               stat(Folder_expand(Sentence_of("%s/", path.text).text).text, &status) == 0 &&
               S_ISDIR(status.st_mode)) {
        Opener_type(opener,
                    Sentence_of("%s%s", path.text, *Folder_last_name(path.text) ? "/" : ""));
    } else {
        opener->row = row;
        opener->trouble.text[0] = '\0';
        opener->wanted = Folder_expand(path.text);
        opener->tries++;
    }
}

static bool edit_path(Opener *opener, Key key) {
    TypedLine line = opener->typed;
    if (!LineEditor_handle(&line, key, LONGEST_PATH))
        return false;
    if (!Text_same(line.text.text, opener->typed.text.text))
        Opener_type(opener, line.text);
    opener->typed = line;
    return true;
}

void OpenMenu_handle(Dashboard *dashboard, Key key, int scroll, Command click) {
    Opener *opener = &dashboard->opener;
    if (key != KEYS_TAB && edit_path(opener, key))
        return;
    opener->typed.refusal.text[0] = '\0';
    if (scroll != 0)
        opener->row =
            Number_clamp(opener->row + scroll, opener->typed.text.text[0] ? OPENER_NO_ROW : 0,
                         Opener_count(opener) - 1);
    else if (key == KEYS_TAB)
        Opener_complete(opener);
    else if (key == KEYS_ENTER)
        OpenMenu_choose(dashboard, opener->row);
    else if (key == KEYS_CLICK && click.id == COMMAND_OPEN_ROW)
        OpenMenu_choose(dashboard, click.target);
    else if (key == KEYS_ESCAPE || (key == KEYS_CLICK && click.id != COMMAND_DISMISS))
        dashboard->mode = MODE_NORMAL;
    else
        LineEditor_refuse(&opener->typed, key);
}

void OpenMenu_show_notices(Dashboard *dashboard, int unused) {
    (void)unused;
    if (!dashboard->live->script.start.pool) {
        Dashboard_say(dashboard, "The two-type market has no notices; %s opens a pool.",
                      Keymap_hint(COMMAND_OPEN).text);
        return;
    }
    dashboard->mode = MODE_NOTICES;
    dashboard->help_scroll = 0;
}
