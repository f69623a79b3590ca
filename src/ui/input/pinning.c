#include "matchtop/ui/input/pinning.h"

#include "matchtop/base/number.h"
#include "matchtop/ui/input/keymap.h"

static bool keeps_lesson_whole(const Dashboard *dashboard, Variants *variants, Error *error) {
    return dashboard->player.phase == PHASE_OVER ||
           Lesson_complete(&dashboard->lesson, variants, error);
}

static void add(Dashboard *dashboard, const Variant *variant, bool as_baseline) {
    const Script *script = &dashboard->live->script;
    Variants variants = script->variants;
    const size_t place = Variants_are_versus(&variants) ? variants.count : 1;
    Error error;
    if (!Variants_add(&variants, variant, &error) ||
        !keeps_lesson_whole(dashboard, &variants, &error) ||
        !Variants_check(&variants, script->start, &script->changes, &error)) {
        Dashboard_warn(dashboard, "Not pinned: %s.", error.text);
        return;
    }
    const Params params = LiveRun_params(dashboard->live);
    const Lineup lineup = Lineup_of(&variants, &params);
    if (as_baseline)
        variants.baseline = place;
    dashboard->picked_variant = place;
    History_compare(&dashboard->history, dashboard->live, &variants,
                    Label_of("Pinned %.60s", lineup.items[place].name.text));
}

/* Pinning the spread of the stays would give the variant other agents, so it takes a wish. */
static bool is_at_issue(const Dashboard *dashboard, const Params *params, Param rule) {
    if (rule == PARAM_STAY_CV)
        return rule == dashboard->selected;
    return dashboard->shows_rules || Params_uses(params, rule) ||
           Changes_touch(&dashboard->live->script.changes, rule);
}

void Pinning_pin(Dashboard *dashboard, int unused) {
    (void)unused;
    const Script *script = &dashboard->live->script;
    const Params params = LiveRun_params(dashboard->live);
    const bool first = !Variants_are_versus(&script->variants);
    Variant variant = Variant_of_policy(params.policy);
    if (params.policy == POLICY_BATCHING)
        Variant_pin(&variant, PARAM_T, params.period);
    if (Changes_touch(&script->changes, PARAM_TIES))
        Variant_pin(&variant, PARAM_TIES, params.ties);
    for (Param rule = PARAM_FIRST_RULE; rule < PARAM_COUNT; rule++)
        if (is_at_issue(dashboard, &params, rule))
            Variant_pin(&variant, rule, Params_get(&params, rule));
    Variant_spell(&variant);
    if (!first && Variants_find(&script->variants, &variant) < script->variants.count)
        Dashboard_warn(dashboard,
                       "This policy%s is pinned already. %s types another variant, such as m=2.",
                       params.policy == POLICY_BATCHING ? " and T" : "",
                       Keymap_hint(COMMAND_TYPE_VARIANT).text);
    else
        add(dashboard, &variant, first);
}

void Pinning_type(Dashboard *dashboard, int unused) {
    (void)unused;
    dashboard->mode = MODE_VARIANT;
    dashboard->typed = (TypedLine){.cursor = 0};
}

/* What is typed is what differs from the baseline, so the rest is the baseline's. */
static void inherit(Variant *variant, const Variant *baseline) {
    const Variant typed = *variant;
    const bool sets_rate = typed.pinned[PARAM_M] || typed.pinned[PARAM_ARRIVAL_RATE];
    const bool never_batches =
        typed.pinned[PARAM_POLICY] && typed.values[PARAM_POLICY] != POLICY_BATCHING;
    for (Param param = 0; param < PARAM_COUNT; param++)
        if (baseline->pinned[param] && !typed.pinned[param] &&
            !(param == PARAM_T && never_batches) &&
            !((param == PARAM_M || param == PARAM_ARRIVAL_RATE) && sets_rate))
            Variant_pin(variant, param, baseline->values[param]);
    if (!Variant_same_pins(variant, &typed))
        Variant_spell(variant);
}

void Pinning_add(Dashboard *dashboard, const char *text) {
    const Variants *variants = &dashboard->live->script.variants;
    Variant variant;
    Error error;
    if (!Variant_parse(text, &variant, &error)) {
        Dashboard_warn(dashboard, "Not pinned: %s.", error.text);
        return;
    }
    if (Variants_are_versus(variants))
        inherit(&variant, &variants->items[variants->baseline]);
    add(dashboard, &variant, false);
}

void Pinning_pick(Dashboard *dashboard, int variant) {
    dashboard->picked_variant = (size_t)variant;
}

static bool shows_variants(const Dashboard *dashboard) {
    return dashboard->view->lists_variants &&
           Variants_are_versus(&dashboard->live->script.variants);
}

bool Pinning_move_cursor(Dashboard *dashboard, int step) {
    const GaugeSet *gauges = &dashboard->live->gauges;
    if (shows_variants(dashboard))
        Pinning_pick(dashboard,
                     Number_clamp((int)Dashboard_picked(dashboard)->market + step,
                                  (int)gauges->first_shown->market, (int)gauges->compared - 1));
    return shows_variants(dashboard);
}

/* Nothing is done to a variant that is not in sight. */
static const Gauge *picked_in_sight(Dashboard *dashboard) {
    const View *compare = Views_first_on(dashboard->views, SUBJECT_COMPARED);
    if (shows_variants(dashboard))
        return Dashboard_picked(dashboard);
    if (Variants_are_versus(&dashboard->live->script.variants))
        Dashboard_say(dashboard, "Pick the variant in %s, on key %s.", compare->name,
                      Key_name(Keymap_key(Commands_for_view(dashboard->views, compare))).text);
    else
        Dashboard_say(dashboard, "No variant is pinned; %s pins the current rules as one.",
                      Keymap_hint(COMMAND_PIN).text);
    return NULL;
}

void Pinning_make_baseline(Dashboard *dashboard, int unused) {
    (void)unused;
    const Gauge *picked = picked_in_sight(dashboard);
    Variants variants = dashboard->live->script.variants;
    if (!picked)
        return;
    if (picked->market == variants.baseline) {
        Dashboard_say(dashboard, "That is the baseline already; %s and %s pick another.",
                      Keymap_hint(COMMAND_CURSOR_LEFT).text,
                      Keymap_hint(COMMAND_CURSOR_RIGHT).text);
        return;
    }
    variants.baseline = picked->market;
    History_compare(&dashboard->history, dashboard->live, &variants,
                    Label_of("Made %.60s the baseline", Gauge_name(picked)));
}

void Pinning_remove(Dashboard *dashboard, int unused) {
    (void)unused;
    const Gauge *picked = picked_in_sight(dashboard);
    Variants variants = dashboard->live->script.variants;
    Error error;
    if (!picked)
        return;
    if (picked->market == 0) {
        Dashboard_say(dashboard, "The live market stays; %s and %s pick a variant.",
                      Keymap_hint(COMMAND_CURSOR_LEFT).text,
                      Keymap_hint(COMMAND_CURSOR_RIGHT).text);
        return;
    }
    Variants_remove(&variants, picked->market);
    if (variants.count == 1)
        variants = Variants_all_policies();
    const size_t kept = variants.count;
    const bool quoted = dashboard->player.phase != PHASE_OVER &&
                        picked->market <= dashboard->lesson.quoted.last_versus;
    if (quoted || !keeps_lesson_whole(dashboard, &variants, &error) || variants.count > kept)
        Dashboard_warn(dashboard, "Not removed: the lesson quotes it.");
    else
        History_compare(&dashboard->history, dashboard->live, &variants,
                        Label_of("Removed %.60s", Gauge_name(picked)));
}
