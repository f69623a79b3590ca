#include "matchtop/model/pool/sheet_choice.h"

#include <string.h>

bool SheetChoice_add_column(SheetChoice *choice, const char *text, Error *error) {
    const size_t start = strlen(choice->columns.text);
    if (!strchr(text, '='))
        return Error_input(
            error, "give NAME=HEADING, such as patient_blood=\"Blutgruppe\", not '%.40s'", text);
    if (start + strlen(text) + 2 > sizeof choice->columns.text)
        return Error_input(
            error, "together they are over the limit of %zu bytes; give columns by their numbers",
            sizeof choice->columns.text);
    Sentence_add(&choice->columns, "%s", text);
    for (char *at = strchr(choice->columns.text + start, '\n'); at; at = strchr(at, '\n'))
        *at = ' ';
    Sentence_add(&choice->columns, "\n");
    return true;
}

char *SheetChoice_next_column(char **rest) {
    return *rest && **rest ? Text_split(rest, "\n") : NULL;
}
