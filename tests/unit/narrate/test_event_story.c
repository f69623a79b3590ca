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
        {NEWS_MATCHED_IN_BATCH, NOBODY, 12, "The batch clears: 12 pairs matched",
         "Time for the batch, with 20 lines. That matches 12 pairs."},
        {NEWS_MATCHED_IN_SWEEP, NOBODY, 1, "Everyone waiting searches once: 1 pair matched",
         "Everyone searches once, with 20 lines. That matches 1 pair."},
    };
    for (size_t i = 0; i < COUNT_OF(EVENTS); i++) {
        const LogEntry entry = {
            {EVENTS[i].kind, 100, {30, 0, 5012, TYPE_HARD}, {0, 1, 345, TYPE_EASY}},
            EVENTS[i].compatible,
            EVENTS[i].pairs,
            20};
        assert_string_equal(EventStory_tell(&entry, &(Compatibility){.pool = NULL}).text,
                            EVENTS[i].story);
        assert_string_equal(EventStory_caption(&entry, &(Compatibility){.pool = NULL}, true).text,
                            EVENTS[i].caption);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_kind_of_event_has_its_sentence),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
