#include "matchtop/simulation/variant.h"

Variant Variant_of_policy(Policy policy) {
    return (Variant){.pinned[PARAM_POLICY] = true, .values[PARAM_POLICY] = policy};
}

bool Variant_pin(Variant *variant, Param rule, double value, Error *error) {
    if (rule == PARAM_LAMBDA || rule == PARAM_M || rule == PARAM_ARRIVAL_RATE || rule == PARAM_D)
        return Error_input(error, "%s is the same for all variants, since they share their agents",
                           PARAMS[rule].name);
    if (!Param_check_range(rule, value, error))
        return false;
    variant->pinned[rule] = true;
    variant->values[rule] = value;
    return true;
}

Params Variant_params(const Variant *variant, const Params *common) {
    Params params = *common;
    for (Param rule = 0; rule < PARAM_COUNT; rule++)
        if (variant->pinned[rule])
            Params_set(&params, rule, variant->values[rule]);
    return params;
}

const char *Variant_name(const Variant *variant, Policy policy) {
    return variant->label.text[0] ? variant->label.text : Policy_name(policy);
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

static bool same_variant(const Variant *a, const Variant *b) {
    for (Param rule = 0; rule < PARAM_COUNT; rule++)
        if (a->pinned[rule] != b->pinned[rule] || a->values[rule] != b->values[rule])
            return false;
    return Text_same(a->label.text, b->label.text);
}

bool Variants_same(const Variants *a, const Variants *b) {
    bool same = a->count == b->count && a->baseline == b->baseline;
    for (size_t i = 0; same && i < a->count; i++)
        same = same_variant(&a->items[i], &b->items[i]);
    return same;
}

bool Variants_all_pin(const Variants *variants, Param rule) {
    for (size_t i = 0; i < variants->count; i++)
        if (!variants->items[i].pinned[rule])
            return false;
    return true;
}
