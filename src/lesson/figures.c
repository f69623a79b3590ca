#include "matchtop/lesson/figures.h"

#include <math.h>

#include "matchtop/live/population.h"

Fact Fact_find(const char *name) {
    static const char *const NAMES[FACT_COUNT] = {
        "day",          "steady_day",           "H.waiting",   "E.waiting",  "event.fits",
        "event.waited", "event.partner_waited", "event.pairs", "event.lines"};
    Fact fact = 0;
    while (fact < FACT_COUNT && !Text_same(name, NAMES[fact]))
        fact++;
    return fact;
}

static double counted(uint32_t count) {
    return count == NOBODY ? (double)NAN : count;
}

static double of_event(const LogEntry *event, Fact fact) {
    const News *news = &event->news;
    if (fact == FACT_PAIRS || fact == FACT_LINKS)
        return counted(fact == FACT_PAIRS ? event->pairs : event->links);
    if (News_is_en_masse(news) || news->kind == NEWS_RESULT ||
        (fact == FACT_PARTNER_WAITED && (event->pairs == 0 || event->is_brokered)))
        return NAN;
    if (fact == FACT_FITS)
        return counted(event->compatible);
    return news->day - (fact == FACT_WAITED ? news->agent : news->partner).since;
}

double Present_fact(const Present *present, Fact fact) {
    const LiveRun *live = present->live;
    switch (fact) {
    case FACT_DAY:
        return live->simulation.now;
    case FACT_STEADY_DAY:
        return LiveRun_is_steady(live, WATCH_LIVE) ? GaugeSet_steady_day(&live->gauges, WATCH_LIVE)
                                                   : (double)NAN;
    case FACT_HARD_WAITING:
        return Population_waiting(live, GROUP_HARD);
    case FACT_EASY_WAITING:
        return Population_waiting(live, GROUP_EASY);
    default:
        return present->event ? of_event(present->event, fact) : (double)NAN;
    }
}

Estimate Present_estimate(const Present *present, Term term) {
    if (term.whose == WHOSE_THEORY && present->theory)
        return (Estimate){present->theory->of[term.group][term.measure], NAN};
    const Gauge *gauge = Whose_gauge(term.whose, present->live, present->watched);
    return gauge ? Gauge_estimate(gauge, term.group, term.measure) : (Estimate){NAN, NAN};
}

void LessonFigures_take(LessonFigures *figures, const Present *present) {
    figures->params = LiveRun_params(present->live);
    for (Fact fact = 0; fact < FACT_COUNT; fact++)
        figures->facts[fact] = Present_fact(present, fact);
    for (Whose whose = 0; whose < WHOSE_THEORY; whose++)
        for (Group group = 0; group < GROUP_COUNT; group++)
            for (Measure measure = 0; measure < MEASURE_END; measure++)
                if (measure != MEASURE_COUNT)
                    figures->of[whose][group][measure] =
                        Present_estimate(present, (Term){0, whose, group, measure});
}
