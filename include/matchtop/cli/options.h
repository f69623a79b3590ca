/* The one table of options, for parsing, --help and completion. */
#ifndef MATCHTOP_CLI_OPTIONS_H
#define MATCHTOP_CLI_OPTIONS_H

#include "matchtop/cli/completion/choices.h"
#include "matchtop/cli/request.h"

/* What an option means to some subcommands. */
typedef struct {
    unsigned commands; /* a bit for each Subcommand */
    const char *help;  /* NULL if the table of parameters, or the list of views, has it */
} OptionUse;

typedef struct {
    const char *name;
    char letter;
    unsigned refused_by; /* those that turn it down themselves, with a reason of their own */
    const char *value;   /* its placeholder, in brackets if it may be left out; NULL for a flag */
    Choices choices;     /* what a shell offers for it, besides a parameter's words and a FILE */
    OptionUse uses[3];
    /* NULL for a setting, or one that the parser acts on itself. */
    bool (*set)(Request *request, const char *value, Error *error);
} Option;

/* Ends in one without a name. */
extern const Option OPTIONS[];

bool Option_apply(const Option *option, Request *request, const char *value, Error *error);
/* NULL if the subcommand does not take it. */
const OptionUse *Option_use(const Option *option, Subcommand command);
Sentence Option_help(const Option *option, const OptionUse *use);
bool Option_has_optional_value(const Option *option);
/* The commands that take it, in words. */
Label Option_commands(const Option *option);

#endif
