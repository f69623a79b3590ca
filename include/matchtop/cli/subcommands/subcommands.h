/* The table of subcommands, and what each does. */
#ifndef MATCHTOP_CLI_SUBCOMMANDS_SUBCOMMANDS_H
#define MATCHTOP_CLI_SUBCOMMANDS_SUBCOMMANDS_H

#include "matchtop/cli/completion/choices.h"
#include "matchtop/cli/request.h"

typedef struct {
    const char *words; /* after "matchtop" */
    bool featured;     /* in the short help too */
} Example;

typedef struct {
    const char *name;
    const char *operand; /* NULL if it takes none */
    const char *help;
    bool (*run)(Request *request, Error *error);
    Example examples[2];
    Choices operands;
} SubcommandInfo;

extern const SubcommandInfo SUBCOMMANDS[SUBCOMMAND_COUNT];

bool Subcommand_dashboard(Request *request, Error *error);
bool Subcommand_run(Request *request, Error *error);
bool Subcommand_theory(Request *request, Error *error);
bool Subcommand_sweep(Request *request, Error *error);
bool Subcommand_pool(Request *request, Error *error);
bool Subcommand_snapshot(Request *request, Error *error);
bool Subcommand_paper(Request *request, Error *error);
bool Subcommand_lesson(Request *request, Error *error);

#endif
