#include "matchtop/ui/views/panes/idle_easy.h"

#include "matchtop/base/number.h"
#include "matchtop/live/population.h"

bool IdleEasy_holds(const Params *params) {
    return params->policy == POLICY_GREEDY && Prediction_is_thick(params);
}

void IdleEasy_add_pool(Page *page, Rect *rect, const LiveRun *live) {
    const double waiting = Population_waiting(live, GROUP_EASY);
    const char *why = waiting > 0         ? ", until enough H are waiting"
                      : rect->width >= 56 ? ", since greedy matches each E on arrival"
                                          : "; greedy matches E on arrival";
    Page_add_remark(page, rect, INK_EASY,
                    Label_of("E pool: %.20s", Number_grouped(waiting, 0).text),
                    Label_of("%s", why));
}
