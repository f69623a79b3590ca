#include "matchtop/cli/completion/completion.h"

#include <string.h>

#include "matchtop/cli/options.h"
#include "matchtop/cli/subcommands/subcommands.h"

/* What the finished words have said. */
typedef struct {
    Subcommand command;
    bool has_command, has_operand, options_ended;
    const Option *awaiting; /* its value; may be NULL */
} Context;

/* Of "--name", "--name=value" or "-n". NULL if there is none. */
static const Option *option_in(const char *word) {
    const Label name = Label_of("%.*s", (int)strcspn(word, "="), word);
    for (const Option *option = OPTIONS; option->name; option++)
        if (Text_same(name.text, Label_of("--%s", option->name).text) ||
            (option->letter && Text_same(word, Label_of("-%c", option->letter).text)))
            return option;
    return NULL;
}

static bool is_value(const Context *context, const char *word) {
    return context->awaiting && !(Option_has_optional_value(context->awaiting) && *word == '-');
}

static void take_word(Context *context, const char *word) {
    const bool was_value = is_value(context, word);
    context->awaiting = NULL;
    if (was_value)
        return;
    if (*word == '-' && !context->options_ended) {
        const Option *option = option_in(word);
        context->options_ended = Text_same(word, "--");
        if (option && option->value && !strchr(word, '='))
            context->awaiting = option;
        return;
    }
    context->has_operand = context->has_command;
    for (Subcommand command = 0; !context->has_command && command < SUBCOMMAND_COUNT; command++)
        if (Text_same(word, SUBCOMMANDS[command].name))
            context->command = command;
    context->has_command = true;
}

static void tell_files(bool files, FILE *stream) {
    fputs(files ? "files\n" : "no files\n", stream);
}

static void offer_value(const Option *option, const Typing *typing) {
    tell_files(Choices_include_files(option->choices) || Text_same(option->value, "FILE"),
               typing->stream);
    if (option->choices == CHOICES_NONE)
        Choices_offer_words(Param_find(option->name), typing);
    Choices_offer(option->choices, *typing);
}

static void offer_options(const Typing *typing) {
    tell_files(false, typing->stream);
    for (const Option *option = OPTIONS; option->name; option++) {
        const OptionUse *use = Option_use(option, typing->command);
        if (use && option->letter && !Text_same(typing->word, "-"))
            Typing_offer(typing, Label_of("-%c", option->letter).text,
                         Option_help(option, use).text);
        if (use)
            Typing_offer(typing, Label_of("--%s", option->name).text,
                         Option_help(option, use).text);
    }
}

static void offer_commands(const Typing *typing) {
    tell_files(false, typing->stream);
    for (const SubcommandInfo *info = SUBCOMMANDS; info < SUBCOMMANDS + SUBCOMMAND_COUNT; info++)
        Typing_offer(typing, info->name, info->help);
}

void Completion_write(char *const *words, int count, FILE *stream) {
    Context context = {.command = SUBCOMMAND_DASHBOARD};
    for (int i = 0; i + 1 < count; i++)
        take_word(&context, words[i]);
    const char *word = count > 0 ? words[count - 1] : "";
    Typing typing = {context.command, word, word, stream};
    const Option *joined = strchr(word, '=') ? option_in(word) : NULL;
    const Choices operands =
        context.has_operand ? CHOICES_NONE : SUBCOMMANDS[context.command].operands;
    if (is_value(&context, word)) {
        offer_value(context.awaiting, &typing);
    } else if (joined && joined->value) {
        typing.rest = strchr(word, '=') + 1;
        offer_value(joined, &typing);
    } else if (*word != '-' && !context.has_command) {
        offer_commands(&typing);
    } else if (*word != '-' && operands != CHOICES_NONE) {
        tell_files(Choices_include_files(operands), stream);
        Choices_offer(operands, typing);
    } else {
        offer_options(&typing);
    }
}
