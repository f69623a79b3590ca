#include "matchtop/formats/pool/pra.h"

#include <math.h>
#include <string.h>

#include "matchtop/base/memory.h"
#include "matchtop/base/number.h"

static const char AS_PERCENT[] = "percent, 0 to 100";
static const char AS_FRACTIONS[] = "fractions, 0 to 1";

typedef enum { BOUND_NONE, BOUND_BELOW, BOUND_ABOVE } Bound;

static Bound take_bound(char **text) {
    static const struct {
        const char *sign;
        Bound bound;
    } SIGNS[] = {{"<=", BOUND_BELOW}, {">=", BOUND_ABOVE}, {"≤", BOUND_BELOW}, {"≥", BOUND_ABOVE},
                 {"<", BOUND_BELOW},  {">", BOUND_ABOVE},  {"~", BOUND_NONE}};
    for (size_t i = 0; i < COUNT_OF(SIGNS); i++) {
        if (Text_starts(*text, SIGNS[i].sign)) {
            *text += strlen(SIGNS[i].sign);
            return SIGNS[i].bound;
        }
    }
    return BOUND_NONE;
}

static bool cut_suffix(char *text, const char *suffix) {
    const bool there = Text_ends_any_case(text, suffix);
    if (there)
        text[strlen(text) - strlen(suffix)] = '\0';
    return there;
}

bool PraColumn_read(PraColumn *column, const char *text, size_t line, double *value) {
    Label copy = Label_of("%s", text);
    char *number = copy.text;
    Bound bound = take_bound(&number);
    const bool percent = cut_suffix(number, "%") || *number == '%';
    number += *number == '%';
    cut_suffix(number, "\u202F"); /* French puts a narrow space before % */
    if (cut_suffix(number, "+"))
        bound = BOUND_ABOVE;
    char *comma = strchr(number, ',');
    if (comma)
        *comma = '.'; /* no PRA has thousands */
    Error left_to_the_caller;
    if (!Number_parse(number, value, &left_to_the_caller) || *value < 0 || *value > 100 ||
        (bound != BOUND_NONE && *value == 0))
        return false;
    const bool fraction = !percent && *value > 0 && *value < 1;
    const bool marked = percent || (bound != BOUND_NONE && *value == 1);
    column->count++;
    column->positive += *value > 0;
    column->bounds += bound != BOUND_NONE;
    column->above_one += !percent && *value > 1;
    column->has_decimals_above_one |= *value > 1 && *value != floor(*value);
    if (fraction && column->fractions++ == 0)
        column->fraction_line = line;
    if (marked && !column->percent_line)
        column->percent_line = line;
    if (bound != BOUND_NONE)
        *value = (*value + (bound == BOUND_BELOW ? 0 : fraction ? 1 : 100)) / 2;
    return true;
}

bool Pra_is_left_blank(const char *text) {
    static const char *const WORDS[] = {"na",   "n/a",     "n.a.",    "#n/a", "nan", "null",
                                        "none", "unknown", "pending", "–",    "—"};
    for (size_t i = 0; i < COUNT_OF(WORDS); i++)
        if (Text_same_any_case(text, WORDS[i]))
            return true;
    return !text[strspn(text, "-?.")];
}

/* A few values below 1 are natural among percentages that have decimals. */
static void add_warnings(const PraColumn *column, bool percent, PoolBuilder *builder) {
    enum { NATURAL_ONE_IN = 10 };
    if (percent && column->fractions && (column->above_one || column->percent_line) &&
        (!column->has_decimals_above_one || column->fractions * NATURAL_ONE_IN > column->positive))
        PoolBuilder_add_notice(
            builder,
            Sentence_of(
                "PRA seems to mix scales: %zu of %zu values, the first on line %zu, look like "
                "fractions, but count as less than 1%%",
                column->fractions, column->count, column->fraction_line));
    if (column->bounds)
        PoolBuilder_add_notice(
            builder,
            Sentence_of(
                "a PRA given as a bound counts as the middle of its range, so >99 is 99.5: %s",
                Number_counted((double)column->bounds, "value").text));
}

bool PraColumn_scale_of_sheet(const PraColumn *column, bool percent_heading,
                              const PoolSource *source, double *divisor, Error *error) {
    if (!percent_heading && column->percent_line && column->fractions && !column->above_one) {
        Error_set(error, STATUS_BAD_INPUT,
                  "pra is in percent on line %zu but a bare fraction on line %zu; use one scale",
                  column->percent_line, column->fraction_line);
        return false;
    }
    const bool by_values = column->percent_line || column->above_one;
    const bool percent = percent_heading || by_values;
    *divisor = percent ? 100 : 1;
    PoolBuilder_add_notice(source->builder,
                           Sentence_of("PRA was read as %s%s", percent ? AS_PERCENT : AS_FRACTIONS,
                                       percent && !by_values && column->positive
                                           ? ", as its heading says, though no value is above 1; "
                                             "if they are fractions, head the column pra"
                                           : ""));
    add_warnings(column, percent, source->builder);
    Explanation_add(source->explanation, "pra", "", "%s, since %s",
                    percent ? AS_PERCENT : AS_FRACTIONS,
                    percent_heading        ? "its heading means percent"
                    : column->percent_line ? "a value is in percent"
                    : percent              ? "a value is above 1"
                                           : "no value is above 1 or has a %");
    return true;
}

double PraColumn_scale_of_schema(const PraColumn *column, PraScale usual,
                                 const PoolSource *source) {
    const bool percent =
        column->above_one || column->percent_line || (usual == PRA_PERCENT && !column->fractions);
    const bool as_usual = percent == (usual == PRA_PERCENT);
    const char *scale = percent ? AS_PERCENT : AS_FRACTIONS;
    const char *reason = as_usual  ? "as this schema has it"
                         : percent ? "against its schema, since a value is above 1"
                                   : "against its schema, since no value is above 1";
    if (!as_usual)
        PoolBuilder_add_notice(source->builder,
                               Sentence_of("PRA was read as %s, %s", scale, reason));
    add_warnings(column, percent, source->builder);
    if (column->count)
        Explanation_add(source->explanation, "pra", "", "%s, %s", scale, reason);
    return percent ? 100 : 1;
}
