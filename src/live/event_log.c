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

enum { SMALL_ROOM = 200 };

/* As they were before its first pair left. */
static uint32_t count_links(const Market *market, const News *news) {
    const Room *room = &market->room;
    uint32_t ends = 0;
    for (Seat seat = {0, 0}; seat.kind < room->kinds; seat.kind++) {
        for (seat.position = 0; seat.position < room->lines[seat.kind].count; seat.position++) {
            const Agent agent = Room_agent(room, seat);
            ends += Search_count(room, &market->compatibility, &agent, UINT32_MAX);
        }
    }
    return ends / 2 + 1 + Search_count(room, &market->compatibility, &news->agent, UINT32_MAX) +
           Search_count(room, &market->compatibility, &news->partner, UINT32_MAX);
}

static void start_entry(EventLog *event_log, const News *news, bool is_brokered) {
    event_log->entries[event_log->count++ % EVENT_LOG_ENTRIES] = (LogEntry){
        .news = *news, .compatible = NOBODY, .links = NOBODY, .is_brokered = is_brokered};
    event_log->departed_count = event_log->deal_count = 0;
    event_log->is_current = true;
}

static void note_deal(EventLog *event_log, LogEntry *entry, const Deal *deal) {
    Sequel *sequel = &entry->sequel;
    sequel->offered += !deal->is_tested;
    sequel->done[DealKind_of(deal)] += deal->transplants > 0;
    sequel->failed += deal->failed != 0;
    entry->pairs += deal->transplants > 0;
    if (sequel->deal.size == 0 || deal->transplants > 0)
        sequel->deal = *deal;
    event_log->deal_count += event_log->deal_count < EVENT_LOG_DEALS;
    event_log->deals[event_log->deal_count - 1] = *deal;
}

static void hear_broker(EventLog *event_log, const News *news, const Deal *deal) {
    const LogEntry *latest = EventLog_entry(event_log, 0);
    const bool is_cause = !deal && news->kind != NEWS_PERISHED;
    if (is_cause || !latest || !latest->is_brokered || latest->news.day != news->day)
        start_entry(event_log, news, true);
    LogEntry *entry = &event_log->entries[(event_log->count - 1) % EVENT_LOG_ENTRIES];
    if (deal)
        note_deal(event_log, entry, deal);
    if (news->kind != NEWS_PERISHED)
        return;
    entry->sequel.perished += !Agent_is_donor(&news->agent);
    note_departure(event_log, &news->agent);
}

static void hear(void *context, const Market *market, const News *news, const Deal *deal) {
    EventLog *event_log = context;
    if (market->broker) {
        hear_broker(event_log, news, deal);
        return;
    }
    const bool en_masse = News_is_en_masse(news);
    const LogEntry *latest = EventLog_entry(event_log, 0);
    const bool continues =
        en_masse && latest && latest->news.day == news->day &&
        latest->news.kind == (news->kind == NEWS_BATCH_DONE ? NEWS_MATCHED_IN_BATCH : news->kind);
    if (!continues)
        start_entry(event_log, news, false);
    LogEntry *entry = &event_log->entries[(event_log->count - 1) % EVENT_LOG_ENTRIES];
    if (news->kind == NEWS_BATCH_DONE) {
        entry->links = continues ? entry->links : 0;
        return;
    }
    const bool matched = news->kind != NEWS_WAITS && news->kind != NEWS_PERISHED;
    entry->pairs += matched;
    if (news->kind != NEWS_WAITS)
        note_departure(event_log, &news->agent);
    if (matched)
        note_departure(event_log, &news->partner);
    const bool small = Room_count(&market->room) <= SMALL_ROOM;
    if (!event_log->counts_partners && (!small || market->compatibility.pool))
        return;
    if (en_masse && !continues && small)
        entry->links = count_links(market, news);
    if (!en_masse)
        entry->compatible =
            Search_count(&market->room, &market->compatibility, &news->agent, UINT32_MAX) + matched;
}

void EventLog_attach(EventLog *event_log, Market *market) {
    market->listener = hear;
    market->listener_context = event_log;
}

void EventLog_detach(EventLog *event_log, Market *market) {
    market->listener = NULL;
    event_log->is_current = false;
}
