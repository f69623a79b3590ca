#include "matchtop/live/event_log.h"

#include "matchtop/base/number.h"

const Entry *Journal_entry(const Journal *journal, size_t age) {
    return age < journal->count && age < JOURNAL_ENTRIES
               ? &journal->entries[(journal->count - 1 - age) % JOURNAL_ENTRIES]
               : NULL;
}

static void note_departure(Journal *journal, const Agent *agent) {
    if (journal->departed_count < JOURNAL_DEPARTED)
        journal->departed[journal->departed_count++] = *agent;
}

static void listen(void *context, const Market *market, const News *news) {
    Journal *journal = context;
    const bool en_masse = news->kind == NEWS_MATCHED_IN_BATCH ||
                          news->kind == NEWS_MATCHED_IN_SWEEP || news->kind == NEWS_BATCH_DONE;
    const Entry *latest = Journal_entry(journal, 0);
    const bool continues =
        en_masse && latest && latest->news.day == news->day &&
        latest->news.kind == (news->kind == NEWS_BATCH_DONE ? NEWS_MATCHED_IN_BATCH : news->kind);
    if (!continues) {
        journal->entries[journal->count++ % JOURNAL_ENTRIES] = (Entry){*news, NOBODY, 0};
        journal->departed_count = 0;
    }
    Entry *entry = &journal->entries[(journal->count - 1) % JOURNAL_ENTRIES];
    if (news->kind == NEWS_BATCH_DONE)
        return;
    const bool matched = news->kind != NEWS_WAITS && news->kind != NEWS_PERISHED;
    entry->pairs += matched;
    if (news->kind != NEWS_WAITS)
        note_departure(journal, &news->agent);
    if (matched)
        note_departure(journal, &news->partner);
    if (journal->counts_partners && !en_masse)
        entry->compatible =
            Search_count(&market->room, &market->compatibility, &news->agent, UINT32_MAX) + matched;
}

void Journal_attach(Journal *journal, Market *market) {
    market->listener = listen;
    market->listener_context = journal;
}

Label Journal_name(const Compatibility *compatibility, const Agent *agent) {
    const char *type = Type_name(Class_type(Compatibility_class(compatibility, agent->kind)));
    if (!compatibility->pool)
        return Label_of("%s-%03u", type, agent->key % 1000);
    const Pair *pair = &compatibility->pool->pairs[agent->kind];
    if (!compatibility->pool->has_blood_types)
        return Label_of("%s-%.24s", type, pair->id);
    return Label_of("%s-%.24s (%s-%s)", type, pair->id, Blood_name(pair->patient),
                    Blood_name(Pair_donor(pair)));
}

static Label partners_found(const Entry *entry) {
    if (entry->compatible == NOBODY)
        return (Label){""};
    return entry->compatible ? Label_of(", fits %s", Number_grouped(entry->compatible, 0).text)
                             : Label_of(", fits nobody");
}

Sentence Journal_tell(const Entry *entry, const Compatibility *compatibility) {
    const News *news = &entry->news;
    const Label pairs =
        Label_of("%s pair%s", Number_grouped(entry->pairs, 0).text, entry->pairs == 1 ? "" : "s");
    if (news->kind == NEWS_MATCHED_IN_SWEEP)
        return Sentence_of("Everyone waiting searches once: %s matched", pairs.text);
    if (news->kind == NEWS_MATCHED_IN_BATCH || news->kind == NEWS_BATCH_DONE)
        return Sentence_of("The batch clears: %s matched", pairs.text);
    Sentence story = Sentence_of("%s ", Journal_name(compatibility, &news->agent).text);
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
        Sentence_add(&story, " and matches %s", Journal_name(compatibility, &news->partner).text);
    return story;
}
