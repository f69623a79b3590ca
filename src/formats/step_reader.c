#include "matchtop/formats/step_reader.h"

#include <math.h>
#include <string.h>

#include "matchtop/base/memory.h"
#include "matchtop/base/number.h"
#include "matchtop/lesson/expression.h"

/* Leaves room in a Sentence for the figures. */
#define MOST_CAPTION_BYTES 600
#define MOST_CHOICE_CHARACTERS 34

static bool add_text(Sentence *caption, const char *text, const ExpressionSources *sources,
                     Error *error) {
    if (strlen(caption->text) + strlen(text) > MOST_CAPTION_BYTES)
        return Error_input(error, "a caption has at most %d bytes; split the step",
                           MOST_CAPTION_BYTES);
    Sentence_add(caption, "%s%s", caption->text[0] ? " " : "", text);
    Text_make_printable(caption->text);
    Sentence filled;
    return Expression_fill(text, sources, &filled, error);
}

static bool add_claim(Step *step, const char *claim, const ExpressionSources *sources,
                      Error *error) {
    bool holds = false;
    if (step->claim_count == STEP_MOST_CLAIMS || strlen(claim) > MOST_CAPTION_BYTES)
        return Error_input(error, "a step has at most %d claims of %d bytes", STEP_MOST_CLAIMS,
                           MOST_CAPTION_BYTES);
    if (!Expression_test(claim, sources, &holds, (double[2]){0}, error))
        return false;
    step->claims[step->claim_count++] = Memory_text(claim);
    return true;
}

static bool add_choice(Step *step, const char *text, Error *error) {
    if (step->choice_count == STEP_MOST_CHOICES)
        return Error_input(error, "a step has at most %d choices", STEP_MOST_CHOICES);
    if (!*text || Text_length(text) > MOST_CHOICE_CHARACTERS || strlen(text) >= sizeof(Label))
        return Error_input(error, "a choice has from 1 to %d characters", MOST_CHOICE_CHARACTERS);
    if (strchr(text, '{'))
        return Error_input(error, "a choice cannot quote a figure; write it in plain words");
    Label *choice = &step->choices[step->choice_count++];
    *choice = Label_of("%s", text);
    Text_make_printable(choice->text);
    return true;
}

static bool set_answer(Step *step, const char *value, Error *error) {
    uint64_t answer = 0;
    if (!Number_parse_whole(value, 1, STEP_MOST_CHOICES, &answer, error))
        return Error_input(error, "answer is the number of the right choice, not '%.40s'", value);
    step->answer = (size_t)answer;
    return true;
}

static bool parse_exhibit(const char *word, Exhibit *exhibit) {
    Term term;
    *exhibit = (Exhibit){.kind = EXHIBIT_MARKET, .type = TYPE_COUNT};
    if (Text_same_any_case(word, "market"))
        return true;
    for (Type type = 0; type < TYPE_COUNT; type++) {
        *exhibit = (Exhibit){EXHIBIT_WAITS, type, MEASURE_WAITING_TIME};
        if (Text_same(word, Label_of("%s.waits", Type_name(type)).text))
            return true;
    }
    const bool names_type = strchr(word, '.');
    if (!Term_parse(Label_of("%s%.80s", names_type ? "" : "H.", word).text, &term) ||
        term.whose != WHOSE_LIVE || !Term_has_course(term))
        return false;
    *exhibit = (Exhibit){EXHIBIT_COURSE, names_type ? (Type)term.group : TYPE_COUNT, term.measure};
    return true;
}

static bool add_exhibits(Step *step, char *list, Error *error) {
    step->has_own_panes = true;
    while (list) {
        const char *word = Text_trim(Text_split(&list, ","));
        if (step->exhibit_count == STEP_MOST_EXHIBITS)
            return Error_input(error, "a step shows at most %d panes", STEP_MOST_EXHIBITS);
        if (!parse_exhibit(word, &step->exhibits[step->exhibit_count++]))
            return Error_input(error,
                               "cannot show '%.40s'; choose market, H.waits, E.waits, or "
                               "match_rate, waiting_time, matching_time or pool_size, alone or "
                               "after H. or E.",
                               word);
    }
    return true;
}

static bool set_range(Step *step, char *value, Error *error) {
    const Label given = Label_of("%s", value);
    const char *low = Text_trim(Text_split(&value, ":"));
    return (value && Number_parse(low, &step->low, error) &&
            Number_parse(Text_trim(value), &step->high, error) && step->low >= 0 &&
            step->high >= 1.001 * step->low + 1e-3 && step->high <= 1e9) ||
           Error_input(error,
                       "range is LOW:HIGH, rising, from 0 to 1e9, such as 80:100, not '%.40s'",
                       given.text);
}

static bool set_until(Step *step, const char *value, Error *error) {
    static const char *const WORDS[] = {
        [UNTIL_MATCH] = "match",    [UNTIL_WAIT] = "wait",           [UNTIL_PERISH] = "perish",
        [UNTIL_BATCH] = "batch",    [UNTIL_THREE_WAY] = "three-way", [UNTIL_CHAIN] = "chain",
        [UNTIL_FAILURE] = "failure"};
    for (step->until = UNTIL_MATCH; step->until < UNTIL_COUNT; step->until++)
        if (Text_same_any_case(value, WORDS[step->until]))
            return true;
    return Error_input(
        error, "until must be match, wait, perish, batch, three-way, chain or failure, not '%.40s'",
        value);
}

static bool set_steady(Step *step, const char *value, Error *error) {
    step->awaits_steady = Text_same_any_case(value, "yes") || Text_same_any_case(value, "true");
    return step->awaits_steady || Text_same_any_case(value, "no") ||
           Text_same_any_case(value, "false") ||
           Error_input(error, "steady must be yes or no, not '%.40s'", value);
}

