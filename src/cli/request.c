#include "matchtop/cli/request.h"

#include <getopt.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "matchtop/base/descriptor.h"
#include "matchtop/base/memory.h"
#include "matchtop/base/workers.h"
#include "matchtop/chart/image.h"
#include "matchtop/cli/options.h"
#include "matchtop/cli/subcommands/subcommands.h"
#include "matchtop/formats/pool/pool_file.h"
#include "matchtop/formats/scenario_file.h"
#include "matchtop/io/embedded.h"
#include "matchtop/io/output.h"
#include "matchtop/io/target.h"
#include "matchtop/ui/draw/screen.h"
#include "matchtop/ui/input/lessons.h"
#include "matchtop/ui/views/views.h"

typedef struct {
    const Option *option;
    const char *value;
} Given;

typedef struct {
    Given *items;
    size_t count;
} GivenList;

enum { FIRST_OPTION_CODE = 256, MOST_OPTIONS = 64, OPERAND_CODE = 1 };

static bool unknown_option(const Request *request, const char *word, Error *error) {
    Label name = Label_of("%s", word + strspn(word, "-"));
    name.text[strcspn(name.text, "=")] = '\0';
    Nearest nearest = {.typed = name.text};
    for (const Option *option = OPTIONS; option->name; option++)
        Nearest_offer(&nearest, option->name);
    if (nearest.distance == 0 && Text_starts(word, "--") && strchr(word, '='))
        return Error_input(error, "--%s takes no value", nearest.best);
    if (strlen(name.text) < 2)
        return Error_input(error, "unknown option '%.60s'; see matchtop %s --help", word,
                           SUBCOMMANDS[request->command].name);
    return Error_input(error, "unknown option '%.60s'; the nearest is --%s", word, nearest.best);
}

static bool take_operand(Request *request, const char *word, Error *error) {
    if (request->command_given) {
        if (!SUBCOMMANDS[request->command].operand || request->operand)
            return Error_input(error, "unexpected argument '%.60s'; see matchtop %s --help", word,
                               SUBCOMMANDS[request->command].name);
        request->operand = word;
        return true;
    }
    request->command_given = true;
    for (request->command = 0; request->command < SUBCOMMAND_COUNT; request->command++)
        if (Text_same(word, SUBCOMMANDS[request->command].name))
            return true;
    return Error_input(
        error,
        "unknown command '%.60s'; choose run, theory, sweep, pool, snapshot, paper or lesson, "
        "or none for the dashboard; see matchtop --help",
        word);
}

static const Option *option_for(int code) {
    if (code >= FIRST_OPTION_CODE)
        return &OPTIONS[code - FIRST_OPTION_CODE];
    for (const Option *option = OPTIONS; option->name; option++)
        if (option->letter == code)
            return option;
    return NULL;
}

/* getopt takes an optional value only after =. */
static const char *take_optional_value(const Request *request, int count, char **arguments) {
    const bool follows = !optarg && optind < count && *arguments[optind] != '-' &&
                         (request->command_given || strchr(arguments[optind], ','));
    return follows ? arguments[optind++] : optarg;
}

static bool scan(Request *request, int count, char **arguments, GivenList *given, Error *error) {
    struct option long_options[MOST_OPTIONS] = {{0}};
    Sentence letters = {"-:"};
    for (int i = 0; OPTIONS[i].name; i++) {
        long_options[i] =
            (struct option){OPTIONS[i].name,
                            !OPTIONS[i].value                        ? no_argument
                            : Option_has_optional_value(&OPTIONS[i]) ? optional_argument
                                                                     : required_argument,
                            NULL, FIRST_OPTION_CODE + i};
        if (OPTIONS[i].letter)
            Sentence_add(&letters, "%c%s", OPTIONS[i].letter, OPTIONS[i].value ? ":" : "");
    }
    while (optind < count) {
        const char *word = arguments[optind];
        const int code = getopt_long(count, arguments, letters.text, long_options, NULL);
        if (code == -1)
            break;
        if (code == ':')
            return Error_input(error, "%.60s needs a value: %s", word, option_for(optopt)->value);
        if (code == OPERAND_CODE) {
            if (!take_operand(request, optarg, error))
                return false;
            continue;
        }
        const Option *option = option_for(code);
        /* An abbreviation that works today would break when an option is added. */
        if (!option || (code >= FIRST_OPTION_CODE && !Text_starts(word + 2, option->name)))
            return unknown_option(request, word, error);
        given->items = Memory_resize(given->items, given->count + 1, sizeof(Given));
        given->items[given->count++] =
            (Given){option, Option_has_optional_value(option)
                                ? take_optional_value(request, count, arguments)
                                : optarg};
    }
    for (; optind < count; optind++)
        if (!take_operand(request, arguments[optind], error))
            return false;
    return true;
}

static const Given *find_given(const GivenList *given, const char *name) {
    for (size_t i = given->count; i-- > 0;)
        if (Text_same(given->items[i].option->name, name))
            return &given->items[i];
    return NULL;
}

