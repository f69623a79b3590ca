#include "matchtop/live/event_log.h"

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
