#include "matchtop/ui/input/line_editor.h"

#include <string.h>

static size_t before(const char *text, size_t place) {
    while (place > 0 && (text[--place] & 0xC0) == 0x80)
        continue;
    return place;
}

static size_t after(const char *text, size_t place) {
    const char *cursor = text + place;
    if (*cursor)
        Text_next(&cursor);
    return (size_t)(cursor - text);
}

/* A word ends where a part of a path or of a variant does. */
static size_t word_start(const char *text, size_t place) {
    static const char BREAKS[] = " /,=";
    while (place > 0 && strchr(BREAKS, text[place - 1]))
        place--;
    while (place > 0 && !strchr(BREAKS, text[place - 1]))
        place--;
    return place;
}

static void replace(TypedLine *line, size_t start, size_t end, const char *with) {
    const char *text = line->text.text;
    line->text = Sentence_of("%.*s%s%s", (int)start, text, with, text + end);
    line->cursor = start + strlen(with);
}

/* What is refused leaves a '?', so that the rest is never taken for the whole: 2, Tab, 5 for 25. */
static void insert(TypedLine *line, Key key, size_t longest) {
    enum { MOST_MARKS_PAST_THE_END = 8 };
    const size_t length = strlen(line->text.text);
    if (Key_is_text(key) && length < longest) {
        replace(line, line->cursor, line->cursor, Key_character(key).text);
        return;
    }
    line->refusal = Label_of("%s, so a ? stands in its place.",
                             length >= longest ? "There is no room for more"
                                               : "A tab, line break or unreadable character came");
    const bool marked = line->cursor > 0 && line->text.text[line->cursor - 1] == '?';
    if (!marked && length < longest + MOST_MARKS_PAST_THE_END)
        replace(line, line->cursor, line->cursor, "?");
}

static bool move(TypedLine *line, Key key) {
    const char *text = line->text.text;
    if (key == KEYS_LEFT || key == KEYS_CONTROL('B'))
        line->cursor = before(text, line->cursor);
    else if (key == KEYS_RIGHT || key == KEYS_CONTROL('F'))
        line->cursor = after(text, line->cursor);
    else if (key == KEYS_HOME || key == KEYS_CONTROL('A'))
        line->cursor = 0;
    else if (key == KEYS_END || key == KEYS_CONTROL('E'))
        line->cursor = strlen(text);
    else
        return false;
    return true;
}

static bool erase(TypedLine *line, Key key) {
    const char *text = line->text.text;
    const size_t cursor = line->cursor;
    if (key == KEYS_BACKSPACE)
        replace(line, before(text, cursor), cursor, "");
    else if (key == KEYS_DELETE || key == KEYS_CONTROL('D'))
        replace(line, cursor, after(text, cursor), "");
    else if (key == KEYS_CONTROL('W'))
        replace(line, word_start(text, cursor), cursor, "");
    else if (key == KEYS_CONTROL('U'))
        replace(line, 0, cursor, "");
    else if (key == KEYS_CONTROL('K'))
        replace(line, cursor, strlen(text), "");
    else
        return false;
    return true;
}

bool LineEditor_handle(TypedLine *line, Key key, size_t longest) {
    const bool edited = move(line, key) || erase(line, key);
    const bool inserts = !edited && (key == KEYS_TAB || (key >= ' ' && key < KEYS_LEFT));
    if ((edited || inserts) && !strchr(line->text.text, '?'))
        line->refusal.text[0] = '\0';
    if (inserts)
        insert(line, key, longest);
    return edited || inserts;
}

void LineEditor_refuse(TypedLine *line, Key key) {
    if (key < KEYS_CLICK)
        line->refusal = key == KEYS_SPLIT
                            ? Label_of(KEYS_SPLIT_ADVICE)
                            : Label_of("%.30s does nothing here.", Key_name(key).text);
}
