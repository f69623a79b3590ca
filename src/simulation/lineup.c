#include "matchtop/simulation/lineup.h"

#include "matchtop/base/memory.h"

const char *Lineup_period_word(double period) {
    static const struct {
        double days;
        const char *word;
    } WORDS[] = {{1, "daily"},      {7, "weekly"},        {14, "fortnightly"}, {30, "monthly"},
                 {90, "quarterly"}, {180, "half-yearly"}, {360, "yearly"}};
    for (size_t i = 0; i < COUNT_OF(WORDS); i++)
        if (WORDS[i].days == period)
            return WORDS[i].word;
    return NULL;
}

static void add_word(Sentence *name, const char *word) {
    Sentence_add(name, "%s%s", name->text[0] ? " " : "", word);
}

static Label setting_of(const Params *params, Param param) {
    return Change_brief(&(Change){0, param, Params_get(params, param)});
}

/* `telling` has the settings in which the markets differ. */
static Label name_of(const Variant *variant, const Params *common, const bool telling[PARAM_COUNT],
                     Param varied) {
    const Params params = Variant_params(variant, common);
    const bool batches = params.policy == POLICY_BATCHING;
    const char *period = Lineup_period_word(params.period);
    Sentence name = {""};
    if (batches && telling[PARAM_T] && (varied != PARAM_T || variant->pinned[PARAM_T]))
        add_word(&name, period ? period : setting_of(&params, PARAM_T).text);
    else if (telling[PARAM_POLICY] || telling[PARAM_T])
        add_word(&name, Policy_name(params.policy));
    /* It has no effect, but without it the variant would share the base's name. */
    if (!batches && variant->pinned[PARAM_T])
        add_word(&name, setting_of(&params, PARAM_T).text);
    const bool named = name.text[0];
    for (Param param = 0; param < PARAM_COUNT; param++) {
        const bool usual = Params_get(&params, param) == Params_get(common, param);
        if (telling[param] && param != PARAM_T &&
            (Params_shows(&params, param) || param >= PARAM_TIES) && !(usual && named) &&
            (param != varied || variant->pinned[param]))
            add_word(&name, setting_of(&params, param).text);
    }
    return Label_of("%.90s", name.text[0] ? name.text : Policy_name(params.policy));
}

Lineup Lineup_along(const Variants *variants, const Params *common, Param varied) {
    const Params first = Variant_params(&variants->items[0], common);
    bool telling[PARAM_COUNT] = {false};
    for (const Variant *variant = variants->items; variant < variants->items + variants->count;
         variant++) {
        const Params params = Variant_params(variant, common);
        for (Param param = 0; param < PARAM_COUNT; param++)
            telling[param] |= Params_get(&params, param) != Params_get(&first, param);
        telling[PARAM_T] |= variant->pinned[PARAM_T];
    }
    Lineup lineup = {.count = variants->count, .has_base = Variants_are_versus(variants)};
    for (size_t i = 0; i <= variants->count; i++) {
        const Variant variant = i < variants->count ? variants->items[i] : (Variant){.text = ""};
        lineup.items[i] = (Entrant){name_of(&variant, common, telling, varied),
                                    Variant_params(&variant, common).policy};
    }
    return lineup;
}

Lineup Lineup_of(const Variants *variants, const Params *common) {
    return Lineup_along(variants, common, PARAM_COUNT);
}
