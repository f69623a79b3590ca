#include "matchtop/cli/completion/choices.h"

#include <string.h>

#include "matchtop/formats/pool/sheet/heading.h"
#include "matchtop/formats/scenario_file.h"
#include "matchtop/formats/themes.h"
#include "matchtop/io/embedded.h"
#include "matchtop/model/pool/synthetic.h"
#include "matchtop/paper/paper.h"
#include "matchtop/ui/input/lessons.h"
#include "matchtop/ui/views/views.h"

void Typing_offer(const Typing *typing, const char *choice, const char *help) {
    Sentence whole =
        Sentence_of("%.*s%s", (int)(typing->rest - typing->word), typing->word, choice);
    Text_make_printable(whole.text);
    if (Text_starts(choice, typing->rest))
        fprintf(typing->stream, "%s%s%s\n", whole.text, help ? "\t" : "", help ? help : "");
}

/* Takes all up to the last of that character as settled, and returns whether there is one. */
static bool settle_through(Typing *typing, char separator) {
    const char *last = strrchr(typing->rest, separator);
    if (last)
        typing->rest = last + 1;
    return last != NULL;
}

void Choices_offer_words(Param param, const Typing *typing) {
    for (const char *const *word = param < PARAM_COUNT ? PARAMS[param].words : NULL; word && *word;
         word++)
        Typing_offer(typing, *word, NULL);
}

static void offer_list(Param param, Typing typing) {
    if (!settle_through(&typing, ',') && param == PARAM_POLICY)
        Typing_offer(&typing, "all", NULL);
    Choices_offer_words(param, &typing);
}

/* NAME=VALUE, or NAME=VALUES. */
static void offer_setting(Typing typing, bool takes_list) {
    const Param named =
        Param_find(Label_of("%.*s", (int)strcspn(typing.rest, "="), typing.rest).text);
    if (!settle_through(&typing, '='))
        for (Param param = 0; param < PARAM_COUNT; param++)
            Typing_offer(&typing, Label_of("%s=", PARAMS[param].name).text, PARAMS[param].help);
    else if (takes_list)
        offer_list(named, typing);
    else
        Choices_offer_words(named, &typing);
}

static void offer_themes(const Typing *typing) {
    Themes themes = {0};
    Error ignored;
    Themes_load(&themes, &ignored);
    for (size_t i = 0; i < themes.count; i++)
        Typing_offer(typing, themes.items[i].name.text, NULL);
    Themes_free(&themes);
}

static void offer_charts(const Typing *typing) {
    const Drawing end = typing->command == SUBCOMMAND_SNAPSHOT ? DRAWING_PIXELS : DRAWING_COUNT;
    for (Drawing drawing = 0; drawing < end; drawing++)
        Typing_offer(typing, Drawing_name(drawing), NULL);
}

static void offer_formats(const Typing *typing) {
    const bool is_text = typing->command == SUBCOMMAND_SNAPSHOT;
    if (is_text)
        Typing_offer(typing, "text", NULL);
    for (Format format = 0; format < FORMAT_COUNT; format++)
        if (!is_text || format == FORMAT_JSON)
            Typing_offer(typing, FORMAT_NAMES[format], NULL);
}

void Choices_offer(Choices choices, Typing typing) {
    switch (choices) {
    case CHOICES_NONE:
        break;
    case CHOICES_POLICIES:
        offer_list(PARAM_POLICY, typing);
        break;
    case CHOICES_VARIANT:
        settle_through(&typing, ',');
        offer_setting(typing, false);
        break;
    case CHOICES_CHANGE:
        if (settle_through(&typing, ':'))
            offer_setting(typing, false);
        break;
    case CHOICES_AXIS:
        offer_setting(typing, true);
        break;
    case CHOICES_POOLS:
        for (size_t i = 0; Synthetic_name(i); i++)
            Typing_offer(&typing, Synthetic_name(i), "a synthetic pool");
        break;
    case CHOICES_COLUMNS:
        for (ColumnRole role = ROLE_ID; role < ROLE_COUNT; role++)
            Typing_offer(&typing, Label_of("%s=", ROLE_NAMES[role]).text, NULL);
        break;
    case CHOICES_SCENARIOS:
        for (const Embedded *file = EMBEDDED_EXAMPLES; file->name; file++)
            Typing_offer(&typing, file->name, "an example");
        break;
    case CHOICES_LESSONS:
        for (const Embedded *file = EMBEDDED_LESSONS; file->name; file++)
            Typing_offer(&typing, file->name,
                         ScenarioFile_lesson_title(file->name, Lessons_stage(&VIEWS)).text);
        break;
    case CHOICES_PAPER_ITEMS:
        for (const PaperItem *item = PAPER_ITEMS; item->name; item++)
            Typing_offer(&typing, item->name, item->title);
        Typing_offer(&typing, "all", "Every item");
        break;
    case CHOICES_FORMATS:
        offer_formats(&typing);
        break;
    case CHOICES_VIEWS:
        for (size_t i = 0; i < VIEWS.count; i++)
            Typing_offer(&typing, View_word(VIEWS.items[i]).text, NULL);
        break;
    case CHOICES_THEMES:
        offer_themes(&typing);
        break;
    case CHOICES_CHARTS:
        offer_charts(&typing);
        break;
    case CHOICES_SPEEDS:
        Typing_offer(&typing, "max", NULL);
        break;
    }
}

bool Choices_include_files(Choices choices) {
    return choices == CHOICES_POOLS || choices == CHOICES_SCENARIOS || choices == CHOICES_LESSONS ||
           choices == CHOICES_THEMES;
}
