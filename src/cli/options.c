#include "matchtop/cli/options.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "matchtop/base/number.h"
#include "matchtop/experiment/sweep.h"
#include "matchtop/ui/input/keymap.h"
#include "matchtop/ui/views/views.h"

enum {
    DASHBOARD = 1 << SUBCOMMAND_DASHBOARD,
    RUN = 1 << SUBCOMMAND_RUN,
    THEORY = 1 << SUBCOMMAND_THEORY,
    SWEEP = 1 << SUBCOMMAND_SWEEP,
    POOL = 1 << SUBCOMMAND_POOL,
    PAPER = 1 << SUBCOMMAND_PAPER,
    LESSON = 1 << SUBCOMMAND_LESSON,
    SNAPSHOT = 1 << SUBCOMMAND_SNAPSHOT,
    DRAWN = DASHBOARD | SNAPSHOT,
    MEASURED = RUN | SWEEP,
    SIMULATED = DRAWN | MEASURED,
    MODELLED = SIMULATED | THEORY | POOL,
    PLOTTED = MEASURED | POOL | PAPER,
    EVERY = (1 << SUBCOMMAND_COUNT) - 1,
};

static bool set_format(Request *request, const char *value, Error *error) {
    if (request->command == SUBCOMMAND_SNAPSHOT && Text_same_any_case(value, "text"))
        value = FORMAT_NAMES[FORMAT_TABLE];
    for (request->format = 0; request->format < FORMAT_COUNT; request->format++)
        if (Text_same_any_case(value, FORMAT_NAMES[request->format]))
            return true;
    return Error_input(error, "choose %s or json, not '%.40s'",
                       request->command == SUBCOMMAND_SNAPSHOT ? "text" : "table, csv", value);
}

static bool set_name(const char **name, const char *value, Error *error) {
    *name = value;
    return *value || Error_input(error, "the name is empty");
}

static bool set_output(Request *request, const char *value, Error *error) {
    return set_name(&request->output, value, error);
}
static bool set_plot(Request *request, const char *value, Error *error) {
    return set_name(&request->plot, value, error);
}
static bool set_theme(Request *request, const char *value, Error *error) {
    return set_name(&request->theme, value, error);
}
static bool set_speed(Request *request, const char *value, Error *error) {
    return Speed_parse(value, &request->speed, error);
}
static bool set_view(Request *request, const char *value, Error *error) {
    return Views_parse(&VIEWS, value, &request->view, error);
}
static bool add_axis(Request *request, const char *value, Error *error) {
    return Grid_add(&request->grid, value, error);
}
static bool set_jobs(Request *request, const char *value, Error *error) {
    return Number_parse_whole(value, 1, WORKERS_MOST, &request->jobs, error);
}
static bool set_replications(Request *request, const char *value, Error *error) {
    return Number_parse_whole(value, 1, SWEEP_MOST_RUNS, &request->replications, error);
}

static bool set_sizes(Request *request, const char *value, Error *error) {
    free(request->sizes.items);
    if (!Values_parse(value, PARAM_COUNT, &request->sizes, error))
        return false;
    for (size_t i = 0; i < request->sizes.count; i++) {
        double *size = &request->sizes.items[i];
        if (strchr(value, ':'))
            *size = round(*size);
        if (*size < 1 || *size > POOL_MOST_PAIRS || *size != round(*size))
            return Error_input(error, "a size is a whole number from 1 to %d, not %g",
                               POOL_MOST_PAIRS, *size);
    }
    return true;
}

static bool set_shard(Request *request, const char *value, Error *error) {
    Label copy = Label_of("%s", value);
    char *total = copy.text;
    const char *index = Text_split(&total, "/");
    if (!total || !Number_parse_whole(total, 1, SWEEP_MOST_RUNS, &request->shards, error) ||
        !Number_parse_whole(index, 1, request->shards, &request->shard, error))
        return Error_input(error, "give I/N with I from 1 to N, such as 2/8, not '%.40s'", value);
    request->shard--;
    return true;
}

