/* A lesson's own panes, and the one that goes with every question. It has no tab. */
#include "matchtop/figures/stays.h"
#include "matchtop/figures/step_chart.h"
#include "matchtop/ui/state/teaching.h"
#include "matchtop/ui/views/panes/floor_pane.h"
#include "matchtop/ui/views/panes/live_captions.h"
#include "matchtop/ui/views/views.h"

static Chart *waits_chart(Figure *figure, const Dashboard *dashboard, Type type, int most_bars) {
    const Params *params = &dashboard->live->measured;
    const Gauge *gauge = dashboard->live->gauges.live;
    if (Teaching_is_asking(dashboard)) {
        Chart *chart =
            Figure_add(figure, Label_of("%s waiting times", Type_name(type)), "days", "%");
        chart->x.max = 2 * params->d;
        return chart;
    }
    const Prediction none = Prediction_none(params);
    const Stays stays = Stays_of(gauge, type);
    Chart *chart = Stays_histogram(figure, &stays, params, &none, most_bars);
    for (Series *series = chart->series; series < chart->series + chart->series_count; series++)
        Marks_cover(series, gauge);
    return chart;
}

static bool is_blank(const Chart *chart) {
    for (size_t i = 0; i < chart->series_count; i++)
        if (chart->series[i].count > 1)
            return false;
    return true;
}

static void add_exhibit(Page *page, Rect rect, const Dashboard *dashboard, const StepScene *scene,
                        const Exhibit *exhibit) {
    if (exhibit->kind == EXHIBIT_MARKET) {
        if (rect.height > 0)
            FloorPane_add(page, rect, dashboard);
        return;
    }
    Pane *pane = Page_add(page, rect, INK_TEXT);
    Chart *chart = exhibit->kind == EXHIBIT_WAITS
                       ? waits_chart(&page->figure, dashboard, exhibit->type, pane->rect.width / 2)
                       : StepChart_course(&page->figure, scene, exhibit);
    chart->is_question = Teaching_is_asking(dashboard);
    /* Without data, only a scale that was set beforehand says anything. */
    chart->y.unlabelled = is_blank(chart) && chart->y.max <= 4;
    pane->chart = chart;
}

/* The first has all of a small screen; zooming reaches the others. */
static void compose(Page *page, const Dashboard *dashboard) {
    enum { LEAST_WIDTH_FOR_MORE = 116 };
    const Step *step = Player_step(&dashboard->player);
    Telling telling;
    Teaching_tell(dashboard, &telling);
    const StepScene scene = {&dashboard->player, dashboard->live, &telling};
    const int others = (int)step->exhibit_count - 1;
    const bool beside = others > 0 && page->body.width >= LEAST_WIDTH_FOR_MORE;
    Rect rest = page->body;
    const Rect first = Rect_take_left(&rest, beside ? rest.width * 3 / 5 : rest.width);
    for (int i = 0; i <= others; i++)
        add_exhibit(page,
                    i == 0   ? first
                    : beside ? Rect_cell(rest, 0, 1, i - 1, others)
                             : (Rect){0},
                    dashboard, &scene, &step->exhibits[i]);
}

static Label export_title(const Dashboard *dashboard) {
    return Label_of("Step %zu: %.80s", dashboard->player.step + 1, dashboard->lesson.title.text);
}

const View VIEW_LESSON = {
    .name = "Lesson",
    .subject = SUBJECT_LIVE_MARKET,
    .compose = compose,
    .headline = LiveCaptions_headline,
    .export_title = export_title,
};
