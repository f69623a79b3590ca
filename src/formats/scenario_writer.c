#include "matchtop/formats/scenario_writer.h"

#include <inttypes.h>
#include <string.h>

#include "matchtop/base/letters.h"
#include "matchtop/base/number.h"

/* Version 3 adds only to lessons. */
enum { VERSION_WITH_VARIANTS = 2, VERSION_WITH_COLUMNS = 4, VERSION_WITH_RULES = 5 };

static void write_escaped(const char *key, const char *text, bool keeps_spaces, FILE *stream) {
    const bool is_utf8 = Text_is_utf8(text);
    fprintf(stream, "%s = ", key);
    for (const unsigned char *byte = (const unsigned char *)text; *byte; byte++) {
        const bool plain = *byte < 0x80 ? (Letter_is_visible(*byte) && !strchr("%;#\"'", *byte)) ||
                                              (*byte == ' ' && keeps_spaces)
                                        : is_utf8;
        fprintf(stream, plain ? "%c" : "%%%02X", *byte);
    }
    fputc('\n', stream);
}

static bool names_rules(const Script *script) {
    bool named = Params_uses_rules(&script->start);
    for (Param rule = PARAM_FIRST_RULE; rule < PARAM_COUNT; rule++) {
        named |= Changes_touch(&script->changes, rule);
        for (size_t i = 0; i < script->variants.count; i++)
            named |= script->variants.items[i].pinned[rule];
    }
    return named;
}

static int version_for(const Script *script) {
    const Pool *pool = script->start.pool;
    if (names_rules(script) || (pool && pool->synthetic && Text_same(pool->name, "uk")))
        return VERSION_WITH_RULES;
    if (pool && !SheetChoice_is_empty(&pool->sheet_choice))
        return VERSION_WITH_COLUMNS;
    return Variants_are_versus(&script->variants) || script->zeros.count ? VERSION_WITH_VARIANTS
                                                                         : 1;
}

static void write_pool(const Pool *pool, FILE *stream) {
    SheetChoice choice = pool->sheet_choice;
    char *rest = choice.columns.text;
    write_escaped("pool", pool->name, false, stream);
    if (choice.sheet.text[0])
        write_escaped("sheet", choice.sheet.text, true, stream);
    for (const char *column = SheetChoice_next_column(&rest); column;
         column = SheetChoice_next_column(&rest))
        write_escaped("column", column, true, stream);
    fprintf(stream, "pool-seed = %" PRIu64 "\n", pool->seed);
    if (pool->synthetic)
        fprintf(stream, "pairs = %u\n", pool->count);
}

/* The first of a list is where the live market starts. Beside variants, the rest of a list would
 * be read as further variants. */
static Sentence policies_of(const Script *script) {
    const unsigned listed = Variants_are_versus(&script->variants) ? 0 : script->policies_listed;
    Sentence list = Sentence_of("%s", Policy_name(script->start.policy));
    if (script->start.policy == POLICY_GREEDY && listed + 1 == 1U << POLICY_COUNT)
        return Sentence_of("all");
    for (Policy policy = 0; policy < POLICY_COUNT; policy++)
        if (listed >> policy & 1 && policy != script->start.policy)
            Sentence_add(&list, ",%s", Policy_name(policy));
    return list;
}

/* As it was given, unless that leaves out an arrival rate that it took from the base. */
static void write_versus(const Variant *variant, FILE *stream) {
    Variant given;
    Error error;
    const bool whole =
        Variant_parse(variant->text, &given, &error) && Variant_same_pins(&given, variant);
    fprintf(stream, "versus = %s\n", whole ? variant->text : Variant_format(variant).text);
}

void ScenarioWriter_write(const Script *script, double day, FILE *stream) {
    const Params *start = &script->start;
    const bool versus = Variants_are_versus(&script->variants);
    fprintf(stream,
            "; Replay with matchtop --scenario FILE, or matchtop run --scenario "
            "FILE.\n[scenario]\nversion = %d\nseed = %" PRIu64 "\n",
            version_for(script), script->seed);
    if (start->pool)
        write_pool(start->pool, stream);
    for (Param param = 0; param < PARAM_COUNT; param++)
        if (Param_is_rule(param) ? Params_uses(start, param)
                                 : PARAMS[param].words || Params_shows(start, param))
            fprintf(stream, "%s = %s\n", PARAMS[param].name,
                    param == PARAM_POLICY ? policies_of(script).text
                                          : Param_format(param, Params_get(start, param)).text);
    for (size_t i = 1; versus && i < script->variants.count; i++)
        write_versus(&script->variants.items[i], stream);
    if (versus && script->variants.baseline > 0)
        fprintf(stream, "baseline = %zu\n", script->variants.baseline);
    if (day > 0)
        fprintf(stream, "warmup = 0\ndays = %s\n", Number_exact(day).text);
    fputs("\n[changes]\n; at = DAY:NAME=VALUE\n", stream);
    for (size_t i = 0; i < script->changes.count; i++)
        fprintf(stream, "at = %s\n", Change_format(&script->changes.items[i]).text);
    for (size_t i = 0; i < script->zeros.count; i++)
        fprintf(stream, "zero = %s\n", Number_exact(script->zeros.items[i].day).text);
}
