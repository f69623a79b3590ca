/* The latest news of one market, for telling its story. */
#ifndef MATCHTOP_LIVE_EVENT_LOG_H
#define MATCHTOP_LIVE_EVENT_LOG_H

#include "matchtop/model/market.h"

#define EVENT_LOG_ENTRIES 64
#define EVENT_LOG_DEPARTED 1024

typedef struct {
    News news;
    uint32_t compatible; /* waiting agents that it could match, its partner included; NOBODY if not
                            counted */
    uint32_t pairs;      /* matched, for a batch or a sweep */
    uint32_t links; /* the compatible pairs that those were picked from; NOBODY if not counted */
} LogEntry;

/* Starts zeroed. */
typedef struct {
    LogEntry entries[EVENT_LOG_ENTRIES];
    uint64_t count;
    Agent departed[EVENT_LOG_DEPARTED]; /* in the latest entry */
    size_t departed_count;
    bool counts_partners; /* in a large room too, where it costs a pass for each entry */
    bool is_current;      /* it has missed nothing since its latest entry */
} EventLog;

void EventLog_attach(EventLog *event_log, Market *market);
void EventLog_detach(EventLog *event_log, Market *market);
/* 0 is the latest; NULL past the oldest kept. */
const LogEntry *EventLog_entry(const EventLog *event_log, size_t age);

#endif
