/* Variants: the same agents under rules of their own, such as another policy or period. */
#ifndef MATCHTOP_SIMULATION_VARIANT_H
#define MATCHTOP_SIMULATION_VARIANT_H

#include "matchtop/model/params.h"

#define MOST_VARIANTS 7

/* A zeroed one is the market as it is set, and follows every change. */
typedef struct {
    Label label; /* empty to go by its policy's name */
    bool pinned[PARAM_COUNT];
    double values[PARAM_COUNT]; /* of the pinned rules, which no change touches */
} Variant;

/* Starts zeroed. */
typedef struct {
    Variant items[MOST_VARIANTS];
    size_t count;
    size_t baseline; /* the one that the others are compared with */
} Variants;

Variant Variant_of_policy(Policy policy);
/* Refuses a parameter that decides who arrives or how long they stay. */
bool Variant_pin(Variant *variant, Param rule, double value, Error *error);
/* What holds for it while `common` is in force. */
Params Variant_params(const Variant *variant, const Params *common);
/* Borrowed from the variant. `policy` is the one that it has now. */
const char *Variant_name(const Variant *variant, Policy policy);

/* In these the first is the baseline. */
Variants Variants_of_policies(const Policy *policies, size_t count);
Variants Variants_of_policy(Policy policy);
Variants Variants_all_policies(void);
bool Variants_same(const Variants *a, const Variants *b);
/* Whether a change of this rule would touch none of them. */
bool Variants_all_pin(const Variants *variants, Param rule);

#endif
