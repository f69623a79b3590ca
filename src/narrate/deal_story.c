#include "matchtop/narrate/deal_story.h"

#include "matchtop/base/letters.h"
#include "matchtop/base/number.h"
#include "matchtop/narrate/agent_name.h"

static const char *const DEAL_NAMES[DEAL_KIND_COUNT] = {"swap", "three-way cycle", "chain"};

static Label counted(uint32_t count, const char *noun) {
    if (count != 1)
        return Number_counted(count, noun);
    return Label_of("%s %s", *noun == 'o' ? "an" : "a", noun);
}

static Sentence cause_of(const LogEntry *entry, const char *agent) {
    const News *news = &entry->news;
    if (News_is_en_masse(news))
        return Sentence_of(news->kind == NEWS_SWEEP ? "Everyone searches once"
                                                    : "Time for the batch");
    if (news->kind == NEWS_ARRIVAL)
        return Sentence_of("%s arrives", agent);
    if (news->kind != NEWS_CRITICAL)
        return Sentence_of("The tests are in");
    return Sentence_of("%s %s after %s", agent,
                       Agent_is_donor(&news->agent) ? "must leave" : "turns critical",
                       Number_counted(news->day - news->agent.since, "day").text);
}

static void add_part(Sentence *parts, const char *part) {
    Sentence_add(parts, "%s%s", parts->text[0] ? "; " : "", part);
}

static Label one_outcome(const Deal *deal) {
    const char *name = DEAL_NAMES[DealKind_of(deal)];
    if (!deal->is_tested)
        return Label_of("a %s is offered", name);
    if (deal->transplants == 0)
        return Label_of("a %s fails its test", name);
    if (!deal->is_chain)
        return Label_of("a %s goes ahead", name);
    return Label_of("a chain transplants %d%s", deal->transplants,
                    deal->failed          ? ", then fails"
                    : deal->leaves_bridge ? " and leaves a bridge"
                                          : "");
}

static void add_done(Sentence *parts, const Sequel *sequel) {
    static const char *const SHORT_NAMES[DEAL_KIND_COUNT] = {"swap", "three-way", "chain"};
    Sentence list = {""};
    for (DealKind kind = 0; kind < DEAL_KIND_COUNT; kind++)
        if (sequel->done[kind] > 0)
            Sentence_add(&list, "%s%s", list.text[0] ? ", " : "",
                         Number_counted(sequel->done[kind], SHORT_NAMES[kind]).text);
    add_part(parts, Sentence_of("%s done", list.text).text);
}

static Sentence outcome_of(const LogEntry *entry, const Compatibility *compatibility) {
    const Sequel *sequel = &entry->sequel;
    const bool alone = entry->news.kind == NEWS_ARRIVAL || entry->news.kind == NEWS_CRITICAL;
    /* The deal that is told of in full is not counted again. */
    const bool tells_deal =
        entry->pairs == 1 ||
        (entry->pairs == 0 && sequel->failed + (sequel->failed ? 0 : sequel->offered) == 1);
    const uint32_t failed = sequel->failed - (tells_deal && sequel->deal.failed);
    const uint32_t offered = sequel->offered - (tells_deal && !sequel->deal.is_tested);
    Sentence parts = {""};
    if (failed > 0)
        add_part(
            &parts,
            Label_of("%.40s fail%s", counted(failed, "offer").text, failed == 1 ? "s" : "").text);
    if (tells_deal)
        add_part(&parts, one_outcome(&sequel->deal).text);
    else if (entry->pairs > 0)
        add_done(&parts, sequel);
    if (offered > 0)
        add_part(&parts, Label_of("%.40s %s made", counted(offered, "offer").text,
                                  offered == 1 ? "is" : "are")
                             .text);
    if (alone && entry->pairs == 0 && sequel->offered == 0)
        add_part(&parts,
                 Label_of("%s%s %s", sequel->failed ? "the " : "it",
                          sequel->failed ? AgentName_type(compatibility, &entry->news.agent) : "",
                          entry->news.kind == NEWS_ARRIVAL ? "waits"
                          : sequel->perished               ? "perishes"
                                                           : "goes unused")
                     .text);
    else if (sequel->perished > 0)
        add_part(&parts,
                 Label_of("%u perish%s", sequel->perished, sequel->perished == 1 ? "es" : "").text);
    return parts.text[0] ? parts : Sentence_of("nobody can be matched");
}

/* "E-372 → H-101 × E-555 → E-372", with a cross for an arc that failed. */
static void add_route(Sentence *story, const Deal *deal, const Compatibility *compatibility) {
    Sentence_add(story, " (%s", AgentName_short(compatibility, &deal->agents[0]).text);
    for (int arc = 0; arc < Deal_arcs(deal); arc++)
        Sentence_add(story, " %s %s", deal->failed >> arc & 1 ? "×" : "→",
                     AgentName_short(compatibility, &deal->agents[(arc + 1) % deal->size]).text);
    Sentence_add(story, ")");
}

Sentence DealStory_tell(const LogEntry *entry, const Compatibility *compatibility) {
    const bool en_masse = News_is_en_masse(&entry->news);
    Sentence story =
        cause_of(entry, en_masse ? "" : AgentName_of(compatibility, &entry->news.agent).text);
    Sentence_add(&story, ": %s", outcome_of(entry, compatibility).text);
    if (entry->sequel.deal.size > 0 && !en_masse && entry->pairs <= 1)
        add_route(&story, &entry->sequel.deal, compatibility);
    return story;
}

Label DealStory_caption(const LogEntry *entry, const Compatibility *compatibility,
                        bool with_outcome) {
    const Agent *agent = &entry->news.agent;
    const Label subject =
        Label_of("%s %s", agent->kind & KIND_BRIDGE ? "A" : "An",
                 News_is_en_masse(&entry->news) ? "" : AgentName_type(compatibility, agent));
    Sentence outcome = outcome_of(entry, compatibility);
    outcome.text[0] = Letter_upper(outcome.text[0]);
    return Label_of("%.90s", Sentence_of("%s.%s%s%s", cause_of(entry, subject.text).text,
                                         with_outcome ? " " : "", with_outcome ? outcome.text : "",
                                         with_outcome ? "." : "")
                                 .text);
}
