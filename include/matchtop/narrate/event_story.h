/* One event in words. */
#ifndef MATCHTOP_NARRATE_EVENT_STORY_H
#define MATCHTOP_NARRATE_EVENT_STORY_H

#include "matchtop/live/event_log.h"

Sentence EventStory_tell(const LogEntry *entry, const Compatibility *compatibility);
/* For a picture, in which agents have no names. */
Label EventStory_caption(const LogEntry *entry, const Compatibility *compatibility,
                         bool with_outcome);

#endif
