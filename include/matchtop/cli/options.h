/* The one table of options, for parsing and for --help. */
#ifndef MATCHTOP_CLI_OPTIONS_H
#define MATCHTOP_CLI_OPTIONS_H

#include <stdio.h>

#include "matchtop/cli/request.h"

typedef struct Option Option;

struct Option {
    const char *name;
    char letter;
    unsigned commands; /* a bit for each Command that takes it */
    const char *value; /* its placeholder, or NULL for a flag */
    const char *help;  /* NULL for a parameter, whose table has it */
    /* NULL for a setting, or one that the parser acts on itself. */
    bool (*set)(Request *request, const char *value, Error *error);
};

/* Ends in one without a name. */
extern const Option OPTIONS[];

bool Option_apply(const Option *option, Request *request, const char *value, Error *error);
/* The commands that take it, in words. */
Label Option_commands(const Option *option);
void Options_write_help(FILE *stream);

#endif
