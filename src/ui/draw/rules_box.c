#include "matchtop/ui/draw/rules_box.h"

#include "matchtop/base/number.h"
#include "matchtop/narrate/answer.h"
#include "matchtop/ui/draw/page.h"
#include "matchtop/ui/input/keymap.h"

enum { WIDTH = 90, NAME_WIDTH = 12, VALUE_WIDTH = 11, RULES = PARAM_COUNT - PARAM_FIRST_RULE };

static const char *meaning_of(Param rule) {
    static const char *const MEANINGS[PARAM_COUNT] = {
        [PARAM_CYCLES] = "most pairs in a cycle; 2 is a swap",
        [PARAM_ALTRUIST_RATE] = "donors without a patient, a day; they start chains",
        [PARAM_CHAINS] = "most pairs transplanted in one chain",
        [PARAM_CHAIN_END] = "the last donor gives to the list, or stays: bridge",
        [PARAM_FAILURE] = "chance that a donor who looks right fails the test",
        [PARAM_DELAY] = "days to an offer's result; nobody held can perish",
        [PARAM_STAY_CV] = "spread of stays: 0 is exactly d, 1 is exponential",
        [PARAM_NOTICE] = "chance that patient sees an agent turn critical"};
    return MEANINGS[rule];
}

static void draw_rule(Canvas *canvas, Rect row, const Params *params, Param rule, bool picked,
                      Shown *shown) {
    const Style style = picked                      ? Style_selected(INK_ACCENT)
                        : Params_uses(params, rule) ? Style_bold(INK_TEXT)
                                                    : Style_plain(INK_TEXT);
    const Command down = {COMMAND_TARGET_DOWN, (int)rule};
    const Command up = {COMMAND_TARGET_UP, (int)rule};
    Hotspots_add(&shown->hotspots, (Hotspot){.rect = row,
                                             .click = {COMMAND_PICK_TARGET, (int)rule},
                                             .wheel_up = up,
                                             .wheel_down = down});
    Canvas_fill(canvas, row, ' ', style);
    Canvas_text(canvas, Rect_take_left(&row, NAME_WIDTH).x, row.y,
                Label_of("%s%s", picked ? "▶" : " ", PARAMS[rule].symbol).text, style);
    const Rect value = Rect_take_left(&row, VALUE_WIDTH);
    Canvas_text_within(canvas, value.x + 2, row.y, value.width - 5,
                       Param_brief(rule, Params_get(params, rule)).text, style);
    for (int side = 0; picked && side < 2; side++) {
        const Rect button = {value.x + side * (value.width - 2), row.y, 1, 1};
        Canvas_put(canvas, button.x, row.y, side ? U'→' : U'←', style);
        Hotspots_add_button(&shown->hotspots, button, side ? up : down);
    }
    Canvas_text_within(canvas, row.x, row.y, row.width, meaning_of(rule),
                       picked ? style : Style_plain(INK_DIM));
}

static Sentence remark_of(const Dashboard *dashboard, const Params *params) {
    const Unproven unproven = LiveRun_unproven(dashboard->live);
    const char *idle = Params_idle_reason(params, dashboard->selected);
    if (idle)
        return Sentence_of("%s has no effect %s", PARAMS[dashboard->selected].symbol, idle);
    if (unproven.batches > 0)
        return Answer_unproven(unproven);
    const Command curves =
        Commands_for_view(dashboard->views, Views_first_on(dashboard->views, SUBJECT_CURVES));
    return Sentence_of("%s pins these rules, to compare with; %s plots the one picked",
                       Keymap_hint(COMMAND_PIN).text, Key_name(Keymap_key(curves)).text);
}

void RulesBox_draw(Canvas *canvas, Rect rect, const Dashboard *dashboard, Shown *shown) {
    const Params params = LiveRun_params(dashboard->live);
    Rect box = Rect_take_bottom(&rect, RULES + 2);
    box.width = Number_min(box.width, WIDTH);
    Canvas_fill(canvas, box, ' ', Style_plain(INK_TEXT));
    Page_draw_frame(canvas, box, "Rules of exchange: ↑ ↓ pick, ← → change, Enter types, Esc closes",
                    INK_ACCENT);
    Hotspots_add_button(&shown->hotspots, box, Command_of(COMMAND_DISMISS));
    Canvas_text_within(canvas, box.x + 1, box.y + box.height - 1, box.width - 2,
                       Sentence_of(" %s ", remark_of(dashboard, &params).text).text,
                       Style_plain(INK_TEXT));
    Rect rows = Rect_inset(box, 2, 1);
    for (Param rule = PARAM_FIRST_RULE; rule < PARAM_COUNT && rows.height > 0; rule++)
        draw_rule(canvas, Rect_take_top(&rows, 1), &params, rule, rule == dashboard->selected,
                  shown);
}
