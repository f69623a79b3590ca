#include "matchtop/study/lesson.h"

#include <math.h>
#include <stdlib.h>

#include "matchtop/base/number.h"

const char *const VIEW_NAMES[VIEW_COUNT] = {"Live",   "Compare", "Converge",
                                            "Market", "What-if", "Pool"};

void Lesson_free(Lesson *lesson) {
    for (size_t i = 0; i < lesson->count; i++) {
        Changes_free(&lesson->steps[i].changes);
        for (size_t claim = 0; claim < lesson->steps[i].claim_count; claim++)
            free(lesson->steps[i].claims[claim]);
    }
    free(lesson->steps);
    *lesson = (Lesson){.count = 0};
}

bool Speed_parse(const char *text, double *speed, Error *error) {
    *speed = INFINITY;
    if (Text_same_any_case(text, "max") ||
        (Number_parse(text, speed, error) && *speed >= 1e-6 && *speed <= 1e9))
        return true;
    return Error_input(error, "speed must be max, or days a second from 1e-6 to 1e9, not '%.40s'",
                       text);
}

void Player_start(Player *player, const Lesson *lesson) {
    player->lesson = lesson;
    player->step = 0;
    player->phase = lesson && lesson->count ? PHASE_ASK : PHASE_OVER;
}

const Step *Player_step(const Player *player) {
    return &player->lesson->steps[player->step];
}

bool Player_next(Player *player, Monitor *monitor, Error *error) {
    if (player->phase == PHASE_TELL) {
        player->after_step[player->step] = Figures_of(monitor);
        player->phase = player->step + 1 < player->lesson->count ? PHASE_ASK : PHASE_OVER;
        player->step += player->phase == PHASE_ASK;
        return true;
    }
    const Changes *changes = &Player_step(player)->changes;
    for (size_t i = 0; i < changes->count; i++)
        if (!Monitor_change(monitor, changes->items[i].param, changes->items[i].value, error))
            return false;
    player->phase = PHASE_WATCH;
    player->end_day = NAN;
    return true;
}

bool Player_advance(Player *player, Monitor *monitor, double day, Budget *budget) {
    if (player->phase != PHASE_WATCH)
        return Monitor_advance(monitor, day, false, budget);
    const Step *step = Player_step(player);
    const double change_day = Monitor_change_day(monitor);
    if (Simulation_next_change_day(&monitor->simulation) <= change_day &&
        !Monitor_advance(monitor, change_day, false, budget))
        return false;
    if (step->awaits_steady && !Monitor_is_steady(monitor)) {
        player->end_day = NAN;
        const bool there = Monitor_advance(monitor, day, true, budget);
        if (!Monitor_is_steady(monitor))
            return there;
    }
    if (isnan(player->end_day))
        player->end_day = monitor->simulation.now + step->days;
    if (!Monitor_advance(monitor, fmin(day, player->end_day), false, budget))
        return false;
    if (monitor->simulation.now >= player->end_day)
        player->phase = PHASE_TELL;
    return true;
}

Sentence Player_caption(const Player *player, const Monitor *monitor, const Prediction *theory) {
    const Figures now = Figures_of(monitor);
    const Step *step = Player_step(player);
    Sentence caption;
    Error checked_on_reading;
    Quote_fill(player->phase == PHASE_TELL ? step->tell.text : step->ask.text,
               &(Sources){&now, player->after_step, player->step, theory}, &caption,
               &checked_on_reading);
    return caption;
}

const char *Player_failed_claim(const Player *player, const Monitor *monitor,
                                const Prediction *theory) {
    const Figures now = Figures_of(monitor);
    const Step *step = Player_step(player);
    for (size_t i = 0; i < step->claim_count; i++) {
        bool holds = false;
        Error checked_on_reading;
        if (!Quote_test(step->claims[i], &(Sources){&now, player->after_step, player->step, theory},
                        &holds, &checked_on_reading) ||
            !holds)
            return step->claims[i];
    }
    return NULL;
}
