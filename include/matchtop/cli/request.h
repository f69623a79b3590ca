/* What the command line asks for. */
#ifndef MATCHTOP_CLI_REQUEST_H
#define MATCHTOP_CLI_REQUEST_H

#include "matchtop/experiment/grid.h"
#include "matchtop/lesson/lesson.h"
#include "matchtop/report/table.h"

typedef enum {
    COMMAND_DASHBOARD,
    COMMAND_RUN,
    COMMAND_THEORY,
    COMMAND_SWEEP,
    COMMAND_POOL,
    COMMAND_SNAPSHOT,
    COMMAND_PAPER,
    COMMAND_LESSON,
    COMMAND_COUNT
} Command;

typedef struct {
    Command command;
    Format format; /* FORMAT_COUNT if not given */
    const char *operand;
    Settings settings;
    Lesson lesson;
    Pool *pool;
    const char *output, *plot, *theme;
    Grid grid;
    Values sizes;
    uint64_t replications; /* 0 if not given */
    uint64_t jobs;
    uint64_t shard, shards; /* the shard counts from 0 */
    double speed;           /* NAN if not given */
    ViewId view;            /* VIEW_COUNT if not given */
    int columns, rows;
    bool wants_help, wants_version, policy_given, days_given;
    bool omniscient, per_pair;
    bool ascii, no_mouse, paused;
} Request;

typedef struct {
    const char *name;
    const char *operand; /* NULL if it takes none */
    const char *help;
    bool (*run)(Request *request, Error *error);
} CommandInfo;

extern const CommandInfo COMMANDS[COMMAND_COUNT];

/* The request is to be freed either way. */
bool Request_parse(Request *request, int count, char **arguments, Error *error);
void Request_free(Request *request);

bool Command_dashboard(Request *request, Error *error);
bool Command_run(Request *request, Error *error);
bool Command_theory(Request *request, Error *error);
bool Command_sweep(Request *request, Error *error);
bool Command_pool(Request *request, Error *error);
bool Command_snapshot(Request *request, Error *error);
bool Command_paper(Request *request, Error *error);
bool Command_lesson(Request *request, Error *error);

#endif
