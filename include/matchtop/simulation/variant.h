/* Variants: the market with a few settings of its own, such as another policy or period. */
#ifndef MATCHTOP_SIMULATION_VARIANT_H
#define MATCHTOP_SIMULATION_VARIANT_H

#include <stdbool.h>
#include <stddef.h>

#include "matchtop/model/params.h"
#include "matchtop/simulation/change.h"

/* Beside the base. */
#define MOST_VERSUS 6
#define MOST_VARIANTS (MOST_VERSUS + 1)

/* A zeroed one is the base: the market as it is set, which follows every change. */
typedef struct {
    char text[200]; /* as given to --versus; empty for the base, and in a list of policies */
    bool pinned[PARAM_COUNT];
    double values[PARAM_COUNT]; /* of the pinned settings, which no change touches */
} Variant;

/* Either the base and then its variants, or a list of policies. Starts zeroed. */
typedef struct {
    Variant items[MOST_VARIANTS];
    size_t count;
    size_t baseline; /* the one that the others are compared with */
} Variants;

Variant Variant_of_policy(Policy policy);
/* Reads "NAME=VALUE,...". */
bool Variant_parse(const char *text, Variant *variant, Error *error);
/* Its pinned settings in that form. */
Sentence Variant_format(const Variant *variant);
/* Makes that its text. */
void Variant_spell(Variant *variant);
void Variant_pin(Variant *variant, Param param, double value);
/* What holds for it while `common` is in force. */
Params Variant_params(const Variant *variant, const Params *common);
bool Variant_same_pin(const Variant *a, const Variant *b, Param param);
bool Variant_same_pins(const Variant *a, const Variant *b);
/* Whether the two see the very same agents: they differ in none of m, lambda, the rate and the
 * stay. */
bool Variant_is_paired(const Variant *a, const Variant *b);

/* In these the first is the baseline. */
Variants Variants_of_policies(const Policy *policies, size_t count);
Variants Variants_of_policy(Policy policy);
Variants Variants_all_policies(void);
/* Whether it is a base and its variants. */
bool Variants_are_versus(const Variants *variants);
/* The one with the same pins, or their count. */
size_t Variants_find(const Variants *variants, const Variant *variant);
/* Puts one beside the base, which replaces a list of policies. Refuses a repeat. */
bool Variants_add(Variants *variants, const Variant *variant, Error *error);
/* Not the base. If it was the baseline, the base is. */
void Variants_remove(Variants *variants, size_t index);
/* Whether each is a market that can be played, at the start and after every change. */
bool Variants_check(const Variants *variants, Params start, const Changes *changes, Error *error);
bool Variants_same(const Variants *a, const Variants *b);
/* Whether a change of this setting would touch none of them. */
bool Variants_all_pin(const Variants *variants, Param param);

#endif
