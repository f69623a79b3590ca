#include "matchtop/live/event_log.h"

#include "matchtop/base/number.h"

const LogEntry *EventLog_entry(const EventLog *event_log, size_t age) {
    return age < event_log->count && age < EVENT_LOG_ENTRIES
               ? &event_log->entries[(event_log->count - 1 - age) % EVENT_LOG_ENTRIES]
               : NULL;
}

static void note_departure(EventLog *event_log, const Agent *agent) {
    if (event_log->departed_count < EVENT_LOG_DEPARTED)
        event_log->departed[event_log->departed_count++] = *agent;
}

static void listen(void *context, const Market *market, const News *news) {
    EventLog *event_log = context;
    const bool en_masse = news->kind == NEWS_MATCHED_IN_BATCH ||
                          news->kind == NEWS_MATCHED_IN_SWEEP || news->kind == NEWS_BATCH_DONE;
    const LogEntry *latest = EventLog_entry(event_log, 0);
    const bool continues =
        en_masse && latest && latest->news.day == news->day &&
        latest->news.kind == (news->kind == NEWS_BATCH_DONE ? NEWS_MATCHED_IN_BATCH : news->kind);
    if (!continues) {
        event_log->entries[event_log->count++ % EVENT_LOG_ENTRIES] = (LogEntry){*news, NOBODY, 0};
        event_log->departed_count = 0;
    }
    LogEntry *entry = &event_log->entries[(event_log->count - 1) % EVENT_LOG_ENTRIES];
    if (news->kind == NEWS_BATCH_DONE)
        return;
    const bool matched = news->kind != NEWS_WAITS && news->kind != NEWS_PERISHED;
    entry->pairs += matched;
    if (news->kind != NEWS_WAITS)
        note_departure(event_log, &news->agent);
    if (matched)
        note_departure(event_log, &news->partner);
    if (event_log->counts_partners && !en_masse)
        entry->compatible =
            Search_count(&market->room, &market->compatibility, &news->agent, UINT32_MAX) + matched;
}

void EventLog_attach(EventLog *event_log, Market *market) {
    market->listener = listen;
    market->listener_context = event_log;
}

Label EventStory_name(const Compatibility *compatibility, const Agent *agent) {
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
    Sentence story = Sentence_of("%s ", EventStory_name(compatibility, &news->agent).text);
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
        Sentence_add(&story, " and matches %s",
                     EventStory_name(compatibility, &news->partner).text);
    return story;
}
