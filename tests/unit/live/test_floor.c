/* The agents in the picture, against the room that they are taken from. */
#include "matchtop/figures/floor_chart.h"
#include "matchtop/live/floor_links.h"
#include "matchtop/live/population.h"
#include "matchtop/model/exchange/arcs.h"
#include "matchtop/model/exchange/broker.h"
#include "matchtop/ui/draw/screen.h"
#include "matchtop/ui/jobs/playback.h"
#include "rig.h"
#include "unit.h"

static int count_of(const Floor *floor, PlaceState state, Role role) {
    int count = 0;
    for (const FloorRow *row = floor->rows; row < floor->rows + FLOOR_ROWS; row++)
        for (const Place *place = row->places; place < row->places + FLOOR_MOST_PLACES; place++)
            count += place->state != PLACE_EMPTY &&
                     (state == PLACE_EMPTY || place->state == state) &&
                     (role == ROLE_NONE || place->role == role);
    return count;
}

static void assert_places_kept(const Floor *before, const Floor *after) {
    for (int row = 0; row < FLOOR_ROWS; row++) {
        const FloorRow *old = &before->rows[row];
        const FloorRow *now = &after->rows[row];
        for (int from = 0; from < old->width && old->width == now->width; from++)
            for (int to = 0; to < now->width; to++)
                if (old->places[from].state == PLACE_WAITS &&
                    now->places[to].state != PLACE_EMPTY &&
                    old->places[from].agent.key == now->places[to].agent.key)
                    assert_int_equal(from, to);
    }
}

TEST(a_small_market_is_shown_whole_with_every_link_of_every_event) {
    for (Policy policy = 0; policy < POLICY_COUNT; policy++) {
        Dashboard *dashboard = Rig_open(
            Label_of("-m 0.15 -d 70 -q 0.3 --view market --policy %s", Policy_name(policy)).text);
        const Market *market = LiveRun_market(dashboard->live);
        const Floor *floor = &dashboard->floor;
        uint32_t pairs = 0;
        for (int event = 0; event < 150; event++) {
            const Floor before = *floor;
            Rig_press(dashboard, ".");
            Link links[FLOOR_MOST_LINKS];
            const size_t count = FloorLinks_list(floor, links);
            size_t of_kind[LINK_MATCHED + 1] = {0};
            for (size_t i = 0; i < count; i++)
                of_kind[links[i].kind]++;
            const News *news = &floor->event.news;
            assert_true(floor->has_event && !Floor_is_sample(floor));
            assert_int_equal(count_of(floor, PLACE_WAITS, ROLE_NONE), Room_count(&market->room));
            assert_int_equal(count_of(floor, PLACE_MATCHED, ROLE_NONE), 2 * floor->event.pairs);
            assert_int_equal(count_of(floor, PLACE_PERISHED, ROLE_NONE),
                             news->kind == NEWS_PERISHED);
            assert_int_equal(of_kind[LINK_MATCHED], floor->event.pairs);
            if (News_is_en_masse(news))
                assert_int_equal(count, floor->event.links);
            else if (news->kind != NEWS_PERISHED)
                assert_true(
                    of_kind[LINK_SEARCHED] + of_kind[LINK_MATCHED] == floor->event.compatible &&
                    count_of(floor, PLACE_EMPTY, ROLE_FITS) == (int)floor->event.compatible);
            if (policy == POLICY_GREEDY && floor->event.pairs == 0)
                assert_int_equal(count, 0);
            assert_places_kept(&before, floor);
            pairs += floor->event.pairs;
        }
        assert_true(pairs > 10);
        Dashboard_free(dashboard);
    }
}

/* Ages under greedy are exponential with the mean wait, 20.5 days here. */
TEST(a_large_market_shows_a_fair_sample_and_says_so) {
    Dashboard *dashboard = Rig_open("-m 10 -d 36 --view market");
    Floor floor = {.day = 0};
    double sum = 0;
    double count = 0;
    for (int day = 300; day < 1500; day += 100) {
        Rig_advance(dashboard, day);
        Floor_update(&floor, LiveRun_market(dashboard->live), day, false, NULL);
        for (const Place *place = floor.rows[0].places;
             place < floor.rows[0].places + FLOOR_MOST_PLACES; place++) {
            sum += place->state == PLACE_WAITS ? Floor_days_waited(&floor, place) : 0;
            count += place->state == PLACE_WAITS;
        }
    }
    assert_true(count > 150 && fabs(sum / count - 20.55) < 4 * 20.55 / sqrt(count));
    Rig_press_key(dashboard, KEYS_NONE);
    assert_true(Rig_shows(
        dashboard, Label_of("H: a sample of 17 of %u waiting", floor.waiting[TYPE_HARD]).text));
    assert_true(Rig_shows(dashboard, "w: a small market"));
    Rig_press(dashboard, "w");
    assert_true(!Floor_is_sample(&dashboard->floor) &&
                count_of(&dashboard->floor, PLACE_WAITS, ROLE_NONE) >= 24);
    assert_false(Rig_shows(dashboard, "w: a small market"));
    Rig_press(dashboard, "u");
    assert_true(dashboard->live->simulation.now == 1400 && dashboard->live->measured.m == 10);
    Dashboard_free(dashboard);
}

