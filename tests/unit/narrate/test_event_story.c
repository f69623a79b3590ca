/* Events in words. */
#include "matchtop/narrate/event_story.h"
#include "unit.h"

TEST(each_kind_of_event_has_its_sentence) {
    static const struct {
        NewsKind kind;
        uint32_t compatible, pairs;
        const char *story;
    } EVENTS[] = {
        {NEWS_WAITS, 0, 0, "H-012 arrives, fits nobody and waits"},
        {NEWS_MATCHED_ON_ARRIVAL, 3, 1, "H-012 arrives, fits 3 and matches E-345"},
        {NEWS_MATCHED_WHEN_CRITICAL, NOBODY, 1,
         "H-012 turns critical after 70 days and matches E-345"},
        {NEWS_PERISHED, 2, 0, "H-012 turns critical after 70 days, fits 2 and perishes"},
        {NEWS_MATCHED_IN_BATCH, NOBODY, 12, "The batch clears: 12 pairs matched"},
        {NEWS_MATCHED_IN_SWEEP, NOBODY, 1, "Everyone waiting searches once: 1 pair matched"},
    };
    for (size_t i = 0; i < COUNT_OF(EVENTS); i++) {
        const LogEntry entry = {
            {EVENTS[i].kind, 100, {30, 0, 5012, TYPE_HARD}, {0, 1, 345, TYPE_EASY}},
            EVENTS[i].compatible,
            EVENTS[i].pairs};
        assert_string_equal(EventStory_tell(&entry, &(Compatibility){.pool = NULL}).text,
                            EVENTS[i].story);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_kind_of_event_has_its_sentence),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
