/* The latest news of one market, for telling its story. */
#ifndef MATCHTOP_LIVE_EVENT_LOG_H
#define MATCHTOP_LIVE_EVENT_LOG_H

#include "matchtop/model/market.h"

#define EVENT_LOG_ENTRIES 64
#define EVENT_LOG_DEPARTED 1024
#define EVENT_LOG_DEALS 32

typedef enum { DEAL_SWAP, DEAL_THREE_WAY, DEAL_CHAIN, DEAL_KIND_COUNT } DealKind;

/* All that followed from one cause under a broker. */
typedef struct {
    uint32_t offered;               /* and now held */
    uint32_t done[DEAL_KIND_COUNT]; /* that transplanted anyone */
    uint32_t failed, perished;
    Deal deal; /* the one to tell of: the last that transplanted, or else the first; of size 0 for
                  none */
} Sequel;

typedef struct {
    News news;
    uint32_t compatible; /* waiting agents that it could match, its partner included; NOBODY if not
                            counted */
    uint32_t pairs;      /* matched, for a batch or a sweep */
    uint32_t links; /* the compatible pairs that those were picked from; NOBODY if not counted */
    bool is_brokered;
    Sequel sequel;
} LogEntry;

/* Starts zeroed. */
typedef struct {
    LogEntry entries[EVENT_LOG_ENTRIES];
    uint64_t count;
    Agent departed[EVENT_LOG_DEPARTED]; /* in the latest entry */
    size_t departed_count;
    Deal deals[EVENT_LOG_DEALS]; /* in it too; under a broker the departed are those who perished */
    size_t deal_count;
    bool counts_partners; /* in a large room too, where it costs a pass for each entry */
    bool is_current;      /* it has missed nothing since its latest entry */
} EventLog;

void EventLog_attach(EventLog *event_log, Market *market);
void EventLog_detach(EventLog *event_log, Market *market);
/* 0 is the latest; NULL past the oldest kept. */
const LogEntry *EventLog_entry(const EventLog *event_log, size_t age);
static inline DealKind DealKind_of(const Deal *deal) {
    return deal->is_chain ? DEAL_CHAIN : deal->size == 2 ? DEAL_SWAP : DEAL_THREE_WAY;
}

#endif