static bool set_size(Request *request, const char *value, Error *error) {
    Label copy = Label_of("%s", value);
    char *height = copy.text;
    const char *width = Text_split(&height, "xX");
    uint64_t columns = 0;
    uint64_t rows = 0;
    if (!height || !Number_parse_whole(width, 1, CANVAS_MOST_COLUMNS, &columns, error) ||
        !Number_parse_whole(height, 1, CANVAS_MOST_ROWS, &rows, error))
        return Error_input(error, "give COLSxROWS up to %dx%d, such as 120x36, not '%.40s'",
                           CANVAS_MOST_COLUMNS, CANVAS_MOST_ROWS, value);
    request->columns = (int)columns;
    request->rows = (int)rows;
    return true;
}

const Option OPTIONS[] = {
    {"easy-rate", 'm', MODELLED, "RATE", NULL, NULL},
    {"lambda", 'l', MODELLED, "NUMBER", NULL, NULL},
    {"sojourn", 'd', MODELLED, "DAYS", NULL, NULL},
    {"eh-chance", 'p', MODELLED, "CHANCE", NULL, NULL},
    {"ee-chance", 'q', MODELLED, "CHANCE", NULL, NULL},
    {"period", 'T', MODELLED, "DAYS", NULL, NULL},
    {"arrival-rate", 0, MODELLED, "RATE",
     "all arrivals a day, in place of -m; a pool's rate (default 1)", NULL},
    {"policy", 0, SIMULATED | THEORY, "LIST",
     "greedy (default), batching, patient, several with commas, or all", NULL},
    {"ties", 0, SIMULATED | THEORY, "RULE", NULL, NULL},
    {"seed", 0, EVERY, "N", "picks the random history (default 1)", NULL},
    {"pool", 0, MODELLED | PAPER, "POOL", "real pairs: a FILE, saidman or registry", NULL},
    {"pairs", 0, SIMULATED | POOL | PAPER, "N", "size of a built-in pool (default 1364)", NULL},
    {"pool-seed", 0, SIMULATED | POOL | PAPER, "N",
     "picks the draw of a built-in pool, or of arcs from PRA", NULL},
    {"at", 0, SIMULATED, "DAY:NAME=VALUE", "a change while running; repeatable", NULL},
    {"scenario", 0, MODELLED, "FILE", "settings and changes from an INI file; options override it",
     NULL},
    {"lesson", 0, MODELLED, "NAME", "a guided lesson, built in or from a file", NULL},
    {"warmup", 0, MEASURED, "DAYS", "unmeasured start (default 10 times d)", NULL},
    {"arrivals", 0, MEASURED, "N", "length measured after the warm-up (default 1e6)", NULL},
    {"days", 0, SIMULATED, "DAYS",
     "that length in days; the dashboard pauses there, and a snapshot shows that day", NULL},
    {"omniscient", 0, MEASURED, NULL, "add each policy's loss ratio", NULL},
    {"per-pair", 0, RUN, NULL, "a row for each pair of the pool", NULL},
    {"vary", 0, SWEEP, "NAME=VALUES", "1,2,5 or FROM:TO:COUNT or FROM:TO:COUNT:log; repeatable",
     add_axis},
    {"replications", 0, SWEEP | POOL, "N", "runs at each point of a sweep, or subsets of each size",
     set_replications},
    {"jobs", 0, PLOTTED, "N", "threads (default: all cores)", set_jobs},
    {"shard", 0, SWEEP, "I/N", "only every Nth point of a sweep, from the Ith", set_shard},
    {"sizes", 0, POOL, "VALUES", "SMM and FWP over random subsets of these sizes", set_sizes},
    {"format", 0, PLOTTED | THEORY | SNAPSHOT, "FORMAT",
     "table, csv or json; for a snapshot, text or json", set_format},
    {"output", 'o', EVERY & ~DASHBOARD, "FILE", "write the results there", set_output},
    {"plot", 0, PLOTTED, "FILE", "also draw a figure: .svg, .png or .pdf", set_plot},
    {"view", 0, DRAWN, "VIEW", "live, compare, converge, market, what-if or pool", set_view},
    {"size", 0, SNAPSHOT, "COLSxROWS", "of a snapshot (default 80x24)", set_size},
    {"theme", 0, DASHBOARD, "THEME", "a theme's name or file; btop's themes work too", set_theme},
    {"ascii", 0, DRAWN, NULL, "draw without Unicode", NULL},
    {"no-mouse", 0, DASHBOARD, NULL, "leave the mouse to the terminal", NULL},
    {"speed", 0, DASHBOARD, "SPEED", "simulated days a second, or max", set_speed},
    {"paused", 0, DASHBOARD, NULL, "start paused", NULL},
    {"help", 'h', EVERY, NULL, "show this help", NULL},
    {"version", 'V', EVERY, NULL, "show the version", NULL},
    {NULL, 0, 0, NULL, NULL, NULL},
};

