#include "matchtop/ui/draw/rules_row.h"

#include "matchtop/base/number.h"
#include "matchtop/ui/input/keymap.h"

/* One that the arrow keys would change is shown even at its usual value. */
static bool is_shown(const Dashboard *dashboard, const Params *params, Param rule) {
    return Params_uses(params, rule) || (rule == dashboard->selected && !dashboard->shows_rules);
}

static Label setting_of(const Params *params, Param rule) {
    return Change_brief(&(Change){0, rule, Params_get(params, rule)});
}

/* Takes it off the row, or off a new one from *rect if it does not fit. */
static Rect place_for(const Canvas *canvas, Rect *rect, Rect *row, const char *text, int gap) {
    const int width = Canvas_text_width(canvas, text);
    if (width > row->width)
        *row = Rect_inset(Rect_take_top(rect, 1), 1, 0);
    const Rect place = Rect_take_left(row, width);
    Rect_take_left(row, gap);
    return place;
}

void RulesRow_draw(Canvas *canvas, Rect *rect, const Dashboard *dashboard, Shown *shown) {
    const Params params = LiveRun_params(dashboard->live);
    const Unproven unproven = LiveRun_unproven(dashboard->live);
    const int gap = rect->width >= 100 ? 3 : 1;
    Rect row = {0};
    for (Param rule = PARAM_FIRST_RULE; rule < PARAM_COUNT; rule++) {
        if (!is_shown(dashboard, &params, rule))
            continue;
        const Label text = setting_of(&params, rule);
        const Rect place = place_for(canvas, rect, &row, text.text, gap);
        Canvas_text(canvas, place.x, place.y, text.text,
                    rule == dashboard->selected ? Style_selected(INK_TEXT) : Style_bold(INK_TEXT));
        Hotspots_add(&shown->hotspots, (Hotspot){.rect = place,
                                                 .click = {COMMAND_PICK_TARGET, (int)rule},
                                                 .wheel_up = {COMMAND_TARGET_UP, (int)rule},
                                                 .wheel_down = {COMMAND_TARGET_DOWN, (int)rule}});
    }

    if (unproven.batches == 0)
        return;
    const Label warning = Label_of("batches not proven optimal: %.20s, gap ≤ %.20s",
                                   Number_grouped((double)unproven.batches, 0).text,
                                   Number_counted((double)unproven.gap, "transplant").text);
    const Rect place = place_for(canvas, rect, &row, warning.text, 0);
    Canvas_text(canvas, place.x, place.y, warning.text, Style_bold(INK_WARNING));
}