static bool check_combination(const Request *request, const GivenList *given, Error *error) {
    static const char *const RIVALS[][2] = {{"easy-rate", "arrival-rate"},
                                            {"arrivals", "days"},
                                            {"scenario", "lesson"},
                                            {"explain", "sizes"},
                                            {"explain", "plot"}};
    for (size_t i = 0; i < COUNT_OF(RIVALS); i++)
        if (find_given(given, RIVALS[i][0]) && find_given(given, RIVALS[i][1]))
            return Error_input(error, "give --%s or --%s, not both", RIVALS[i][0], RIVALS[i][1]);
    for (size_t i = 0; i < given->count; i++) {
        const Option *option = given->items[i].option;
        if (!Option_use(option, request->command) && !(option->refused_by >> request->command & 1))
            return Error_input(error, "--%s does not apply here; it is for: %s", option->name,
                               Option_commands(option).text);
    }
    return true;
}

static const char *image_of(const Request *request) {
    return request->plot ? request->plot : request->handout;
}

static bool check_files(const Request *request, Error *error) {
    ImageFormat format = IMAGE_SVG;
    const char *image = image_of(request);
    if (request->output && Target_would_replace(request->output, image))
        return Error_input(error, "-o and --%s name the same file",
                           request->plot ? "plot" : "handout");
    return (request->command == SUBCOMMAND_DASHBOARD ||
            Output_check_text(request->output, error)) &&
           (!image || (Image_format_for(image, &format, error) && Output_check(image, error)));
}

/* `input` may be NULL. */
static bool check_spared(const Request *request, const char *input, Error *error) {
    return !(Target_would_replace(request->output, input) ||
             Target_would_replace(image_of(request), input)) ||
           Error_input(error,
                       "%.400s is being read, so it cannot take the output; give another name",
                       input);
}

static bool open_pool(Request *request, Error *error) {
    if (!(request->explain
              ? PoolFile_explain(&request->settings, &request->pool, &request->explanation, error)
              : PoolFile_open(&request->settings, &request->pool, error)))
        return false;
    const Pool *pool = request->pool;
    return !pool || pool->synthetic ||
           (check_spared(request, request->settings.pool_name, error) &&
            check_spared(request, pool->second_file, error));
}

/* --policy and --vary take lists with commas, so 7,90 may be meant as one too. */
static void tell_decimal_comma(const Given *given) {
    const Param param = Param_find(given->option->name);
    const char *comma =
        param == PARAM_COUNT || PARAMS[param].words ? NULL : strchr(given->value, ',');
    if (!comma || strtod(given->value, NULL) < 1)
        return;
    const int whole = (int)(comma - given->value);
    Descriptor_tell(
        "%s=%s is read as the one number %.*s.%s; to compare several, use --versus or sweep --vary",
        PARAMS[param].name, given->value, whole, given->value, comma + 1);
}

/* The scenario comes first, so that options override it. */
static bool apply(Request *request, const GivenList *given, Error *error) {
    const Given *scenario = find_given(given, "scenario");
    const Given *lesson = find_given(given, "lesson");
    const char *lesson_name = request->command == SUBCOMMAND_LESSON ? request->operand
                              : lesson                              ? lesson->value
                                                                    : NULL;
    if (scenario && !ScenarioFile_read(scenario->value, Lessons_stage(&VIEWS), &request->settings,
                                       &request->lesson, error))
        return false;
    if (lesson_name && !ScenarioFile_read_lesson(lesson_name, Lessons_stage(&VIEWS),
                                                 &request->settings, &request->lesson, error))
        return false;
    if (find_given(given, "pool") || find_given(given, "column"))
        request->settings.sheet_choice.columns.text[0] = '\0';
    if (find_given(given, "pool"))
        request->settings.sheet_choice.sheet.text[0] = '\0';
    if (find_given(given, "versus"))
        request->settings.versus = (Variants){.count = 0};
    for (size_t i = 0; i < given->count; i++) {
        if (!Option_apply(given->items[i].option, request, given->items[i].value, error))
            return false;
        tell_decimal_comma(&given->items[i]);
    }
    request->policy_given = find_given(given, "policy") != NULL;
    request->days_given = find_given(given, "days") != NULL;
    const bool draws_pool = request->settings.pool_name || request->command == SUBCOMMAND_POOL ||
                            request->command == SUBCOMMAND_PAPER;
    if (!draws_pool && (find_given(given, "pairs") || find_given(given, "pool-seed")))
        return Error_input(error, "--pairs and --pool-seed need a --pool");
    const char *script = scenario ? scenario->value
                         : lesson_name && !Embedded_find(EMBEDDED_LESSONS, lesson_name)
                             ? lesson_name
                             : NULL;
    return check_files(request, error) && check_spared(request, script, error) &&
           open_pool(request, error);
}

bool Request_parse(Request *request, int count, char **arguments, Error *error) {
    *request = (Request){.format = FORMAT_COUNT,
                         .jobs = Workers_cores(),
                         .shards = 1,
                         .speed = NAN,
                         .charts = DRAWING_COUNT,
                         .columns = SCREEN_LEAST_WIDTH,
                         .rows = SCREEN_LEAST_HEIGHT};
    Settings_init(&request->settings);
    GivenList given = {NULL, 0};
    bool valid = scan(request, count, arguments, &given, error);
    request->wants_help = find_given(&given, "help") != NULL;
    request->wants_version = find_given(&given, "version") != NULL;
    if (valid && !request->wants_help && !request->wants_version)
        valid = check_combination(request, &given, error) && apply(request, &given, error);
    free(given.items);
    return valid;
}

void Request_free(Request *request) {
    Settings_free(&request->settings);
    Lesson_free(&request->lesson);
    Pool_free(request->pool);
    Explanation_free(&request->explanation);
    Grid_free(&request->grid);
    free(request->sizes.items);
}
