#include "matchtop/lesson/readings.h"

#include <math.h>
#include <string.h>

static bool same_subject(Term a, Term b) {
    return a.group == b.group && a.measure == b.measure;
}

void Readings_add(Readings *readings, Reading reading) {
    size_t at = readings->count;
    bool placed = false;
    for (size_t i = 0; i < readings->count; i++) {
        const Reading *other = &readings->items[i];
        if (Term_same(other->term, reading.term) && other->is_gap == reading.is_gap &&
            (!reading.is_gap || Term_same(other->less, reading.less)))
            return;
        if (!same_subject(other->term, reading.term))
            continue;
        const bool goes_first = reading.term.step > 0 && !reading.is_gap && other->term.step == 0;
        at = goes_first ? (placed ? at : i) : i + 1;
        placed = true;
    }
    if (readings->count == MOST_READINGS)
        return;
    memmove(readings->items + at + 1, readings->items + at,
            (readings->count++ - at) * sizeof reading);
    readings->items[at] = reading;
}

bool Readings_have(const Readings *readings, Term term) {
    for (size_t i = 0; i < readings->count; i++)
        if (Term_same(readings->items[i].term, term))
            return true;
    return false;
}

bool Readings_opens(const Readings *readings, size_t index) {
    return index == 0 ||
           !same_subject(readings->items[index - 1].term, readings->items[index].term);
}

bool Readings_compare_markets(const Readings *readings, Term term) {
    for (size_t i = 0; i < readings->count; i++)
        if (same_subject(readings->items[i].term, term) &&
            Term_is_compared(readings->items[i].term))
            return true;
    return false;
}

/* What the live market's figure of now is set against, if no other market. */
static const char *name_of_present(const Readings *readings, Term term) {
    const char *name = "";
    for (const Reading *other = readings->items; other < readings->items + readings->count;
         other++) {
        if (same_subject(other->term, term) && other->term.step > 0)
            return "now";
        if (same_subject(other->term, term) && other->term.whose == WHOSE_THEORY)
            name = "measured";
    }
    return name;
}

Label Readings_name(const Readings *readings, size_t index, size_t step, const Label *names) {
    const Reading *reading = &readings->items[index];
    const Term term = reading->term;
    const Label when = term.step == step ? Label_of("before") : Label_of("at step %zu", term.step);
    if (reading->is_gap)
        return Label_of("%s%s%.20s", term.step != reading->less.step ? "change" : "gap",
                        term.step && reading->less.step ? " " : "",
                        term.step && reading->less.step ? when.text : "");
    if (term.step > 0)
        return term.whose == WHOSE_LIVE
                   ? when
                   : Label_of("%.60s %.20s", names[term.whose].text, when.text);
    if (term.whose != WHOSE_LIVE || Readings_compare_markets(readings, term))
        return names[term.whose];
    return Label_of("%s", name_of_present(readings, term));
}

Label Reading_text(const Reading *reading) {
    const bool percent =
        Measure_is_share(reading->term.measure) && !reading->is_gap && !isnan(reading->shown.value);
    return Label_of("%.60s%s", Rounded_number(reading->shown).text, percent ? "%" : "");
}