static void tick(Dashboard *dashboard) {
    Playback_pass_time(dashboard, 0.125);
    Rig_press_key(dashboard, KEYS_NONE);
}

TEST(the_view_slows_the_market_so_that_each_event_gets_all_its_beats) {
    Dashboard *dashboard = Rig_open("-m 0.2 -d 70 --policy patient");
    const double usual = dashboard->pace.speed;
    Rig_press(dashboard, "4 ");
    int frames[BEAT_OVER + 1] = {0};
    for (int frame = 0; frame < 800; frame++) {
        const uint64_t told = dashboard->event_log.count;
        tick(dashboard);
        if (dashboard->event_log.count > told && told > 0) {
            assert_int_equal(dashboard->event_log.count, told + 1);
            assert_true(frames[BEAT_SEARCH] >= 4 && frames[BEAT_OUTCOME] >= 6 &&
                        frames[BEAT_LEAVING] >= 2);
            memset(frames, 0, sizeof frames);
        }
        frames[Pace_beat(&dashboard->pace)]++;
    }
    assert_true(dashboard->event_log.count > 20);
    Rig_press(dashboard, "1");
    assert_true(dashboard->pace.speed == usual);
    Dashboard_free(dashboard);
}

TEST(a_stepped_event_shows_its_search_and_then_rests_at_its_outcome) {
    Dashboard *dashboard = Rig_open("-m 0.2 -d 70 --view market");
    do
        Rig_press(dashboard, ".");
    while (dashboard->floor.event.pairs == 0);
    assert_true(Rig_shows(dashboard, "arrives and fits") && !Rig_shows(dashboard, "It matches"));
    for (int frame = 0; frame < 100; frame++)
        tick(dashboard);
    assert_true(Rig_shows(dashboard, "It matches an") && Rig_shows(dashboard, "⣿"));
    Dashboard_free(dashboard);
}

TEST(an_event_is_not_shown_once_others_have_gone_unseen) {
    Dashboard *dashboard = Rig_open("-m 0.2 -d 70 --view market");
    Rig_press(dashboard, ".....1");
    Rig_play(dashboard, 100);
    Rig_press(dashboard, "4");
    assert_false(dashboard->floor.has_event);
    Dashboard_free(dashboard);
}

static int faded_letters(Dashboard *dashboard) {
    Canvas canvas = {.ascii = false};
    Canvas_reset(&canvas, 80, 24);
    Screen_draw(&canvas, dashboard, &dashboard->shown);
    int count = 0;
    for (const Cell *cell = canvas.cells; cell < canvas.cells + (ptrdiff_t)80 * 24; cell++)
        count += (cell->character == 'H' || cell->character == 'E') && cell->style.fade > 0;
    Canvas_free(&canvas);
    return count;
}

TEST(one_who_perishes_fades) {
    Dashboard *dashboard = Rig_open("-m 0.2 -d 70 --view market");
    do
        Rig_press(dashboard, ".");
    while (dashboard->floor.event.news.kind != NEWS_PERISHED);
    assert_int_equal(faded_letters(dashboard), 0);
    for (int frame = 0; frame < 10; frame++)
        tick(dashboard);
    assert_int_equal(faded_letters(dashboard), 1);
    Dashboard_free(dashboard);
}

static int count_arrows(const Floor *floor, LinkKind kind, bool only_arcs) {
    int count = 0;
    for (const Link *link = floor->arrows; link < floor->arrows + floor->arrow_count; link++)
        count += link->kind == kind && (link->is_arc || !only_arcs);
    return count;
}

