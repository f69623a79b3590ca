#include <gsl/gsl_errno.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>

#include "matchtop/base/descriptor.h"
#include "matchtop/base/interrupt.h"
#include "matchtop/cli/character_set.h"
#include "matchtop/cli/completion/completion.h"
#include "matchtop/cli/deliver.h"
#include "matchtop/cli/subcommands/subcommands.h"
#include "matchtop/cli/usage.h"

static bool serve(Request *request, Error *error) {
    if (!request->wants_help && !request->wants_version)
        return SUBCOMMANDS[request->command].run(request, error);
    Output output;
    Output_open(&output);
    if (request->wants_help && request->command_given)
        Usage_write_subcommand(request->command, output.stream);
    else if (request->wants_help)
        Usage_write_overview(output.stream);
    else
        fputs("matchtop " PACKAGE_VERSION "\n", output.stream);
    return Deliver_text(&output, NULL, error);
}

static bool complete(int count, char **arguments, Error *error) {
    Output output;
    Output_open(&output);
    Completion_write(arguments + 2, count - 2, output.stream);
    return Deliver_text(&output, NULL, error);
}

static bool obey(int count, char **arguments, Error *error) {
    if (count > 1 && Text_same(arguments[1], COMPLETION_QUESTION))
        return complete(count, arguments, error);
    Request request;
    const bool done = Request_parse(&request, count, arguments, error) && serve(&request, error);
    Request_free(&request);
    return done;
}

int main(int count, char **arguments) {
    Descriptor_hold_standard();
    CharacterSet_choose();
    gsl_set_error_handler_off();
    /* These become errors of write, which are handled. */
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
    Error error = {STATUS_FAILED, ""};
    const bool done = obey(count, arguments, &error);
    if (!done)
        Descriptor_tell("%s", error.text);
    Interrupt_finish();
    return (int)(done ? STATUS_DONE : error.status);
}
