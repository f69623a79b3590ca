#include "matchtop/lesson/player.h"

#include <math.h>

/* A market that takes longer than this many sojourns to settle is not waited for. */
#define LONGEST_WAIT 200
/* Nor is an event that does not come within this many arrivals. */
#define MOST_ARRIVALS_AWAITED 5000

void Player_start(Player *player, const Lesson *lesson, const LiveRun *live) {
    player->start = LiveRun_params(live);
    player->has_script = isfinite(Simulation_next_change_day(&live->simulation));
    for (size_t i = 0; i < lesson->count; i++)
        player->records[i].guess = 0;
    player->lesson = lesson;
    player->step = 0;
    player->records[0] = (StepRecord){.watched = WATCH_LIVE};
    player->phase = lesson->count ? PHASE_ASK : PHASE_OVER;
}

const Step *Player_step(const Player *player) {
    return &player->lesson->steps[player->step];
}

const StepRecord *Player_record(const Player *player) {
    return &player->records[player->step];
}

static Present present_of(const Player *player, const LiveRun *live, const Prediction *theory) {
    const StepRecord *record = Player_record(player);
    return (Present){live, record->watched, record->has_event ? &record->event : NULL, theory};
}

static ExpressionSources sources_of(const Player *player, const Present *present) {
    return (ExpressionSources){.now = present,
                               .after_step = player->after_step,
                               .steps_done = player->step,
                               .stage = &player->lesson->stage};
}

static Sentence filled(const Sentence *text, const ExpressionSources *sources) {
    Sentence words;
    Error checked_on_reading;
    Expression_fill(text->text, sources, &words, &checked_on_reading);
    return words;
}

static void leave_result(Player *player, const Present *present) {
    LessonFigures_take(&player->after_step[player->step], present);
    if (player->step + 1 == player->lesson->count) {
        player->phase = PHASE_OVER;
        return;
    }
    const StepRecord *last = Player_record(player);
    StepRecord *next = &player->records[++player->step];
    *next =
        (StepRecord){.guess = next->guess, .watched = last->watched, .start_day = last->start_day};
    player->phase = PHASE_ASK;
}

bool Player_next(Player *player, LiveRun *live, const Prediction *theory, Error *error) {
    const Present present = present_of(player, live, theory);
    if (player->phase == PHASE_TELL) {
        leave_result(player, &present);
        return true;
    }
    const Step *step = Player_step(player);
    const ExpressionSources sources = sources_of(player, &present);
    StepRecord *record = &player->records[player->step];
    record->question = filled(&step->ask, &sources);
    for (const Change *change = step->changes.items;
         change && change < step->changes.items + step->changes.count; change++)
        if (!LiveRun_change(live, change->param, change->value, error))
            return false;
    if (step->watched != WATCH_NONE)
        record->watched = step->watched;
    record->start_day = LiveRun_change_day(live);
    record->end_day = NAN;
    record->has_event = false;
    player->phase = PHASE_WATCH;
    return true;
}

static bool awaits_steady(const Player *player, const LiveRun *live) {
    const Params *params = &live->measured;
    const Watched watched = Player_record(player)->watched;
    return Player_step(player)->awaits_steady && !LiveRun_is_steady(live, watched) &&
           GaugeSet_steady_day(&live->gauges, watched) - live->past.course[0].day <
               LONGEST_WAIT * Params_memory(params, params->policy);
}

bool Player_awaits_event(const Player *player) {
    return player->phase == PHASE_WATCH && Player_step(player)->until != UNTIL_NOTHING;
}

static bool is_awaited_of_broker(const LogEntry *entry, Until until) {
    const Sequel *sequel = &entry->sequel;
    const bool alone = !News_is_en_masse(&entry->news);
    const bool happened[UNTIL_COUNT] = {
        [UNTIL_MATCH] = alone && entry->pairs > 0,
        [UNTIL_WAIT] = entry->news.kind == NEWS_ARRIVAL && sequel->deal.size == 0,
        [UNTIL_PERISH] = sequel->perished > 0,
        [UNTIL_BATCH] = entry->news.kind == NEWS_BATCH && sequel->deal.size > 0,
        [UNTIL_THREE_WAY] = sequel->done[DEAL_THREE_WAY] > 0,
        [UNTIL_CHAIN] = sequel->deal.is_chain && sequel->deal.transplants > 1,
        [UNTIL_FAILURE] = sequel->failed > 0 && entry->pairs == 0};
    return happened[until];
}

static bool is_awaited(const LogEntry *entry, Until until) {
    if (entry->is_brokered)
        return is_awaited_of_broker(entry, until);
    switch (entry->news.kind) {
    case NEWS_MATCHED_ON_ARRIVAL:
    case NEWS_MATCHED_WHEN_CRITICAL:
        return until == UNTIL_MATCH;
    case NEWS_WAITS:
        return until == UNTIL_WAIT;
    case NEWS_PERISHED:
        return until == UNTIL_PERISH;
    default:
        return until == UNTIL_BATCH && entry->news.kind == NEWS_MATCHED_IN_BATCH;
    }
}

