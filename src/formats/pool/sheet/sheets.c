#include "matchtop/formats/pool/sheet/sheets.h"

#include <string.h>

#include "matchtop/base/memory.h"
#include "matchtop/formats/pool/sheet/layout.h"
#include "matchtop/io/csv.h"

/* The first takes whatever fits none, and says what it lacks. */
static const SheetLayout *const LAYOUTS[] = {&SHEET_OF_PAIRS, &SHEET_OF_ARCS, &SHEET_AS_MATRIX};

typedef struct {
    const SheetLayout *layout;
    size_t way; /* a delimiter or a sheet */
    int score;
} Guess;

/* Opens the first rows of one way to read the file. */
typedef Sheet Opener(const void *file, size_t way);

static Guess guess_layout(Opener *open_start, const void *file, size_t way,
                          const SheetChoice *choice) {
    Guess best = {LAYOUTS[0], way, 0};
    for (size_t i = 0; i < COUNT_OF(LAYOUTS) && best.score < FIT_MATRIX; i++) {
        Sheet start = open_start(file, way);
        const int score = LAYOUTS[i]->fit(&start, choice);
        Sheet_close(&start);
        if (score > best.score)
            best = (Guess){LAYOUTS[i], way, score};
    }
    return best;
}

static const char DELIMITERS[] = ",;\t| ";

static Sheet open_head(const void *head, size_t way) {
    return Csv_of_text(head, DELIMITERS[way]);
}

bool Sheets_read_text(const PoolSource *source, Error *error) {
    static const char *const NAMES[] = {"commas", "semicolons", "tabs", "bars", "spaces"};
    const char *head = TextStream_head(source->text);
    Guess best = {LAYOUTS[0], 0, 0};
    for (size_t way = 0; DELIMITERS[way]; way++) {
        const Guess guess = strchr(head, DELIMITERS[way])
                                ? guess_layout(open_head, head, way, source->choice)
                                : best;
        if (guess.score > best.score)
            best = guess;
    }
    Explanation_add(source->explanation, "format", "", "CSV, separated by %s", NAMES[best.way]);
    Sheet sheet = Csv_open(source->text, DELIMITERS[best.way]);
    const bool valid =
        best.layout->read(&sheet, source, error) || Error_locate(error, source->path, sheet.line);
    Sheet_close(&sheet);
    return valid;
}
