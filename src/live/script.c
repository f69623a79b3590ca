#include "matchtop/live/script.h"

#include <math.h>
#include <string.h>

#include "matchtop/stats/random.h"

Script Script_of(const Scenario *scenario) {
    const Variants *variants = &scenario->variants;
    const bool versus = Variants_are_versus(variants);
    Script script = {scenario->params,
                     scenario->seed,
                     versus ? *variants : Variants_all_policies(),
                     Changes_copy(scenario->changes),
                     Changes_copy(scenario->zeros),
                     0,
                     0,
                     0};
    for (size_t i = 0; !versus && variants->count > 1 && i < variants->count; i++)
        script.policies_listed |= 1U << (unsigned)variants->items[i].values[PARAM_POLICY];
    return script;
}

Scenario Script_scenario(const Script *script) {
    Scenario scenario = Scenario_of(&script->start, script->seed, 0);
    scenario.variants = script->variants;
    scenario.changes = &script->changes;
    return scenario;
}

Script Script_copy(const Script *script) {
    Script copy = *script;
    copy.changes = Changes_copy(&script->changes);
    copy.zeros = Changes_copy(&script->zeros);
    return copy;
}

void Script_free(Script *script) {
    Changes_free(&script->changes);
    Changes_free(&script->zeros);
}

bool Script_check(const Script *script, Error *error) {
    return Changes_check(&script->changes, script->start, error) &&
           Variants_check(&script->variants, script->start, &script->changes, error);
}

static void drop_between(Changes *changes, double after, double until) {
    const size_t first = Changes_after(changes, after);
    Changes_remove(changes, first, Changes_after(changes, until) - first);
}

void Script_fork(Script *script, double day) {
    if (day >= script->horizon)
        return;
    drop_between(&script->changes, day, script->horizon);
    drop_between(&script->zeros, day, script->horizon);
    script->horizon = day;
}

static void stir(uint64_t *hash, uint64_t word) {
    *hash = Random_next(&(Random){*hash ^ word});
}

static void stir_number(uint64_t *hash, double number) {
    uint64_t word = 0;
    memcpy(&word, &number, sizeof word);
    stir(hash, word);
}

static void stir_changes(uint64_t *hash, const Changes *changes, double day) {
    const size_t count = Changes_after(changes, day);
    stir(hash, count);
    for (size_t i = 0; i < count; i++) {
        stir_number(hash, changes->items[i].day);
        stir(hash, changes->items[i].param);
        stir_number(hash, changes->items[i].value);
    }
}

uint64_t Script_fingerprint(const Script *script, double day) {
    const Variants *variants = &script->variants;
    uint64_t hash = script->seed;
    stir(&hash, (uintptr_t)script->start.pool);
    stir(&hash, variants->count * MOST_VARIANTS + variants->baseline);
    for (Param param = 0; param < PARAM_COUNT; param++) {
        stir_number(&hash, Params_get(&script->start, param));
        for (const Variant *variant = variants->items; variant < variants->items + variants->count;
             variant++)
            stir_number(&hash, variant->pinned[param] ? variant->values[param] : (double)INFINITY);
    }
    stir_changes(&hash, &script->changes, day);
    stir_changes(&hash, &script->zeros, day);
    return hash;
}
