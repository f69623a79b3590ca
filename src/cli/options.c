#include "matchtop/cli/options.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "matchtop/base/memory.h"
#include "matchtop/base/number.h"
#include "matchtop/chart/canvas.h"
#include "matchtop/chart/easel.h"
#include "matchtop/cli/subcommands/subcommands.h"
#include "matchtop/experiment/sweep.h"
#include "matchtop/model/packing/packing.h"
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
    RULED = SIMULATED | THEORY,
    MODELLED = RULED | POOL,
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

static bool set_handout(Request *request, const char *value, Error *error) {
    request->handout = value;
    return Text_ends_any_case(value, ".pdf") ||
           Error_input(error, "the name must end in .pdf, not '%.200s'", value);
}

static bool set_explain(Request *request, const char *value, Error *error) {
    (void)error;
    request->explain = true;
    request->explained_ids = value;
    return true;
}

static bool set_theme(Request *request, const char *value, Error *error) {
    return set_name(&request->theme, value, error);
}

static bool set_charts(Request *request, const char *value, Error *error) {
    if (!Drawing_parse(value, &request->charts, error))
        return false;
    if (request->charts != DRAWING_PIXELS)
        return true;
    if (request->command == SUBCOMMAND_SNAPSHOT)
        return Error_input(error, "a snapshot is text, so choose braille or blocks");
    return Easel_is_built_in() ||
           Error_input(error, "this matchtop was built without cairo, so it draws no pixels");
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

/* A static pool allows longer chains than a market that runs. */
static bool set_static_chains(Request *request, const char *value, Error *error) {
    uint64_t chains = 0;
    if (!Number_parse_whole(value, 0, LONGEST_CHAIN, &chains, error))
        return Error_prefix(error, "chains: ");
    Settings_set_value(&request->settings, PARAM_CHAINS, (double)chains);
    return true;
}

static const char NOT_FOR_STATIC[] = "has no effect on a static pool";

const Option OPTIONS[] = {
    {"easy-rate", 'm', .value = "RATE", .uses = {{MODELLED & ~POOL, NULL}, {POOL, NOT_FOR_STATIC}}},
    {"lambda", 'l', .value = "NUMBER", .uses = {{MODELLED, NULL}}},
    {"sojourn", 'd', .value = "DAYS", .uses = {{MODELLED & ~POOL, NULL}, {POOL, NOT_FOR_STATIC}}},
    {"eh-chance", 'p', .value = "CHANCE", .uses = {{MODELLED, NULL}}},
    {"ee-chance", 'q', .value = "CHANCE", .uses = {{MODELLED, NULL}}},
    {"period", 'T', .value = "DAYS", .uses = {{MODELLED & ~POOL, NULL}, {POOL, NOT_FOR_STATIC}}},
    {"arrival-rate", 0, .value = "RATE",
     .uses = {{SIMULATED, "all arrivals a day, in place of -m; a pool's rate (default 1)"},
              {THEORY, "all arrivals a day, in place of -m"},
              {POOL, NOT_FOR_STATIC}}},
    {"policy", 0, .value = "LIST", .choices = CHOICES_POLICIES,
     .uses = {{MEASURED, "greedy (default), batching, patient, several with commas, or all"},
              {DRAWN, "greedy (default), batching or patient; several, or all, open Compare"},
              {THEORY, "greedy, batching, patient, several with commas, or all (default)"}}},
    {"versus", 0, .value = "NAME=VALUE,...", .choices = CHOICES_VARIANT,
     .uses = {{SIMULATED | LESSON,
               "a variant beside the base, such as policy=batching,T=7; up to six"}}},
    {"ties", 0, .value = "RULE",
     .uses = {{SIMULATED, NULL},
              {THEORY, "random or longest; the values hold under both, unless stay-cv is set"}}},
    {"cycles", 0, .value = "N", .uses = {{MODELLED, NULL}}},
    {"altruist-rate", 0, .value = "RATE", .uses = {{RULED, NULL}}},
    {"chains", 0, .value = "N",
     .uses =
         {{RULED, NULL},
          {POOL,
           "most pairs in a chain from the pool's own altruists, up to 8 (default: no chains)"}}},
    {"chain-end", 0, .value = "END", .uses = {{RULED, NULL}}},
    {"failure", 0, .value = "CHANCE", .uses = {{RULED, NULL}}},
    {"delay", 0, .value = "DAYS", .uses = {{RULED, NULL}}},
    {"stay-cv", 0, .value = "NUMBER", .uses = {{RULED, NULL}}},
    {"notice", 0, .value = "CHANCE", .uses = {{RULED, NULL}}},
    {"seed", 0, .value = "N",
     .uses = {{EVERY & ~THEORY, "picks the random history (default 1)"},
              {THEORY, "has no effect, since nothing here is random"}}},
    {"pool", 0, .value = "POOL", .choices = CHOICES_POOLS,
     .uses = {{SIMULATED | POOL | PAPER,
               "patient-donor pairs: a FILE, or the synthetic saidman, registry or uk"}},
     .refused_by = THEORY},
    {"column", 0, .value = "NAME=HEADING", .choices = CHOICES_COLUMNS,
     .uses = {{SIMULATED | POOL | PAPER,
               "which column of a sheet is patient_blood, pra and so on; repeatable"}}},
    {"sheet", 0, .value = "NAME",
     .uses = {{SIMULATED | POOL | PAPER,
               "which sheet of a workbook (default: the first that holds a pool)"}}},
    {"pairs", 0, .value = "N",
     .uses = {{SIMULATED | PAPER, "size of a built-in pool (default 1364)"},
              {POOL, "size of a built-in or two-type pool (default 1364)"}}},
    {"pool-seed", 0, .value = "N",
     .uses = {{SIMULATED | POOL | PAPER,
               "picks the draw of a built-in pool, or of arcs from PRA"}}},
    {"at", 0, .value = "DAY:NAME=VALUE", .choices = CHOICES_CHANGE,
     .uses = {{SIMULATED, "a change while running, such as 3600:policy=patient; repeatable"}}},
    {"scenario", 0, .value = "FILE", .choices = CHOICES_SCENARIOS,
     .uses = {{SIMULATED, "settings and changes from an INI file, or the example uk-quarterly or "
                          "weekly-failures; options override it"},
              {THEORY | POOL, "the settings of an INI file, without its changes"}}},
    {"lesson", 0, .value = "NAME", .choices = CHOICES_LESSONS,
     .uses = {{DRAWN, "a guided lesson, built in or from a file"},
              {MODELLED & ~DRAWN, "a lesson's settings, without its steps"}}},
    {"warmup", 0, .value = "DAYS", .uses = {{MEASURED, "unmeasured start (default 10 times d)"}}},
    {"arrivals", 0, .value = "N",
     .uses = {{MEASURED, "length measured after the warm-up (default 1e6)"}}},
    {"days", 0, .value = "DAYS",
     .uses = {{MEASURED, "that length in days"},
              {DASHBOARD, "pause on that day"},
              {SNAPSHOT, "the day to show (default 20 times d)"}}},
    {"omniscient", 0, .uses = {{MEASURED, "add each policy's loss ratio"}}},
    {"per-pair", 0, .uses = {{RUN, "a row for each pair of the pool"}}},
    {"vary", 0, .value = "NAME=VALUES", .choices = CHOICES_AXIS,
     .uses = {{SWEEP, "1,2,5 or FROM:TO:COUNT or FROM:TO:COUNT:log; repeatable"}}, .set = add_axis},
    {"replications", 0, .value = "N",
     .uses = {{SWEEP, "runs at each point (default 1)"},
              {POOL, "subsets of each size (default: 5 to 500, more for smaller ones)"}},
     .set = set_replications},
    {"jobs", 0, .value = "N",
     .uses = {{PLOTTED & ~RUN, "threads (default: all cores)"},
              {RUN, "has no effect, since one run takes one thread"}},
     .set = set_jobs},
    {"shard", 0, .value = "I/N", .uses = {{SWEEP, "only every Nth point, from the Ith"}},
     .set = set_shard},
    {"sizes", 0, .value = "VALUES",
     .uses = {{POOL, "for random subsets of these sizes: the share in a maximum matching (SMM), "
                     "and with no partner (FWP)"}},
     .set = set_sizes},
    {"explain", 0, .value = "[ID,ID]",
     .uses = {{POOL, "how the file was understood; or why those two can or cannot swap"}},
     .set = set_explain},
    {"format", 0, .value = "FORMAT", .choices = CHOICES_FORMATS,
     .uses = {{PLOTTED | THEORY, "table, csv or json"}, {SNAPSHOT, "text, or json for the claims"}},
     .set = set_format},
    {"output", 'o', .value = "FILE", .uses = {{EVERY & ~DASHBOARD, "write the results there"}},
     .set = set_output},
    {"plot", 0, .value = "FILE", .uses = {{PLOTTED, "also draw a figure: .svg, .png or .pdf"}},
     .set = set_plot},
    {"handout", 0, .value = "FILE",
     .uses = {{LESSON, "also write a .pdf with a page for each step"}}, .set = set_handout},
    {"view", 0, .value = "VIEW", .choices = CHOICES_VIEWS, .uses = {{DRAWN, NULL}},
     .set = set_view},
    {"size", 0, .value = "COLSxROWS", .uses = {{SNAPSHOT, "of the frame (default 80x24)"}},
     .set = set_size},
    {"theme", 0, .value = "THEME", .choices = CHOICES_THEMES,
     .uses = {{DASHBOARD, "a theme's name or file; btop's themes work too"}}, .set = set_theme},
    {"charts", 0, .value = "WAY", .choices = CHOICES_CHARTS,
     .uses = {{DASHBOARD, "auto (pixels if the terminal shows them), pixels, braille or blocks"},
              {SNAPSHOT, "braille (default) or blocks"}},
     .set = set_charts},
    {"ascii", 0, .uses = {{DRAWN, "draw without Unicode, if frames break"}}},
    {"no-mouse", 0, .uses = {{DASHBOARD, "leave the mouse to the terminal"}}},
    {"speed", 0, .value = "SPEED", .choices = CHOICES_SPEEDS,
     .uses = {{DASHBOARD, "simulated days a second, or max"}}, .set = set_speed},
    {"paused", 0, .uses = {{DASHBOARD, "start paused"}}},
    {"help", 'h', .uses = {{EVERY, "show this help"}}},
    {"version", 'V', .uses = {{EVERY, "show the version"}}},
    {.name = NULL},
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
    if (request->command == SUBCOMMAND_POOL && Text_same(option->name, "chains"))
        return set_static_chains(request, value, error);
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

const OptionUse *Option_use(const Option *option, Subcommand command) {
    for (size_t i = 0; i < COUNT_OF(option->uses); i++)
        if (option->uses[i].commands >> command & 1)
            return &option->uses[i];
    return NULL;
}

Sentence Option_help(const Option *option, const OptionUse *use) {
    const Params defaults = Params_default();
    const Param param = Param_find(option->name);
    if (use->help)
        return Sentence_of("%s", use->help);
    if (param == PARAM_COUNT)
        return Views_words(&VIEWS);
    return Sentence_of("%s (default %s)", PARAMS[param].help,
                       Param_brief(param, Params_get(&defaults, param)).text);
}

bool Option_has_optional_value(const Option *option) {
    return option->value && *option->value == '[';
}

Label Option_commands(const Option *option) {
    Sentence list = {""};
    for (Subcommand command = 0; command < SUBCOMMAND_COUNT; command++)
        if (Option_use(option, command))
            Sentence_add(&list, "%s%s", list.text[0] ? ", " : "",
                         command == SUBCOMMAND_DASHBOARD ? "the dashboard"
                                                         : SUBCOMMANDS[command].name);
    return Label_of("%.90s", list.text);
}
