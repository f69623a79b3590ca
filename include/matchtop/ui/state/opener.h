/* The menu of markets to open: those built in, and the files that a typed path could go on to. */
#ifndef MATCHTOP_UI_STATE_OPENER_H
#define MATCHTOP_UI_STATE_OPENER_H

#include "matchtop/io/folder.h"
#include "matchtop/ui/state/typed_line.h"

#define OPENER_TWO_TYPES "two-type"
#define OPENER_NO_ROW (-1)

typedef struct {
    const char *name, *about; /* borrowed; `about` is NULL for a file or a folder */
} OpenerRow;

/* Starts zeroed. */
typedef struct {
    TypedLine typed;
    FolderEntries entries;
    int row;          /* under the cursor; none stands for the path as it is typed */
    Sentence trouble; /* of the last try */
    Sentence wanted;  /* being read on a worker; empty if nothing is */
    uint64_t tries;   /* so that one that was given up is known when it ends */
} Opener;

/* Lists what goes with that text. */
void Opener_type(Opener *opener, Sentence typed);
int Opener_count(const Opener *opener);
OpenerRow Opener_row(const Opener *opener, int row);
/* What would have to be typed for a row. */
Sentence Opener_path(const Opener *opener, int row);
/* Goes on with as much as all the rows have in common, or with the one under the cursor. */
void Opener_complete(Opener *opener);
void Opener_free(Opener *opener);

#endif
