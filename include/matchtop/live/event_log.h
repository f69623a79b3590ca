/* The latest news of one market, for telling its story. */
#ifndef MATCHTOP_LIVE_EVENT_LOG_H
#define MATCHTOP_LIVE_EVENT_LOG_H

#include "matchtop/model/market.h"

#define JOURNAL_ENTRIES 64
#define JOURNAL_DEPARTED 1024

typedef struct {
    News news;
    uint32_t compatible; /* waiting agents that it could match, its partner included; NOBODY if not
                            counted */
    uint32_t pairs;      /* matched, for a batch or a sweep */
} Entry;

/* Starts zeroed. */
typedef struct {
    Entry entries[JOURNAL_ENTRIES];
    uint64_t count;
    Agent departed[JOURNAL_DEPARTED]; /* in the latest entry */
    size_t departed_count;
    bool counts_partners; /* costs a pass over the room for each entry */
} Journal;

void Journal_attach(Journal *journal, Market *market);
/* 0 is the latest; NULL past the oldest kept. */
const Entry *Journal_entry(const Journal *journal, size_t age);
/* An agent's name in a story, such as "H-3f2" or "E pair 17". */
Label Journal_name(const Compatibility *compatibility, const Agent *agent);
Sentence Journal_tell(const Entry *entry, const Compatibility *compatibility);

#endif
