#include "matchtop/narrate/event_story.h"

#include "matchtop/base/number.h"

/* Such as "H-372" or "E-17 (A-O)". */
static Label name_of(const Compatibility *compatibility, const Agent *agent) {
    const char *type = Type_name(Class_type(Compatibility_class(compatibility, agent->kind)));
    if (!compatibility->pool)
        return Label_of("%s-%03u", type, agent->key % 1000);
    const Pair *pair = &compatibility->pool->pairs[agent->kind];
    if (!compatibility->pool->has_blood_types)
        return Label_of("%s-%.24s", type, pair->id);
    return Label_of("%s-%.24s (%s-%s)", type, pair->id, Blood_name(pair->patient),
                    Blood_name(Pair_donor(pair)));
}

static Label partners_found(const LogEntry *entry) {
    if (entry->compatible == NOBODY)
        return (Label){""};
    return entry->compatible ? Label_of(", fits %s", Number_grouped(entry->compatible, 0).text)
                             : Label_of(", fits nobody");
}

Sentence EventStory_tell(const LogEntry *entry, const Compatibility *compatibility) {
    const News *news = &entry->news;
    const Label pairs =
        Label_of("%s pair%s", Number_grouped(entry->pairs, 0).text, entry->pairs == 1 ? "" : "s");
    if (news->kind == NEWS_MATCHED_IN_SWEEP)
        return Sentence_of("Everyone waiting searches once: %s matched", pairs.text);
    if (news->kind == NEWS_MATCHED_IN_BATCH || news->kind == NEWS_BATCH_DONE)
        return Sentence_of("The batch clears: %s matched", pairs.text);
    Sentence story = Sentence_of("%s ", name_of(compatibility, &news->agent).text);
    if (news->kind == NEWS_WAITS || news->kind == NEWS_MATCHED_ON_ARRIVAL)
        Sentence_add(&story, "arrives");
    else
        Sentence_add(&story, "turns critical after %s days",
                     Number_grouped(news->day - news->agent.since, 0).text);
    Sentence_add(&story, "%s", partners_found(entry).text);
    if (news->kind == NEWS_WAITS)
        Sentence_add(&story, " and waits");
    else if (news->kind == NEWS_PERISHED)
        Sentence_add(&story, " and perishes");
    else
        Sentence_add(&story, " and matches %s", name_of(compatibility, &news->partner).text);
    return story;
}
