#include "matchtop/report/report.h"

#include <stdlib.h>

#include "matchtop/base/memory.h"

const char *const FORMAT_NAMES[FORMAT_COUNT] = {"table", "csv", "json"};

void Report_note(Report *report, const char *note) {
    char *copy = Memory_text(note);
    Text_make_printable(copy);
    for (size_t i = 0; i < report->note_count; i++) {
        if (!Text_same(report->notes[i], copy))
            continue;
        free(copy);
        return;
    }
    report->notes = Memory_resize(report->notes, report->note_count + 1, sizeof *report->notes);
    report->notes[report->note_count++] = copy;
}

void Report_free(Report *report) {
    Table_free(&report->parameters);
    Table_free(&report->results);
    Table_free(&report->differences);
    for (size_t i = 0; i < report->note_count; i++)
        free(report->notes[i]);
    free(report->notes);
    free(report->closing);
}
