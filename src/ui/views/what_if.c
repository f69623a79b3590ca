/* What-if: the variants along the selected parameter, with a cursor to read them by. */
#include <math.h>

#include "matchtop/figures/curves.h"
#include "matchtop/live/population.h"
#include "matchtop/narrate/answer.h"
#include "matchtop/theory/scope.h"
#include "matchtop/ui/draw/page.h"
#include "matchtop/ui/input/keymap.h"
#include "matchtop/ui/views/panes/scoreboard.h"
#include "matchtop/ui/views/views.h"

static void paint_reading(Canvas *canvas, Rect rect, const Dashboard *dashboard, const Pane *pane) {
    (void)pane;
    const WhatIf *what_if = &dashboard->cache.what_if;
    Scoreboard_draw(canvas, rect, what_if, &what_if->points[dashboard->cache.cursor]);
}

static Label key_hints(bool moved) {
    const Label next =
        moved ? Label_of("%.9s adopts it", Keymap_hint(COMMAND_TYPE).text)
              : Label_of("%.9s %.9s another parameter", Keymap_hint(COMMAND_PICK_PREVIOUS).text,
                         Keymap_hint(COMMAND_PICK_NEXT).text);
    return Label_of("%.9s %.9s move, %.60s", Keymap_hint(COMMAND_CURSOR_LEFT).text,
                    Keymap_hint(COMMAND_CURSOR_RIGHT).text, next.text);
}

static void compose(Page *page, const Dashboard *dashboard) {
    const WhatIf *what_if = &dashboard->cache.what_if;
    const size_t cursor = dashboard->cache.cursor;
    const Label at_cursor = Change_brief(&(Change){0, what_if->param, what_if->points[cursor].x});
    Rect charts = page->body;
    const Rect reading = Rect_take_bottom(&charts, (int)what_if->variants.count + 3);
    const bool has_hard =
        what_if->param == PARAM_LAMBDA || Population_has(dashboard->live, TYPE_HARD);
    /* Many variants leave room for one row of charts; zooming reaches the other. */
    const int rows = has_hard && charts.height >= 10 ? 2 : 1;
    for (Type type = has_hard ? TYPE_HARD : TYPE_EASY; type < TYPE_COUNT; type++) {
        const int row = has_hard ? (int)type : 0;
        for (Measure measure = MEASURE_MATCH_RATE; measure <= MEASURE_WAITING_TIME; measure++) {
            Chart *chart = Curves_what_if(&page->figure, what_if, (Group)type, measure);
            if (cursor != what_if->current)
                Chart_mark(chart, what_if->points[cursor].x, at_cursor, INK_DIM);
            Chart_mark(chart, what_if->points[what_if->current].x, Label_of("now"), INK_TEXT);
            Page_add(page, row < rows ? Rect_cell(charts, (int)measure, 2, row, rows) : (Rect){0},
                     Type_ink(type))
                ->chart = chart;
        }
    }
    const double progress = WhatIf_progress(what_if);
    Page_add_text(page, reading,
                  Label_of("At %.24s   %.40s%.18s", at_cursor.text,
                           key_hints(cursor != what_if->current).text,
                           progress < 1 ? Label_of("   refining %.0f%%", 100 * progress).text : ""),
                  paint_reading);
}

/* Flat curves would pass for a finding. */
static const char *idle_reason(const Dashboard *dashboard) {
    const Variants *variants = &dashboard->live->script.variants;
    const Params common = LiveRun_params(dashboard->live);
    const char *reason = NULL;
    for (size_t i = 0; i < variants->count && (i == 0 || reason); i++) {
        const Params own = Variant_params(&variants->items[i], &common);
        reason = Params_idle_reason(&own, dashboard->selected);
    }
    return reason;
}

static Unproven unproven_of(const WhatIf *what_if) {
    Unproven sum = {0, 0};
    for (const WhatIfPoint *point = what_if->points; point < what_if->points + what_if->count;
         point++)
        for (size_t i = 0; i < what_if->variants.count; i++)
            Unproven_add(&sum, point->summaries[i].unproven);
    return sum;
}

/* For the first variant that has no theory at the cursor. */
static Label excuse_at_cursor(const ResultCache *cache) {
    const WhatIf *what_if = &cache->what_if;
    Params common = what_if->params;
    Label excuse = {""};
    Params_set(&common, what_if->param, what_if->points[cache->cursor].x);
    for (size_t i = 0; i < what_if->variants.count && !excuse.text[0] && !common.pool; i++) {
        const Params own = Variant_params(&what_if->variants.items[i], &common);
        excuse = Scope_excuse(&own, own.policy);
    }
    return excuse;
}

static Headline headline(const Dashboard *dashboard) {
    const char *idle = idle_reason(dashboard);
    const Unproven unproven = unproven_of(&dashboard->cache.what_if);
    if (idle)
        return (Headline){
            .sentence = Sentence_of(
                "The curves are flat only because %s has no effect %s. %s has the rules.",
                PARAMS[dashboard->selected].symbol, idle, Keymap_hint(COMMAND_RULES).text)};
    if (unproven.batches > 0)
        return (Headline){.sentence = Answer_unproven(unproven)};
    const Label excuse = excuse_at_cursor(&dashboard->cache);
    Headline words = {.claim_count = 0};
    Wording_say(&words,
                "Each point is a long run of its own, with only %s changed. The table has the "
                "figures at the cursor; a wait counts everyone, matched or not.",
                PARAMS[dashboard->selected].symbol);
    const Rules rules = LiveRun_params(dashboard->live).rules;
    if (Rules_have_chains(&rules) &&
        (dashboard->selected == PARAM_M || dashboard->selected == PARAM_ARRIVAL_RATE))
        Wording_say(&words, "Altruists stay at %s a day, which favours a small market.",
                    Param_brief(PARAM_ALTRUIST_RATE, rules.altruist_rate).text);
    else if (excuse.text[0])
        Wording_say(&words, "There is %s.", excuse.text);
    return words;
}

static Label export_title(const Dashboard *dashboard) {
    return Label_of("Match rate and waiting time against %s", PARAMS[dashboard->selected].symbol);
}

const View VIEW_WHAT_IF = {
    .name = "What-if",
    .subject = SUBJECT_CURVES,
    .compose = compose,
    .headline = headline,
    .export_title = export_title,
};
