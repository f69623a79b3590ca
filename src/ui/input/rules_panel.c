#include "matchtop/ui/input/rules_panel.h"

#include "matchtop/ui/input/parameters.h"

void RulesPanel_toggle(Dashboard *dashboard, int unused) {
    (void)unused;
    const Params params = LiveRun_params(dashboard->live);
    dashboard->shows_rules = !dashboard->shows_rules;
    if (dashboard->shows_rules && !Param_is_rule(dashboard->selected))
        dashboard->selected = PARAM_FIRST_RULE;
    /* The arrows must not go on to change what the header does not show. */
    if (!dashboard->shows_rules && !Params_uses(&params, dashboard->selected) &&
        dashboard->view->subject != SUBJECT_CURVES)
        dashboard->selected = params.pool ? PARAM_ARRIVAL_RATE : PARAM_LAMBDA;
}

bool RulesPanel_handle(Dashboard *dashboard, Key key) {
    enum { RULES = PARAM_COUNT - PARAM_FIRST_RULE };
    const bool is_arrow =
        key == KEYS_UP || key == KEYS_DOWN || key == KEYS_LEFT || key == KEYS_RIGHT;
    const bool closes =
        key == KEYS_ESCAPE && Dashboard_solving_seconds(dashboard) < LONG_SOLVE_SECONDS;
    if (!dashboard->shows_rules || !(is_arrow || closes))
        return false;
    dashboard->message.text[0] = '\0';
    /* A key such as m has picked its own parameter meanwhile. */
    if (!Param_is_rule(dashboard->selected))
        dashboard->selected = PARAM_FIRST_RULE;
    else if (key == KEYS_UP || key == KEYS_DOWN)
        dashboard->selected =
            PARAM_FIRST_RULE +
            (dashboard->selected - PARAM_FIRST_RULE + (key == KEYS_UP ? RULES - 1 : 1)) % RULES;
    else if (is_arrow)
        Parameters_step_picked(dashboard, key == KEYS_LEFT ? -1 : 1);
    if (closes)
        RulesPanel_toggle(dashboard, 0);
    return true;
}