enum {
    ASK,
    TELL,
    WHY,
    CHOICE,
    ANSWER,
    CHANGE,
    VIEW,
    SHOW,
    RANGE,
    SPEED,
    STEADY,
    DAYS,
    UNTIL,
    CLAIM
};
static const char *const KEYS[] = {"ask",    "tell", "why",   "choice", "answer",
                                   "change", "view", "show",  "range",  "speed",
                                   "steady", "days", "until", "claim",  NULL};

bool StepReader_is_prose(const char *key) {
    Error left_to_the_reader;
    const int found = Ini_find_key(key, KEYS, &left_to_the_reader);
    return found >= ASK && found <= CHOICE;
}

bool StepReader_take(Lesson *lesson, const IniEntry *entry, Error *error) {
    const Stage *stage = &lesson->stage;
    Step *step = &lesson->steps[lesson->count - 1];
    const ExpressionSources sources = {
        .steps_done = lesson->count - 1, .stage = stage, .quoted = &lesson->quoted};
    const int key = Ini_find_key(entry->key, KEYS, error);
    char *value = key <= CHOICE ? entry->value : Ini_plain_value(entry);
    Change change = {0};
    switch (key) {
    case ASK:
        return add_text(&step->ask, value, &sources, error);
    case TELL:
        return add_text(&step->tell, value, &sources, error);
    case WHY:
        return add_text(&step->why, value, &sources, error);
    case CHOICE:
        return add_choice(step, value, error);
    case ANSWER:
        return set_answer(step, value, error);
    case CHANGE:
        return Change_parse_setting(value, &change, error) &&
               Changes_add(&step->changes, change, error);
    case VIEW:
        return stage->find_view(stage->context, value, &step->view, error);
    case SHOW:
        return add_exhibits(step, value, error);
    case RANGE:
        return set_range(step, value, error);
    case SPEED:
        return Speed_parse(value, &step->speed, error);
    case STEADY:
        return set_steady(step, value, error);
    case DAYS:
        return Change_parse_day(value, &step->days, error);
    case UNTIL:
        return set_until(step, value, error);
    case CLAIM:
        return add_claim(step, value, &sources, error);
    default:
        return false;
    }
}

static bool check(const Step *step, Error *error) {
    if (!step->ask.text[0] || !step->tell.text[0])
        return Error_input(error, "this step needs both an ask and a tell");
    if (step->has_own_panes && step->view.watched != WATCH_NONE)
        return Error_input(error, "this step has both a view and a show; keep one");
    if (step->until == UNTIL_NOTHING &&
        (strstr(step->tell.text, "{event.") || strstr(step->why.text, "{event.")))
        return Error_input(error, "this step quotes an event, so it needs an until");
    if (step->choice_count == 1)
        return Error_input(error, "this step has only one choice; give two or more, or none");
    if (step->answer > step->choice_count || (step->choice_count > 0 && step->answer == 0))
        return Error_input(error, "this step has %zu choices, so %s", step->choice_count,
                           step->choice_count ? "it needs an answer with the number of one"
                                              : "it can have no answer");
    return true;
}

/* For its question and its handout: the course of the first figure that its result quotes. */
static Exhibit exhibit_for_view(const Step *step, const Step *before) {
    const bool stays = step->view.watched == WATCH_NONE;
    if (stays ? before && before->exhibits[0].kind == EXHIBIT_MARKET : step->view.shows_agents)
        return (Exhibit){.kind = EXHIBIT_MARKET};
    for (size_t i = 0; i < step->quotes.count; i++)
        if (Term_has_course(step->quotes.items[i].term))
            return (Exhibit){EXHIBIT_COURSE, TYPE_COUNT, step->quotes.items[i].term.measure};
    return (Exhibit){EXHIBIT_COURSE, TYPE_COUNT, MEASURE_POOL_SIZE};
}

static Watched watched_by_quotes(const Readings *quotes) {
    bool compared = false;
    for (const Reading *quote = quotes->items; quote < quotes->items + quotes->count; quote++) {
        if (quote->term.step == 0 && quote->term.whose == WHOSE_LIVE)
            return WATCH_LIVE;
        compared |= quote->term.step == 0 && Term_is_compared(quote->term);
    }
    return compared ? WATCH_COMPARED : WATCH_LIVE;
}

bool StepReader_finish(Lesson *lesson, size_t index, Error *error) {
    Step *step = &lesson->steps[index];
    const Step *before = index > 0 ? step - 1 : NULL;
    const ExpressionSources sources = {
        .steps_done = index, .stage = &lesson->stage, .readings = &step->quotes};
    Sentence filled;
    if (!check(step, error) || !Expression_fill(step->tell.text, &sources, &filled, error) ||
        !Expression_fill(step->why.text, &sources, &filled, error))
        return false;
    if (!step->has_own_panes && step->view.watched == WATCH_NONE && before &&
        before->has_own_panes) {
        step->has_own_panes = true;
        step->exhibit_count = before->exhibit_count;
        memcpy(step->exhibits, before->exhibits, sizeof step->exhibits);
    }
    if (!step->has_own_panes)
        step->exhibits[step->exhibit_count++] = exhibit_for_view(step, before);
    if (step->exhibits[0].kind == EXHIBIT_COURSE &&
        step->exhibits[0].measure == MEASURE_MATCH_RATE && step->high <= 1)
        return Error_input(
            error, "this step's range is of a match rate, so it is in percent, such as 30:50");
    step->watched = step->has_own_panes ? watched_by_quotes(&step->quotes) : step->view.watched;
    return true;
}
