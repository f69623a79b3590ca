#include "matchtop/lesson/player.h"

#include <math.h>

/* A market that takes longer than this many sojourns to settle is not waited for. */
#define LONGEST_WAIT 200

void Player_start(Player *player, const Lesson *lesson) {
    player->lesson = lesson;
    player->step = 0;
    player->start_day = 0;
    player->watched = WATCH_LIVE;
    player->phase = lesson && lesson->count ? PHASE_ASK : PHASE_OVER;
}

const Step *Player_step(const Player *player) {
    return &player->lesson->steps[player->step];
}

bool Player_next(Player *player, LiveRun *live, Error *error) {
    if (player->phase == PHASE_TELL) {
        player->after_step[player->step] = LessonFigures_of(live, player->watched);
        player->phase = player->step + 1 < player->lesson->count ? PHASE_ASK : PHASE_OVER;
        player->step += player->phase == PHASE_ASK;
        return true;
    }
    const Changes *changes = &Player_step(player)->changes;
    for (size_t i = 0; i < changes->count; i++)
        if (!LiveRun_change(live, changes->items[i].param, changes->items[i].value, error))
            return false;
    if (Player_step(player)->view.watched != WATCH_NONE)
        player->watched = Player_step(player)->view.watched;
    player->phase = PHASE_WATCH;
    player->start_day = LiveRun_change_day(live);
    player->end_day = NAN;
    return true;
}

static bool awaits_steady(const Player *player, const LiveRun *live) {
    const Params *params = &live->measured;
    return Player_step(player)->awaits_steady && !LiveRun_is_steady(live, player->watched) &&
           GaugeSet_steady_day(&live->gauges, player->watched) - live->past.course[0].day <
               LONGEST_WAIT * Params_memory(params, params->policy);
}

bool Player_advance(Player *player, LiveRun *live, double day, Budget *budget) {
    if (player->phase != PHASE_WATCH)
        return LiveRun_advance(live, day, WATCH_NONE, budget);
    const double first_stop =
        LiveRun_has_change_pending(live) ? LiveRun_change_day(live) : live->simulation.now;
    if (!LiveRun_advance(live, first_stop, WATCH_NONE, budget))
        return false;
    if (awaits_steady(player, live)) {
        player->end_day = NAN;
        const bool there = LiveRun_advance(live, day, player->watched, budget);
        if (!there || awaits_steady(player, live))
            return there;
    }
    if (isnan(player->end_day))
        player->end_day = live->simulation.now + Player_step(player)->days;
    if (!LiveRun_advance(live, fmin(day, player->end_day), WATCH_NONE, budget))
        return false;
    if (live->simulation.now >= player->end_day)
        player->phase = PHASE_TELL;
    return true;
}

Sentence Player_caption(const Player *player, const LiveRun *live, const Prediction *theory) {
    const LessonFigures now = LessonFigures_of(live, player->watched);
    const Step *step = Player_step(player);
    Sentence caption;
    Error checked_on_reading;
    Expression_fill(player->phase == PHASE_TELL ? step->tell.text : step->ask.text,
                    &(ExpressionSources){&now, player->after_step, player->step, theory,
                                         &player->lesson->stage, NULL},
                    &caption, &checked_on_reading);
    return caption;
}

const char *Player_failed_claim(const Player *player, const LiveRun *live,
                                const Prediction *theory) {
    const LessonFigures now = LessonFigures_of(live, player->watched);
    const Step *step = Player_step(player);
    for (size_t i = 0; i < step->claim_count; i++) {
        bool holds = false;
        Error checked_on_reading;
        if (!Expression_test(step->claims[i],
                             &(ExpressionSources){&now, player->after_step, player->step, theory,
                                                  &player->lesson->stage, NULL},
                             &holds, &checked_on_reading) ||
            !holds)
            return step->claims[i];
    }
    return NULL;
}