/* A run needs a length, but a snapshot may show the empty start. */
static bool take_day_zero(const Option *option, Request *request, const char *value) {
    double day = 1;
    Error left_to_settings;
    if (request->command != SUBCOMMAND_SNAPSHOT || !Text_same(option->name, "days") ||
        !Number_parse(value, &day, &left_to_settings) || day != 0)
        return false;
    request->settings.days = 0;
    return true;
}

bool Option_apply(const Option *option, Request *request, const char *value, Error *error) {
    if (option->set)
        return option->set(request, value, error) || Error_prefix(error, "--%s: ", option->name);
    if (take_day_zero(option, request, value))
        return true;
    if (Settings_knows(option->name))
        return Settings_set(&request->settings, option->name, value, error);
    request->omniscient |= Text_same(option->name, "omniscient");
    request->per_pair |= Text_same(option->name, "per-pair");
    request->ascii |= Text_same(option->name, "ascii");
    request->no_mouse |= Text_same(option->name, "no-mouse");
    request->paused |= Text_same(option->name, "paused");
    return true;
}

Label Option_commands(const Option *option) {
    Sentence list = {""};
    for (Subcommand command = 0; command < SUBCOMMAND_COUNT; command++)
        if (option->commands >> command & 1)
            Sentence_add(&list, "%s%s", list.text[0] ? ", " : "",
                         command == SUBCOMMAND_DASHBOARD ? "the dashboard"
                                                         : SUBCOMMANDS[command].name);
    return Label_of("%.90s", list.text);
}

static void write_entry(const char *term, const char *help, FILE *stream) {
    enum { INDENT = 28, WIDTH = 79 };
    int column = INDENT - 1;
    fprintf(stream, "  %s%*s", term, Number_max(0, column - 2 - (int)Text_length(term)), "");
    Sentence copy = Sentence_of("%s", help);
    for (char *rest = copy.text; rest;) {
        const char *word = Text_split(&rest, " ");
        if (column + 1 + (int)Text_length(word) > WIDTH)
            column = fprintf(stream, "\n%*s", INDENT - 1, "") - 1;
        fprintf(stream, " %s", word);
        column += 1 + (int)Text_length(word);
    }
    fputc('\n', stream);
}

void Options_write_help(FILE *stream) {
    const Params defaults = Params_default();
    fputs("Usage: matchtop [COMMAND] [OPTIONS]\nWatch and measure a dynamic matching market, such "
          "as a kidney exchange.\n\nCommands:\n",
          stream);
    for (const SubcommandInfo *command = SUBCOMMANDS; command < SUBCOMMANDS + SUBCOMMAND_COUNT;
         command++)
        write_entry(
            Label_of("matchtop %s %s", command->name, command->operand ? command->operand : "")
                .text,
            command->help, stream);
    fputs("\nOptions:\n", stream);
    for (const Option *option = OPTIONS; option->name; option++) {
        const Param param = Param_find(option->name);
        const Sentence help =
            option->help ? Sentence_of("%s", option->help)
                         : Sentence_of("%s (default %s)", PARAMS[param].help,
                                       Param_brief(param, Params_get(&defaults, param)).text);
        write_entry(Label_of("%.4s--%s %s",
                             option->letter ? Label_of("-%c, ", option->letter).text : "    ",
                             option->name, option->value ? option->value : "")
                        .text,
                    help.text, stream);
    }
    fputs("\nKeys in the dashboard:\n", stream);
    KeyLines lines;
    Keymap_list(&VIEWS, &lines);
    for (const KeyLine *line = lines.items; line < lines.items + lines.count; line++)
        write_entry(line->keys.text, line->help.text, stream);
    fputs("\nExit status: 0 done, 1 failed, 2 bad usage or input.\nSee matchtop(1), matchtop(5) "
          "and matchtop-model(7).\n",
          stream);
}
