#include "matchtop/lesson/term.h"

#include <string.h>

/* Takes "WORD." off the front of *name. */
static bool take(const char **name, const char *word) {
    if (!Text_starts(*name, word) || (*name)[strlen(word)] != '.')
        return false;
    *name += strlen(word) + 1;
    return true;
}

static Label word_for(Whose whose) {
    if (whose == WHOSE_THEORY)
        return Label_of("theory");
    return whose >= WHOSE_VERSUS ? Label_of("versus%d", (int)whose - WHOSE_VERSUS + 1)
                                 : Label_of("%s", Policy_name((Policy)(whose - WHOSE_POLICY)));
}

bool Term_parse(const char *name, Term *term) {
    *term = (Term){.whose = WHOSE_THEORY};
    while (term->whose > WHOSE_LIVE && !take(&name, word_for(term->whose).text))
        term->whose--;
    while (term->group < GROUP_COUNT && !take(&name, Group_name(term->group)))
        term->group++;
    while (term->measure < MEASURE_END &&
           (term->measure == MEASURE_COUNT || !Text_same(name, MEASURES[term->measure].name)))
        term->measure++;
    return term->whose == WHOSE_THEORY ? term->measure < MEASURE_COUNT && term->group <= GROUP_ALL
                                       : term->measure < MEASURE_END && term->group < GROUP_COUNT;
}

bool Term_same(Term a, Term b) {
    return a.step == b.step && a.whose == b.whose && a.group == b.group && a.measure == b.measure;
}

bool Term_is_compared(Term term) {
    return term.whose > WHOSE_LIVE && term.whose < WHOSE_THEORY;
}

bool Term_has_course(Term term) {
    return term.step == 0 && term.group < GROUP_ALL && term.measure < MEASURE_COUNT;
}

const Gauge *Whose_gauge(Whose whose, const LiveRun *live, Watched watched) {
    const GaugeSet *gauges = &live->gauges;
    if (whose == WHOSE_LIVE || whose == WHOSE_THEORY)
        return whose == WHOSE_LIVE ? gauges->live : NULL;
    size_t market = (size_t)whose - WHOSE_VERSUS + 1;
    if (whose < WHOSE_VERSUS) {
        const Variant variant = Variant_of_policy((Policy)(whose - WHOSE_POLICY));
        market = Variants_find(&live->script.variants, &variant);
    }
    if (market >= gauges->compared)
        return NULL;
    return &gauges->items[market] == gauges->baseline && watched == WATCH_LIVE
               ? gauges->live->baseline
               : &gauges->items[market];
}
