#include "matchtop/ui/views/panes/measured.h"

#include "matchtop/base/number.h"
#include "matchtop/figures/marks.h"
#include "matchtop/live/population.h"

Pane *Measured_add_pane(Page *page, Rect rect, const LiveRun *live, Measure measure,
                        const char *subject, PanePainter paint) {
    const Type type = Population_main_type(live);
    Pane *pane = Page_add_text(page, rect, Label_of("%s %s", Type_name(type), subject), paint);
    pane->ink = Type_ink(type);
    pane->type = type;
    pane->measure = measure;
    return pane;
}

Label Measured_days(Window window) {
    return Label_of("days %.30s–%.30s", Number_day(window.from).text, Number_day(window.to).text);
}

bool Measured_share_days(const LiveRun *live) {
    const Label days = Measured_days(Gauge_window(live->gauges.baseline));
    for (const Gauge *gauge = live->gauges.first_shown; gauge < live->gauges.live; gauge++)
        if (!Text_same(Measured_days(Gauge_window(gauge)).text, days.text))
            return false;
    return true;
}

Label Measured_compared_days(const LiveRun *live) {
    return Measured_share_days(live) ? Measured_days(Gauge_window(live->gauges.baseline))
                                     : Label_of("days as in the table");
}
