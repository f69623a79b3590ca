#include "matchtop/ui/state/opener.h"

#include <stdlib.h>

#include "matchtop/base/memory.h"

static const OpenerRow BUILT_IN[] = {
    {OPENER_TWO_TYPES, "the paper's market of easy and hard agents"},
    {"saidman", "a synthetic pool, after Saidman and others"},
    {"registry", "a synthetic pool, fitted to the paper's registry"},
    {"uk", "a synthetic pool, fitted to the UK scheme"},
    {"uk-quarterly", "a UK-like programme; synthetic pool, assumed rates"},
    {"weekly-failures", "weekly runs, most offers fail; synthetic pool too"},
};

static bool is_built_in(const char *name) {
    for (size_t i = 0; i < COUNT_OF(BUILT_IN); i++)
        if (Text_same(name, BUILT_IN[i].name))
            return true;
    return false;
}

static bool is_image(const FolderEntry *entry) {
    return Text_ends_any_case(entry->name, ".png") || Text_ends_any_case(entry->name, ".svg") ||
           Text_ends_any_case(entry->name, ".pdf");
}

void Opener_type(Opener *opener, Sentence typed) {
    FolderEntries *entries = &opener->entries;
    Error error;
    opener->typed = TypedLine_of(typed);
    opener->row = typed.text[0] ? OPENER_NO_ROW : 0;
    opener->trouble = Sentence_of("%s", Folder_list(typed.text, entries, &error) ? "" : error.text);
    /* Each export leaves three, and none can be opened. */
    size_t kept = 0;
    for (size_t i = 0; i < entries->count; i++) {
        if (is_image(&entries->items[i]))
            free(entries->items[i].name);
        else
            entries->items[kept++] = entries->items[i];
    }
    entries->count = kept;
}

static int list_built_in(const Opener *opener, OpenerRow rows[COUNT_OF(BUILT_IN)]) {
    int count = 0;
    for (size_t i = 0; i < COUNT_OF(BUILT_IN); i++)
        if (Text_starts(BUILT_IN[i].name, opener->typed.text.text))
            rows[count++] = BUILT_IN[i];
    return count;
}

int Opener_count(const Opener *opener) {
    OpenerRow rows[COUNT_OF(BUILT_IN)];
    return list_built_in(opener, rows) + (int)opener->entries.count;
}

OpenerRow Opener_row(const Opener *opener, int row) {
    OpenerRow rows[COUNT_OF(BUILT_IN)];
    const int built_in = list_built_in(opener, rows);
    return row < built_in ? rows[row]
                          : (OpenerRow){opener->entries.items[row - built_in].name, NULL};
}

Sentence Opener_path(const Opener *opener, int row) {
    if (row == OPENER_NO_ROW)
        return opener->typed.text;
    const OpenerRow chosen = Opener_row(opener, row);
    const char *typed = opener->typed.text.text;
    const int folder = (int)(Folder_last_name(typed) - typed);
    /* A file may have the name of a built-in market. */
    return Sentence_of("%s%.*s%s",
                       !chosen.about && folder == 0 && is_built_in(chosen.name) ? "./" : "", folder,
                       typed, chosen.name);
}

static size_t shared_length(const char *a, const char *b) {
    size_t length = 0;
    while (a[length] && a[length] == b[length])
        length++;
    while (length > 0 && (a[length] & 0xC0) == 0x80)
        length--;
    return length;
}

void Opener_complete(Opener *opener) {
    const char *typed = opener->typed.text.text;
    if (opener->row != OPENER_NO_ROW && (opener->row > 0 || *typed)) {
        Opener_type(opener, Opener_path(opener, opener->row));
        return;
    }
    Sentence common = {""};
    int offered = 0;
    for (int row = 0; row < Opener_count(opener); row++) {
        const char *name = Opener_row(opener, row).name;
        if (Text_same(name, "../") && !Text_starts(Folder_last_name(typed), ".."))
            continue;
        if (offered++ == 0)
            common = Sentence_of("%s", name);
        common.text[shared_length(common.text, name)] = '\0';
    }
    if (offered > 0)
        Opener_type(opener, Sentence_of("%.*s%s", (int)(Folder_last_name(typed) - typed), typed,
                                        common.text));
}

void Opener_free(Opener *opener) {
    FolderEntries_free(&opener->entries);
}