TEST(every_arc_of_every_offer_is_drawn_from_its_donor_to_its_patient) {
    int seen[LINK_KIND_COUNT] = {0};
    for (int market = 0; market < 2 * POLICY_COUNT; market++) {
        Dashboard *dashboard =
            Rig_open(Sentence_of("-m 0.15 -d 60 -q 0.3 --view market --cycles 3 --altruist-rate "
                                 "0.05 --chain-end bridge --failure 0.2 --delay %d --policy %s",
                                 5 * (market % 2), Policy_name((Policy)(market / 2)))
                         .text);
        const Broker *broker = LiveRun_market(dashboard->live)->broker;
        const Floor *floor = &dashboard->floor;
        const EventLog *event_log = &dashboard->event_log;
        for (int event = 0; event < 80; event++) {
            const uint64_t told = event_log->count;
            Rig_press(dashboard, ".");
            assert_int_equal(event_log->count, told + 1);
            assert_true(floor->has_event && !Floor_is_sample(floor));
            assert_true(floor->waiting[TYPE_HARD] ==
                        Population_waiting(dashboard->live, GROUP_HARD));
            int expected[LINK_KIND_COUNT] = {0};
            for (const Deal *deal = event_log->deals;
                 deal < event_log->deals + event_log->deal_count; deal++) {
                const bool is_swap = DealKind_of(deal) == DEAL_SWAP;
                expected[LINK_MATCHED] += deal->transplants / (1 + is_swap);
                expected[LINK_FAILED] +=
                    is_swap ? deal->failed != 0 : (int)Bits_count(deal->failed);
            }
            for (const Pending *open = broker->offers + broker->first_offer;
                 open < broker->offers + broker->offer_end; open++)
                expected[LINK_OFFERED] +=
                    open->offer.size - (open->offer.is_chain || open->offer.size == 2);
            for (LinkKind kind = LINK_MATCHED; kind <= LINK_FAILED; kind++) {
                assert_int_equal(count_arrows(floor, kind, false), expected[kind]);
                seen[kind] += count_arrows(floor, kind, true);
            }
            for (const Link *link = floor->arrows; link < floor->arrows + floor->arrow_count;
                 link++) {
                const Place *from = Floor_place(floor, link->from);
                const Place *to = Floor_place(floor, link->to);
                Agent taker = to->agent;
                taker.kind &= ~KIND_BRIDGE;
                assert_true(Arcs_looks_good(&broker->hall, &from->agent, &taker));
                assert_true(link->kind != LINK_FAILED || Arcs_is_doomed(&from->agent, &taker, 0.2));
                assert_true(link->kind != LINK_MATCHED || to->state == PLACE_MATCHED);
            }
        }
        Dashboard_free(dashboard);
    }
    assert_true(seen[LINK_MATCHED] > 20 && seen[LINK_OFFERED] > 20 && seen[LINK_FAILED] > 20);
}

TEST(the_count_accounts_for_those_who_are_shown_leaving) {
    Dashboard *dashboard = Rig_open("-m 0.2 -d 70 --view market");
    do
        Rig_press(dashboard, ".");
    while (dashboard->floor.event.pairs == 0 || dashboard->floor.waiting[TYPE_HARD] < 2 ||
           dashboard->floor.waiting[TYPE_EASY] > 0);
    const uint32_t hard = dashboard->floor.waiting[TYPE_HARD];
    assert_true(Rig_shows(dashboard, Label_of("hard to match: %u waiting ", hard + 1).text));
    for (int frame = 0; frame < 100; frame++)
        tick(dashboard);
    assert_true(Rig_shows(dashboard, Label_of("hard to match: %u waiting, 1 leaving", hard).text));
    assert_string_equal(FloorChart_count(&dashboard->floor, TYPE_EASY, LEAVERS_MARKED, false).text,
                        "E: 0 staying");
    dashboard->pace.event_left = 0;
    assert_true(Rig_shows(dashboard, Label_of("hard to match: %u waiting ", hard).text));
    Dashboard_free(dashboard);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_count_accounts_for_those_who_are_shown_leaving),
        cmocka_unit_test(a_small_market_is_shown_whole_with_every_link_of_every_event),
        cmocka_unit_test(a_large_market_shows_a_fair_sample_and_says_so),
        cmocka_unit_test(the_view_slows_the_market_so_that_each_event_gets_all_its_beats),
        cmocka_unit_test(a_stepped_event_shows_its_search_and_then_rests_at_its_outcome),
        cmocka_unit_test(an_event_is_not_shown_once_others_have_gone_unseen),
        cmocka_unit_test(one_who_perishes_fades),
        cmocka_unit_test(every_arc_of_every_offer_is_drawn_from_its_donor_to_its_patient),
    };
    return cmocka_run_group_tests(tests, Rig_set_up, NULL);
}
