/* Events in words. */
#include "matchtop/narrate/event_story.h"
#include "unit.h"

TEST(each_kind_of_event_has_its_sentence) {
    static const struct {
        NewsKind kind;
        uint32_t compatible, pairs;
        const char *story, *caption;
    } EVENTS[] = {
        {NEWS_WAITS, 0, 0, "H-012 arrives, fits nobody and waits",
         "An H arrives and fits nobody. It waits."},
        {NEWS_MATCHED_ON_ARRIVAL, 3, 1, "H-012 arrives, fits 3 and matches E-345",
         "An H arrives and fits 3. It matches an E who has waited 100 days."},
        {NEWS_MATCHED_WHEN_CRITICAL, NOBODY, 1,
         "H-012 turns critical after 70 days and matches E-345",
         "An H turns critical after 70 days. It matches an E."},
        {NEWS_PERISHED, 2, 0, "H-012 turns critical after 70 days, fits 2 and perishes",
         "An H turns critical after 70 days and fits 2. It perishes."},
        {NEWS_MATCHED_IN_BATCH, NOBODY, 12, "The batch clears: 12 swaps",
         "Time for the batch, with 20 lines. That makes 12 swaps."},
        {NEWS_MATCHED_IN_SWEEP, NOBODY, 1, "Everyone waiting searches once: 1 swap",
         "Everyone searches once, with 20 lines. That makes 1 swap."},
    };
    for (size_t i = 0; i < COUNT_OF(EVENTS); i++) {
        const LogEntry entry = {
            {EVENTS[i].kind, 100, {30, 0, 5012, TYPE_HARD}, {0, 1, 345, TYPE_EASY}},
            EVENTS[i].compatible,
            EVENTS[i].pairs,
            .links = 20};
        assert_string_equal(EventStory_tell(&entry, &(Compatibility){.pool = NULL}).text,
                            EVENTS[i].story);
        assert_string_equal(EventStory_caption(&entry, &(Compatibility){.pool = NULL}, true).text,
                            EVENTS[i].caption);
    }
}

TEST(each_outcome_of_an_offer_has_its_sentence) {
    const Agent hard = {30, 0, 12, TYPE_HARD};
    const Agent easy = {0, 1, 345, TYPE_EASY};
    const Agent altruist = {90, 0, 7, KIND_ALTRUIST | TYPE_EASY};
    const Deal ring = {{hard, easy, easy}, 3, false, true, 0, 3, false};
    const Deal broken = {{hard, easy}, 2, false, true, 2, 0, false};
    const Deal cut = {{altruist, hard, easy}, 3, true, true, 2, 1, false};
    const Deal open = {{altruist, hard}, 2, true, false, 0, 0, false};
    const struct {
        NewsKind kind;
        uint32_t pairs;
        Agent agent;
        Sequel sequel;
        const char *story, *caption;
    } events[] = {
        {NEWS_ARRIVAL, 0, hard, {0}, "H-012 arrives: it waits", "An H arrives. It waits."},
        {NEWS_ARRIVAL,
         1,
         hard,
         {0, {0, 1, 0}, 2, 0, ring},
         "H-012 arrives: 2 offers fail; a three-way cycle goes ahead (H-012 → E-345 → E-345 → "
         "H-012)",
         "An H arrives. 2 offers fail; a three-way cycle goes ahead."},
        {NEWS_CRITICAL,
         0,
         hard,
         {0, {0}, 1, 1, broken},
         "H-012 turns critical after 70 days: a swap fails its test; the H perishes (H-012 → E-345 "
         "× H-012)",
         "An H turns critical after 70 days. A swap fails its test; the H perishes."},
        {NEWS_CRITICAL,
         0,
         altruist,
         {0},
         "A-007 must leave after 10 days: it goes unused",
         "An altruist must leave after 10 days. It goes unused."},
        {NEWS_ARRIVAL,
         0,
         altruist,
         {1, {0}, 0, 0, open},
         "A-007 arrives: a chain is offered (A-007 → H-012)",
         "An altruist arrives. A chain is offered."},
        {NEWS_RESULT,
         1,
         altruist,
         {0, {0, 0, 1}, 1, 1, cut},
         "The tests are in: a chain transplants 1, then fails; 1 perishes (A-007 → H-012 × E-345)",
         "The tests are in. A chain transplants 1, then fails; 1 perishes."},
        {NEWS_BATCH,
         3,
         hard,
         {0, {2, 1, 0}, 1, 0, ring},
         "Time for the batch: an offer fails; 2 swaps, 1 three-way done",
         "Time for the batch. An offer fails; 2 swaps, 1 three-way done."},
        {NEWS_BATCH,
         0,
         hard,
         {0},
         "Time for the batch: nobody can be matched",
         "Time for the batch. Nobody can be matched."},
    };
    for (size_t i = 0; i < COUNT_OF(events); i++) {
        const LogEntry entry = {{events[i].kind, 100, events[i].agent, easy},
                                NOBODY,
                                events[i].pairs,
                                NOBODY,
                                true,
                                events[i].sequel};
        assert_string_equal(EventStory_tell(&entry, &(Compatibility){.pool = NULL}).text,
                            events[i].story);
        assert_string_equal(EventStory_caption(&entry, &(Compatibility){.pool = NULL}, true).text,
                            events[i].caption);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_kind_of_event_has_its_sentence),
        cmocka_unit_test(each_outcome_of_an_offer_has_its_sentence),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
