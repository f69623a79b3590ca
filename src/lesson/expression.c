#include "matchtop/lesson/expression.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "matchtop/base/number.h"

typedef struct {
    double value;
    Measure measure; /* MEASURE_COUNT for a plain number */
    Param param;     /* PARAM_COUNT unless it is a parameter's value */
    int figures;     /* how many measured figures went into it */
} Quantity;

LessonFigures LessonFigures_of(const LiveRun *live, Watched watched) {
    LessonFigures figures = {.params = LiveRun_params(live),
                             .day = live->simulation.now,
                             .steady_day = LiveRun_is_steady(live, WATCH_LIVE)
                                               ? GaugeSet_steady_day(&live->gauges, WATCH_LIVE)
                                               : (double)NAN};
    figures.live = live->gauges.live->market;
    for (Policy policy = 0; policy < POLICY_COUNT; policy++) {
        const Variant variant = Variant_of_policy(policy);
        figures.of_policy[policy] = Variants_find(&live->script.variants, &variant);
    }
    for (size_t market = 0; market <= figures.live; market++) {
        const Gauge *gauge = &live->gauges.items[market];
        const bool beside_live = gauge == live->gauges.baseline && watched == WATCH_LIVE;
        const Totals total = Gauge_total(beside_live ? live->gauges.live->baseline : gauge);
        for (Group group = 0; group < GROUP_COUNT; group++)
            for (Measure measure = 0; measure < MEASURE_END; measure++)
                figures.of[market][group][measure] = Totals_measure(&total, group, measure);
    }
    return figures;
}

/* Takes "WORD." off the front of *name. */
static bool take(const char **name, const char *word) {
    if (!Text_starts(*name, word) || (*name)[strlen(word)] != '.')
        return false;
    *name += strlen(word) + 1;
    return true;
}

/* Takes "POLICY." or "versusN." off the front of *name, if it is there, and returns the market that
 * the name is about: SIZE_MAX if there is none such, or there are no figures. */
static size_t take_market(const char **name, const LessonFigures *figures, Quoted *quoted) {
    for (Policy policy = 0; policy < POLICY_COUNT; policy++) {
        if (!take(name, Policy_name(policy)))
            continue;
        quoted->policies[policy] = true;
        return figures && figures->of_policy[policy] < figures->live ? figures->of_policy[policy]
                                                                     : SIZE_MAX;
    }
    for (size_t versus = 1; versus <= MOST_VERSUS; versus++) {
        if (!take(name, Label_of("versus%zu", versus).text))
            continue;
        quoted->last_versus = versus > quoted->last_versus ? versus : quoted->last_versus;
        return figures && versus < figures->live ? versus : SIZE_MAX;
    }
    return figures ? figures->live : SIZE_MAX;
}

static bool look_up_measure(const char *name, const LessonFigures *figures,
                            const ExpressionSources *sources, Quantity *quantity) {
    const Prediction *theory = sources->theory;
    Quoted unheeded = {.last_versus = 0};
    const bool from_theory = take(&name, "theory");
    const size_t market =
        from_theory ? SIZE_MAX
                    : take_market(&name, figures, sources->quoted ? sources->quoted : &unheeded);
    Group group = 0;
    while (group < GROUP_COUNT && !take(&name, Group_name(group)))
        group++;
    Measure measure = 0;
    while (measure < MEASURE_END &&
           (measure == MEASURE_COUNT || !Text_same(name, MEASURES[measure].name)))
        measure++;
    if (measure >= (from_theory ? MEASURE_COUNT : MEASURE_END) ||
        group >= (from_theory ? GROUP_OVER_DEMANDED : GROUP_COUNT))
        return false;
    quantity->measure = measure;
    quantity->figures = 1;
    if (from_theory && theory)
        quantity->value = theory->of[group][measure];
    else if (figures && market != SIZE_MAX)
        quantity->value = figures->of[market][group][measure];
    return true;
}

