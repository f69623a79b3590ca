/* What the command line asks for. */
#ifndef MATCHTOP_CLI_REQUEST_H
#define MATCHTOP_CLI_REQUEST_H

#include "matchtop/chart/drawing.h"
#include "matchtop/experiment/grid.h"
#include "matchtop/formats/pool/explanation.h"
#include "matchtop/lesson/lesson.h"
#include "matchtop/report/report.h"
#include "matchtop/ui/state/view.h"

typedef enum {
    SUBCOMMAND_DASHBOARD,
    SUBCOMMAND_RUN,
    SUBCOMMAND_THEORY,
    SUBCOMMAND_SWEEP,
    SUBCOMMAND_POOL,
    SUBCOMMAND_SNAPSHOT,
    SUBCOMMAND_PAPER,
    SUBCOMMAND_LESSON,
    SUBCOMMAND_COUNT
} Subcommand;

typedef struct {
    Subcommand command;
    Format format; /* FORMAT_COUNT if not given */
    const char *operand;
    Settings settings;
    Lesson lesson;
    Pool *pool;
    Explanation explanation;   /* of the pool, if that is asked for */
    const char *explained_ids; /* "ID,ID", or NULL */
    const char *output, *plot, *handout, *theme;
    Grid grid;
    Values sizes;
    uint64_t replications; /* 0 if not given */
    uint64_t jobs;
    uint64_t shard, shards; /* the shard counts from 0 */
    double speed;           /* NAN if not given */
    const View *view;       /* NULL if not given */
    Drawing charts;         /* DRAWING_COUNT if not given */
    int columns, rows;
    bool wants_help, wants_version, command_given, policy_given, days_given;
    bool omniscient, per_pair, explain;
    bool ascii, no_mouse, paused;
} Request;

/* The request is to be freed either way. */
bool Request_parse(Request *request, int count, char **arguments, Error *error);
void Request_free(Request *request);

#endif
