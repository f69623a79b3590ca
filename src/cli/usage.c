#include "matchtop/cli/usage.h"

#include <string.h>

#include "matchtop/base/letters.h"
#include "matchtop/base/memory.h"
#include "matchtop/base/number.h"
#include "matchtop/cli/options.h"
#include "matchtop/cli/subcommands/subcommands.h"
#include "matchtop/ui/input/keymap.h"
#include "matchtop/ui/views/views.h"

enum { SHORT_INDENT = 18, OPTION_INDENT = 28 };

static void write_entry(const char *term, const char *help, int indent, FILE *stream) {
    enum { WIDTH = 79 };
    int column = indent - 1;
    fprintf(stream, "  %s%*s", term, Number_max(0, column - 2 - (int)Text_length(term)), "");
    Sentence copy = Sentence_of("%s", help);
    for (char *rest = copy.text; rest;) {
        const char *word = Text_split(&rest, " ");
        if (column + 1 + (int)Text_length(word) > WIDTH)
            column = fprintf(stream, "\n%*s", indent - 1, "") - 1;
        fprintf(stream, " %s", word);
        column += 1 + (int)Text_length(word);
    }
    fputc('\n', stream);
}

static Label with_operand(const SubcommandInfo *info) {
    return info->operand ? Label_of("%s %s", info->name, info->operand)
                         : Label_of("%s", info->name);
}

static void write_examples(const SubcommandInfo *info, bool only_featured, FILE *stream) {
    for (size_t i = 0; i < COUNT_OF(info->examples) && info->examples[i].words; i++)
        if (info->examples[i].featured || !only_featured)
            fprintf(stream, "  matchtop %s\n", info->examples[i].words);
}

void Usage_write_overview(FILE *stream) {
    fputs("Usage: matchtop [COMMAND] [OPTIONS]\n"
          "Watch and measure a dynamic matching market, such as a kidney exchange.\n\n",
          stream);
    for (const SubcommandInfo *info = SUBCOMMANDS; info < SUBCOMMANDS + SUBCOMMAND_COUNT; info++)
        write_entry(with_operand(info).text, info->help, SHORT_INDENT, stream);
    fputs("\nExamples:\n", stream);
    for (const SubcommandInfo *info = SUBCOMMANDS; info < SUBCOMMANDS + SUBCOMMAND_COUNT; info++)
        write_examples(info, true, stream);
    fputs("\nmatchtop COMMAND --help lists its options; matchtop dashboard --help, the keys.\n"
          "Exit status: 0 done, 1 failed, 2 bad usage or input. More in man matchtop.\n",
          stream);
}

static void write_options(Subcommand command, FILE *stream) {
    bool names_parameters = false;
    fputs("\nOptions:\n", stream);
    for (const Option *option = OPTIONS; option->name; option++) {
        const OptionUse *use = Option_use(option, command);
        if (!use)
            continue;
        const Label term = Label_of(
            "%.4s--%s %s", option->letter ? Label_of("-%c, ", option->letter).text : "    ",
            option->name, option->value ? option->value : "");
        write_entry(term.text, Option_help(option, use).text, OPTION_INDENT, stream);
        names_parameters |= strstr(term.text, "NAME=VALUE") != NULL;
    }
    if (!names_parameters)
        return;
    fputs("\nNAME before = is one of", stream);
    for (Param param = 0; param < PARAM_COUNT; param++)
        fprintf(stream, "%s%c%s", param ? "," : "", param == PARAM_FIRST_RULE ? '\n' : ' ',
                PARAMS[param].name);
    fputs(".\n", stream);
}

static void write_keys(FILE *stream) {
    KeyLines lines;
    Keymap_list(&VIEWS, &lines);
    fputs("\nKeys:\n", stream);
    for (const KeyLine *line = lines.items; line < lines.items + lines.count; line++)
        write_entry(line->keys.text, line->help.text, SHORT_INDENT, stream);
}

void Usage_write_subcommand(Subcommand command, FILE *stream) {
    const SubcommandInfo *info = &SUBCOMMANDS[command];
    const bool dashboard = command == SUBCOMMAND_DASHBOARD;
    fprintf(stream, "Usage: matchtop %s [OPTIONS]\n%c%s.\n",
            (dashboard ? Label_of("[%s]", info->name) : with_operand(info)).text,
            Letter_upper(info->help[0]), info->help + 1);
    write_options(command, stream);
    if (dashboard)
        write_keys(stream);
    fputs("\nExamples:\n", stream);
    write_examples(info, false, stream);
}
