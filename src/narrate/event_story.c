#include "matchtop/narrate/event_story.h"

#include "matchtop/base/number.h"
#include "matchtop/narrate/agent_name.h"
#include "matchtop/narrate/deal_story.h"

static Label partners_found(const LogEntry *entry) {
    if (entry->compatible == NOBODY)
        return (Label){""};
    return entry->compatible ? Label_of(", fits %s", Number_grouped(entry->compatible, 0).text)
                             : Label_of(", fits nobody");
}

Sentence EventStory_tell(const LogEntry *entry, const Compatibility *compatibility) {
    if (entry->is_brokered)
        return DealStory_tell(entry, compatibility);
    const News *news = &entry->news;
    const Label swaps = Number_counted(entry->pairs, "swap");
    if (news->kind == NEWS_MATCHED_IN_SWEEP)
        return Sentence_of("Everyone waiting searches once: %s", swaps.text);
    if (news->kind == NEWS_MATCHED_IN_BATCH || news->kind == NEWS_BATCH_DONE)
        return Sentence_of("The batch clears: %s", swaps.text);
    Sentence story = Sentence_of("%s ", AgentName_of(compatibility, &news->agent).text);
    if (News_is_arrival(news))
        Sentence_add(&story, "arrives");
    else
        Sentence_add(&story, "turns critical after %s",
                     Number_counted(news->day - news->agent.since, "day").text);
    Sentence_add(&story, "%s", partners_found(entry).text);
    if (news->kind == NEWS_WAITS)
        Sentence_add(&story, " and waits");
    else if (news->kind == NEWS_PERISHED)
        Sentence_add(&story, " and perishes");
    else
        Sentence_add(&story, " and matches %s", AgentName_of(compatibility, &news->partner).text);
    return story;
}

static Label caption_en_masse(const LogEntry *entry, bool with_outcome) {
    const char *lead =
        entry->news.kind == NEWS_MATCHED_IN_SWEEP ? "Everyone searches once" : "Time for the batch";
    const Label links = entry->links == NOBODY
                            ? (Label){""}
                            : Label_of(", with %.40s", Number_counted(entry->links, "line").text);
    const Label outcome = Label_of(" That makes %.30s.", Number_counted(entry->pairs, "swap").text);
    return Label_of("%s%.30s.%.40s", lead, links.text, with_outcome ? outcome.text : "");
}

Label EventStory_caption(const LogEntry *entry, const Compatibility *compatibility,
                         bool with_outcome) {
    const News *news = &entry->news;
    if (entry->is_brokered)
        return DealStory_caption(entry, compatibility, with_outcome);
    if (News_is_en_masse(news))
        return caption_en_masse(entry, with_outcome);
    Sentence story = Sentence_of("An %s ", AgentName_type(compatibility, &news->agent));
    if (News_is_arrival(news))
        Sentence_add(&story, "arrives");
    else
        Sentence_add(&story, "turns critical after %s",
                     Number_counted(news->day - news->agent.since, "day").text);
    if (entry->compatible != NOBODY)
        Sentence_add(&story, " and%s", partners_found(entry).text + 1);
    Sentence_add(&story, ".");
    if (with_outcome && entry->pairs == 0)
        Sentence_add(&story, news->kind == NEWS_WAITS ? " It waits." : " It perishes.");
    else if (with_outcome)
        Sentence_add(&story, " It matches an %s", AgentName_type(compatibility, &news->partner));
    if (with_outcome && news->kind == NEWS_MATCHED_ON_ARRIVAL)
        Sentence_add(&story, " who has waited %s",
                     Number_counted(news->day - news->partner.since, "day").text);
    return Label_of("%.90s%s", story.text, with_outcome && entry->pairs ? "." : "");
}