/* Whether the watching is over, once its days have passed. */
static bool has_result(Player *player, const LiveRun *live, const EventLog *event_log) {
    StepRecord *record = &player->records[player->step];
    const LogEntry *latest = EventLog_entry(event_log, 0);
    const Until until = Player_step(player)->until;
    record->has_event = latest && latest->news.day >= record->end_day && is_awaited(latest, until);
    if (record->has_event)
        record->event = *latest;
    return record->has_event || until == UNTIL_NOTHING ||
           (live->simulation.now - record->end_day) * Params_arrival_rate(&live->measured) >
               MOST_ARRIVALS_AWAITED;
}

bool Player_advance(Player *player, LiveRun *live, const EventLog *event_log, double day,
                    Budget *budget) {
    if (player->phase != PHASE_WATCH)
        return LiveRun_advance(live, day, WATCH_NONE, budget);
    StepRecord *record = &player->records[player->step];
    const double first_stop =
        LiveRun_has_change_pending(live) ? LiveRun_change_day(live) : live->simulation.now;
    if (!LiveRun_advance(live, first_stop, WATCH_NONE, budget))
        return false;
    if (awaits_steady(player, live)) {
        record->end_day = NAN;
        const bool there = LiveRun_advance(live, day, record->watched, budget);
        if (!there || awaits_steady(player, live))
            return there;
    }
    if (isnan(record->end_day))
        record->end_day = live->simulation.now + Player_step(player)->days;
    if (!LiveRun_advance(live, fmin(day, record->end_day), WATCH_NONE, budget))
        return false;
    if (live->simulation.now < record->end_day)
        return true;
    while (!has_result(player, live, event_log)) {
        if (live->simulation.now >= day)
            return true;
        if (*budget <= 0 ||
            !LiveRun_advance(live, fmin(day, LiveRun_next_event_day(live)), WATCH_NONE, budget))
            return false;
    }
    record->result_day = live->simulation.now;
    player->phase = PHASE_TELL;
    return true;
}

void Player_arrive(Player *player, const LiveRun *live, bool restarted) {
    StepRecord *record = &player->records[player->step];
    if (restarted) {
        record->start_day = 0;
        record->end_day = NAN;
    }
    if (player->phase == PHASE_TELL && live->simulation.now < record->result_day)
        player->phase = PHASE_WATCH;
}

Days Player_days(const Player *player, const LiveRun *live) {
    enum { USUAL_SOJOURNS_TO_SETTLE = 10 };
    const StepRecord *record = Player_record(player);
    const Step *step = Player_step(player);
    const double now = live->simulation.now;
    if (player->phase == PHASE_ASK) {
        const bool settles = step->awaits_steady && (now == 0 || step->changes.count > 0);
        return (Days){now,
                      now + step->days + settles * USUAL_SOJOURNS_TO_SETTLE * live->measured.d};
    }
    const double settled =
        awaits_steady(player, live) ? GaugeSet_steady_day(&live->gauges, record->watched) : now;
    return (Days){record->start_day,
                  fmax(now, isnan(record->end_day) ? settled + step->days : record->end_day)};
}

static void name_markets(const Player *player, const LiveRun *live, Label *names) {
    for (Whose whose = 0; whose < WHOSE_THEORY; whose++) {
        const Gauge *gauge = Whose_gauge(whose, live, WATCH_COMPARED);
        names[whose] = Label_of("%s", gauge ? Gauge_name(gauge) : "");
    }
    names[WHOSE_THEORY] = Label_of("theory");
    const Changes *coming = &Player_step(player)->changes;
    for (size_t i = 0; i < coming->count && player->phase == PHASE_ASK; i++)
        if (coming->items[i].param == PARAM_POLICY)
            names[WHOSE_LIVE] = Param_format(PARAM_POLICY, coming->items[i].value);
}

static Label setting_left_behind(const Player *player, const LiveRun *live) {
    const Params actual = LiveRun_params(live);
    Params own = player->start;
    for (size_t step = 0; step < player->step + (player->phase != PHASE_ASK); step++) {
        const Changes *changes = &player->lesson->steps[step].changes;
        for (size_t i = 0; i < changes->count; i++)
            Params_set(&own, changes->items[i].param, changes->items[i].value);
    }
    for (Param param = 0; param < PARAM_COUNT && !player->has_script; param++)
        if ((param >= PARAM_POLICY || Params_shows(&own, param)) &&
            Params_get(&own, param) != Params_get(&actual, param))
            return Change_brief(&(Change){0, param, Params_get(&own, param)});
    return (Label){""};
}

void Player_tell(const Player *player, const LiveRun *live, const Prediction *theory,
                 Telling *telling) {
    const Present present = present_of(player, live, theory);
    const Step *step = Player_step(player);
    ExpressionSources sources = sources_of(player, &present);
    telling->question =
        player->phase == PHASE_ASK ? filled(&step->ask, &sources) : Player_record(player)->question;
    telling->failed_claim = NULL;
    for (size_t i = 0; i < step->claim_count && !telling->failed_claim; i++) {
        bool holds = false;
        Error checked_on_reading;
        if (!Expression_test(step->claims[i], &sources, &holds, telling->sides,
                             &checked_on_reading) ||
            !holds)
            telling->failed_claim = step->claims[i];
    }
    telling->readings.count = 0;
    sources.readings = &telling->readings;
    telling->tell = filled(&step->tell, &sources);
    telling->why = filled(&step->why, &sources);
    name_markets(player, live, telling->names);
    telling->left_behind = setting_left_behind(player, live);
}
