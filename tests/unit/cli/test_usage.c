/* A subcommand's help against what the parser lets it take. */
#include <getopt.h>
#include <string.h>

#include "matchtop/cli/options.h"
#include "matchtop/cli/subcommands/subcommands.h"
#include "matchtop/cli/usage.h"
#include "matchtop/io/output.h"
#include "unit.h"

/* An option that never applies comes last, so that the parser stops before it acts on any. */
static bool takes(Subcommand command, const Option *option) {
    Label words[] = {{"matchtop"},
                     Label_of("%s", SUBCOMMANDS[command].name),
                     Label_of("--%s%s", option->name, option->value ? "=1" : ""),
                     Label_of("%s", command == SUBCOMMAND_RUN ? "--shard=1/1" : "--per-pair")};
    char *arguments[] = {words[0].text, words[1].text, words[2].text, words[3].text, NULL};
    Request request;
    Error error;
    optind = 1;
    const bool only_help = Request_parse(&request, COUNT_OF(words), arguments, &error);
    Request_free(&request);
    assert_true(only_help || strstr(error.text, "does not apply"));
    return only_help || !Text_starts(error.text, Label_of("--%s ", option->name).text);
}

TEST(a_subcommand_lists_all_that_it_takes_and_nothing_else) {
    for (Subcommand command = 0; command < SUBCOMMAND_COUNT; command++) {
        Output help;
        Output_open(&help);
        Usage_write_subcommand(command, help.stream);
        fflush(help.stream);
        *strstr(help.bytes, "Examples:") = '\0';
        for (const Option *option = OPTIONS; option->name; option++) {
            const bool listed = strstr(help.bytes, Label_of(" --%s ", option->name).text) != NULL;
            const bool refused_later =
                command == SUBCOMMAND_THEORY && Text_same(option->name, "pool");
            if (listed != (takes(command, option) && !refused_later))
                fail_msg("%s --%s", SUBCOMMANDS[command].name, option->name);
        }
        Output_discard(&help);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_subcommand_lists_all_that_it_takes_and_nothing_else),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
