/* One event in words, in a market with cycles, chains or offers. */
#ifndef MATCHTOP_NARRATE_DEAL_STORY_H
#define MATCHTOP_NARRATE_DEAL_STORY_H

#include "matchtop/base/text.h"
#include "matchtop/live/event_log.h"

Sentence DealStory_tell(const LogEntry *entry, const Compatibility *compatibility);
/* For a picture, in which agents have no names. */
Label DealStory_caption(const LogEntry *entry, const Compatibility *compatibility,
                        bool with_outcome);

#endif
