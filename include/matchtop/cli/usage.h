/* What --help prints. */
#ifndef MATCHTOP_CLI_USAGE_H
#define MATCHTOP_CLI_USAGE_H

#include <stdio.h>

#include "matchtop/cli/request.h"

/* The subcommands and some examples, on one screen. */
void Usage_write_overview(FILE *stream);
/* Only what this one takes. */
void Usage_write_subcommand(Subcommand command, FILE *stream);

#endif
