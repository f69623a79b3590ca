#include "matchtop/simulation/variant.h"

#include <stdio.h>
#include <string.h>

Variant Variant_of_policy(Policy policy) {
    return (Variant){.pinned[PARAM_POLICY] = true, .values[PARAM_POLICY] = policy};
}

void Variant_pin(Variant *variant, Param param, double value) {
    variant->pinned[param] = true;
    variant->values[param] = value;
}

static bool parse_pin(const char *text, Variant *variant, Error *error) {
    Change pin;
    if (!strchr(text, '='))
        return Error_input(
            error,
            "'%.40s' is not NAME=VALUE; a variant is one such as policy=batching,T=7, with one "
            "value for each name and a point for decimals",
            text);
    if (!Change_parse_setting(text, &pin, error))
        return false;
    if (variant->pinned[pin.param])
        return Error_input(error, "%s is set twice; each variant needs a versus of its own",
                           PARAMS[pin.param].name);
    Variant_pin(variant, pin.param, pin.value);
    return !(variant->pinned[PARAM_M] && variant->pinned[PARAM_ARRIVAL_RATE]) ||
           Error_input(error, "give m or arrival-rate, not both");
}

bool Variant_parse(const char *text, Variant *variant, Error *error) {
    *variant = (Variant){.text = ""};
    if (strlen(text) >= sizeof variant->text)
        return Error_input(error, "a variant has at most %zu characters", sizeof variant->text - 1);
    snprintf(variant->text, sizeof variant->text, "%s", text);
    Sentence copy = Sentence_of("%s", text);
    for (char *rest = copy.text; rest;)
        if (!parse_pin(Text_split(&rest, ","), variant, error))
            return false;
    Text_make_printable(variant->text);
    return true;
}

Sentence Variant_format(const Variant *variant) {
    Sentence text = {""};
    for (Param turn = 0; turn < PARAM_COUNT; turn++) {
        const Param param = (PARAM_POLICY + turn) % PARAM_COUNT;
        if (variant->pinned[param])
            Sentence_add(&text, "%s%s=%s", text.text[0] ? "," : "", PARAMS[param].name,
                         Param_format(param, variant->values[param]).text);
    }
    return text;
}

void Variant_spell(Variant *variant) {
    snprintf(variant->text, sizeof variant->text, "%.199s", Variant_format(variant).text);
}

Params Variant_params(const Variant *variant, const Params *common) {
    Params params = *common;
    for (Param param = 0; param < PARAM_COUNT; param++)
        if (variant->pinned[param])
            Params_set(&params, param, variant->values[param]);
    return params;
}

bool Variant_same_pin(const Variant *a, const Variant *b, Param param) {
    return a->pinned[param] == b->pinned[param] && a->values[param] == b->values[param];
}

bool Variant_same_pins(const Variant *a, const Variant *b) {
    for (Param param = 0; param < PARAM_COUNT; param++)
        if (!Variant_same_pin(a, b, param))
            return false;
    return true;
}

bool Variant_is_paired(const Variant *a, const Variant *b) {
    return Variant_same_pin(a, b, PARAM_LAMBDA) && Variant_same_pin(a, b, PARAM_M) &&
           Variant_same_pin(a, b, PARAM_ARRIVAL_RATE) && Variant_same_pin(a, b, PARAM_D) &&
           Variant_same_pin(a, b, PARAM_STAY_CV);
}

Variants Variants_of_policies(const Policy *policies, size_t count) {
    Variants variants = {.count = count};
    for (size_t i = 0; i < count; i++)
        variants.items[i] = Variant_of_policy(policies[i]);
    return variants;
}

Variants Variants_of_policy(Policy policy) {
    return Variants_of_policies(&policy, 1);
}

Variants Variants_all_policies(void) {
    Variants variants = {.count = 0};
    for (Policy policy = 0; policy < POLICY_COUNT; policy++)
        variants.items[variants.count++] = Variant_of_policy(policy);
    return variants;
}

bool Variants_are_versus(const Variants *variants) {
    return variants->count > 1 && variants->items[1].text[0];
}

size_t Variants_find(const Variants *variants, const Variant *variant) {
    size_t index = 0;
    while (index < variants->count && !Variant_same_pins(&variants->items[index], variant))
        index++;
    return index;
}

bool Variants_add(Variants *variants, const Variant *variant, Error *error) {
    Variants added = Variants_are_versus(variants) ? *variants : (Variants){.count = 1};
    const size_t same = Variants_find(&added, variant);
    if (same < added.count)
        return Error_input(error, "there is a variant %s already", added.items[same].text);
    if (added.count == MOST_VARIANTS)
        return Error_input(error, "at most %d variants fit beside the base", MOST_VERSUS);
    added.items[added.count++] = *variant;
    *variants = added;
    return true;
}

void Variants_remove(Variants *variants, size_t index) {
    variants->count--;
    for (size_t i = index; i < variants->count; i++)
        variants->items[i] = variants->items[i + 1];
    variants->baseline =
        variants->baseline == index ? 0 : variants->baseline - (variants->baseline > index);
}

static bool check_variant(const Variant *variant, Params common, const Changes *changes,
                          Error *error) {
    for (Param param = 0; param < PARAM_COUNT; param++)
        if (variant->pinned[param] && !Param_check_applies(param, common.pool, error))
            return false;
    for (size_t made = 0;; made++) {
        const Params own = Variant_params(variant, &common);
        if (!Params_check(&own, error))
            return false;
        if (!changes || made == changes->count)
            return true;
        Params_set(&common, changes->items[made].param, changes->items[made].value);
    }
}

bool Variants_check(const Variants *variants, Params start, const Changes *changes, Error *error) {
    for (const Variant *variant = variants->items; variant < variants->items + variants->count;
         variant++)
        if (!check_variant(variant, start, changes, error))
            return variant->text[0] && Error_prefix(error, "the variant %s: ", variant->text);
    return true;
}

bool Variants_same(const Variants *a, const Variants *b) {
    bool same = a->count == b->count && a->baseline == b->baseline;
    for (size_t i = 0; same && i < a->count; i++)
        same = Variant_same_pins(&a->items[i], &b->items[i]);
    return same;
}

bool Variants_all_pin(const Variants *variants, Param param) {
    for (size_t i = 0; i < variants->count; i++)
        if (!variants->items[i].pinned[param])
            return false;
    return true;
}