static bool look_up(const char *word, const ExpressionSources *sources, Quantity *quantity,
                    Error *error) {
    *quantity = (Quantity){NAN, MEASURE_COUNT, PARAM_COUNT, 0};
    if (isdigit((unsigned char)*word) || *word == '-' || *word == '.')
        return Number_parse(word, &quantity->value, error);
    const char *name = word;
    const LessonFigures *figures = sources->now;
    if (Text_starts(name, "step") && isdigit((unsigned char)name[4])) {
        char *end = NULL;
        const unsigned long step = strtoul(name + 4, &end, 10);
        if (step < 1 || step > sources->steps_done || *end != '.' || Text_starts(end, ".theory"))
            return Error_input(error, "'%.60s' must name a measured figure of an earlier step",
                               word);
        figures = figures ? &sources->after_step[step - 1] : NULL;
        name = end + 1;
    }
    quantity->param = Param_find(name);
    if (quantity->param != PARAM_COUNT) {
        if (figures)
            quantity->value = Params_get(&figures->params, quantity->param);
        return true;
    }
    if (Text_same(name, "day") || Text_same(name, "steady_day")) {
        if (figures)
            quantity->value = Text_same(name, "day") ? figures->day : figures->steady_day;
        return true;
    }
    return look_up_measure(name, figures, sources, quantity) ||
           Error_input(
               error,
               "unknown figure '%.60s'; write one such as H.waiting_time or patient.E.match_rate",
               word);
}

/* Terms and the signs + - * between them are set apart by spaces. */
static bool evaluate(char *text, const ExpressionSources *sources, Quantity *sum, Error *error) {
    *sum = (Quantity){0, MEASURE_COUNT, PARAM_COUNT, 0};
    double product = 0;
    char sign = '+';
    size_t words = 0;
    while (text) {
        const char *word = Text_split(&text, " \t");
        if (!*word)
            continue;
        if (words++ % 2) {
            if (word[1] || !strchr("+-*", *word))
                return Error_input(error, "expected +, - or * between spaces, not '%.40s'", word);
            sign = *word;
            continue;
        }
        Quantity term;
        if (!look_up(word, sources, &term, error))
            return false;
        if (sign != '*')
            sum->value += product;
        product = sign == '*' ? product * term.value : sign == '-' ? -term.value : term.value;
        sum->param = words == 1 ? term.param : PARAM_COUNT;
        sum->figures += term.figures;
        if (term.figures)
            sum->measure = term.measure;
    }
    sum->value += product;
    return words % 2 == 1 || Error_input(error, "a figure or a number is missing");
}

static Label format(const Quantity *quantity) {
    if (isnan(quantity->value))
        return Label_of(NUMBER_MISSING);
    if (quantity->param != PARAM_COUNT)
        return Param_brief(quantity->param, quantity->value);
    if (quantity->measure != MEASURE_MATCH_RATE)
        return Number_brief(quantity->value);
    return quantity->figures > 1 ? Number_grouped(100 * quantity->value, 1)
                                 : Number_percent(quantity->value);
}

static bool put_in_words(char *expression, const ExpressionSources *sources, Label *words,
                         Error *error) {
    const char *command = expression;
    if (take(&command, "key"))
        return sources->stage->find_key(sources->stage->context, command, words, error);
    Quantity quantity;
    if (!evaluate(expression, sources, &quantity, error))
        return false;
    *words = format(&quantity);
    return true;
}

bool Expression_fill(const char *text, const ExpressionSources *sources, Sentence *filled,
                     Error *error) {
    Sentence copy = Sentence_of("%s", text);
    filled->text[0] = '\0';
    for (char *rest = copy.text;;) {
        Sentence_add(filled, "%s", Text_split(&rest, "{"));
        if (!rest)
            return true;
        char *expression = Text_split(&rest, "}");
        Label words;
        if (!rest)
            return Error_input(error, "a { has no closing }");
        if (!put_in_words(Text_trim(expression), sources, &words, error))
            return false;
        Sentence_add(filled, "%s", words.text);
    }
}

bool Expression_test(const char *claim, const ExpressionSources *sources, bool *holds,
                     Error *error) {
    Sentence copy = Sentence_of("%s", claim);
    char *right_text = copy.text;
    char *left_text = Text_split(&right_text, "<>");
    if (!right_text)
        return Error_input(error, "a claim compares two sums with < or >");
    Quantity left;
    Quantity right;
    if (!evaluate(left_text, sources, &left, error) ||
        !evaluate(right_text, sources, &right, error))
        return false;
    *holds = strchr(claim, '<') ? left.value < right.value : left.value > right.value;
    return true;
}
