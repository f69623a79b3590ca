#include "matchtop/narrate/headline.h"

#include <ctype.h>
#include <math.h>

#include "matchtop/base/number.h"
#include "matchtop/live/population.h"

/* A forecast, so its last digits would only distract. */
static Label about_steady_day(const Gauge *gauge, double d) {
    const double day = gauge->steady_day;
    const double step = Number_round_step(fmax(d / 8, (day - gauge->cadence.start) / 100));
    return Number_grouped(step * ceil(day / step), step < 1 ? (int)ceil(-log10(step)) : 0);
}

static Label capitalised(Policy policy) {
    Label name = Label_of("%s", Policy_name(policy));
    name.text[0] = (char)toupper((unsigned char)name.text[0]);
    return name;
}

/* What the market that has always had the live policy shows, once it is steady. */
static const Gauge *steady_twin(const LiveRun *live) {
    const Gauge *twin = &live->gauges[live->measured.policy];
    return Gauge_window(twin).long_run ? twin : NULL;
}

static void say_heading(Headline *headline, const LiveRun *live, const Prediction *theory,
                        Type type) {
    const Params *params = &live->measured;
    const Gauge *gauge = &live->gauges[LIVE_MARKET];
    const Gauge *twin = steady_twin(live);
    const double goal = Prediction_applies(theory, params) ? theory->of[type][MEASURE_POOL_SIZE]
                        : twin ? Gauge_estimate(twin, (Group)type, MEASURE_POOL_SIZE).value
                               : (double)NAN;
    const Estimate size = Worlds_waiting(&live->worlds, gauge->runs, LIVE_MARKET, type);
    /* Between batches a pool swings by a period's matches. */
    const double swing = params->policy == POLICY_BATCHING
                             ? Params_type_rate(params, TYPE_EASY) * fmin(params->period, params->d)
                             : 0;
    const Estimate rise = isnan(goal) ? Gauge_growth(gauge, type)
                                      : (Estimate){goal - size.value, size.ci95 + goal / 100};
    const bool moves = fabs(rise.value) > 2 * rise.ci95 + swing;
    const char *way = rise.value > 0 ? "filling" : "draining";
    const Label pool = isnan(goal) ? Label_of("%s", moves ? way : "settling")
                       : moves     ? Label_of("%s to %.40s", way, Number_brief(goal).text)
                                   : Label_of("settling at %.40s", Number_brief(goal).text);
    Headline_say(headline, "Still moving until about day %s: %s pool %s.",
                 about_steady_day(gauge, params->d).text, Type_name(type), pool.text);
}

static void say_too_few(Headline *headline, Window window, Group group) {
    Headline_say(headline, "Too few %s agents have left since day %s to measure.",
                 Group_name(group), Number_day(window.from).text);
}

static void say_awaited(Headline *headline, const Gauge *gauge, double period) {
    Headline_say(headline, "The first whole batch period ends on day %s.",
                 Number_day(gauge->cadence.start + period).text);
}

static void say_long_run(Headline *headline, const Verdict *verdict, const char *subject) {
    Headline_say(headline, "Long run, %s: %s",
                 verdict->wait.basis == BASIS_MEASURED ? "from Compare"
                 : verdict->wait.kind == THEORY_LIMIT  ? "in large-market theory"
                                                       : "in theory",
                 subject);
    Wording_in_brief(headline, verdict);
    Sentence_add(&headline->sentence, ".");
}

/* The result for H alone would mislead if E gain where H lose, or bear most of the waiting. */
static bool find_easy_unlike(const LiveRun *live, size_t market, const Verdict *hard,
                             Finding *unlike) {
    const Verdict easy = Verdict_measured(&live->gauges[market], LiveRun_baseline(live, market),
                                          &live->measured, GROUP_EASY);
    const bool gains = Finding_gain(&easy.rate) > 0 && Finding_gain(&hard->rate) < 0;
    *unlike = gains ? easy.rate : easy.wait;
    return hard->rate.group == GROUP_HARD && hard->rate.policy == POLICY_PATIENT &&
           (gains ||
            (Finding_gain(&easy.wait) < 0 && easy.wait.shown.value > 2 * hard->wait.shown.value));
}

/* Only those who have left count, and patient keeps the unmatched waiting. */
static bool puts_off(const Verdict *seen, const Verdict *long_run) {
    return seen->rate.policy == POLICY_PATIENT &&
           Finding_is_passing_gain(&seen->rate, &long_run->rate);
}

static void compare_live(Headline *headline, const LiveRun *live, const Prediction *theory,
                         Group group) {
    const Params *params = &live->measured;
    const Gauge *gauge = &live->gauges[LIVE_MARKET];
    const Gauge *twin = steady_twin(live);
    const Verdict seen =
        Verdict_measured(gauge, LiveRun_baseline(live, LIVE_MARKET), params, group);
    Verdict long_run = Verdict_theory(theory, params, params->policy, POLICY_GREEDY, group);
    if (!Verdict_is_known(&long_run) && twin && Gauge_is_steady(&live->gauges[POLICY_GREEDY]))
        long_run = Verdict_measured(twin, LiveRun_baseline(live, params->policy), params, group);
    const bool told = Verdict_is_known(&seen);
    const bool lasting = told && seen.wait.horizon == HORIZON_LONG_RUN;
    if (told && puts_off(&seen, &long_run)) {
        Headline_say(headline, "For now, the match rate is ");
        Wording_put_off(headline, &seen.rate);
        Sentence_add(&headline->sentence, ".");
        say_long_run(headline, &long_run, Label_of("%s agents wait ", Group_name(group)).text);
        return;
    }
    if (told) {
        Headline_say(headline, "%s, ",
                     lasting ? Label_of("Under %s", Policy_name(params->policy)).text : "For now");
        Wording_in_full(headline, &seen, &long_run);
        Sentence_add(&headline->sentence, ".");
    } else if (Gauge_awaits_batch(gauge)) {
        say_awaited(headline, gauge, params->period);
    } else {
        say_too_few(headline, Gauge_window(gauge), group);
    }
    Finding easy;
    if (lasting && find_easy_unlike(live, LIVE_MARKET, &seen, &easy))
        Headline_say(headline, "E agents fare quite differently: see Compare, on key 2.");
    if (!lasting && Verdict_is_known(&long_run))
        say_long_run(headline, &long_run, told ? "" : "against greedy, ");
}

/* Whether the live market fares worse than one that was always greedy, for its larger pool. */
static bool clears_backlog(const LiveRun *live, Group group) {
    const Gauge *gauge = &live->gauges[LIVE_MARKET];
    const Gauge *baseline = LiveRun_baseline(live, LIVE_MARKET);
    const Estimate rate = Gauge_difference(gauge, baseline, group, MEASURE_MATCH_RATE);
    const Estimate pool = Gauge_difference(gauge, baseline, group, MEASURE_POOL_SIZE);
    return !Gauge_is_steady(gauge) && rate.value < -2 * rate.ci95 && pool.value > 2 * pool.ci95;
}

static void describe_greedy(Headline *headline, const LiveRun *live, const Prediction *theory,
                            Group group) {
    const Params *params = &live->measured;
    const Gauge *gauge = &live->gauges[LIVE_MARKET];
    const Window window = Gauge_window(gauge);
    const Rounded rate = Level_measured(gauge, params, group, MEASURE_MATCH_RATE);
    const Rounded wait = Level_measured(gauge, params, group, MEASURE_WAITING_TIME);
    if (isnan(rate.value))
        say_too_few(headline, window, group);
    else if (clears_backlog(live, group))
        Headline_say(headline,
                     "For now, greedy matches %s%% of %s agents, a passing loss: the earlier "
                     "policy's backlog is perishing.",
                     Rounded_number(rate).text, Group_name(group));
    else
        Headline_say(headline, "%s matches %s%% of %s agents. Matched or not, they wait %s days.",
                     window.long_run ? "Greedy" : "For now, greedy", Rounded_number(rate).text,
                     Group_name(group), Rounded_number(wait).text);
    if (window.long_run && Prediction_is_thick(params))
        Headline_say(headline,
                     "Each match needs an E and every E is used, so no policy can match more.");
    else if (!window.long_run && Prediction_applies(theory, params))
        Headline_say(
            headline, "Long run, in theory: %s%% matched, and a wait of %s days.",
            Number_grouped(100 * theory->of[group][MEASURE_MATCH_RATE], rate.decimals).text,
            Number_grouped(theory->of[group][MEASURE_WAITING_TIME], wait.decimals).text);
}

Headline Headline_live(const LiveRun *live, const Prediction *theory) {
    const Policy policy = live->measured.policy;
    const Type type = Population_main_type(live);
    Headline headline = {.claim_count = 0};
    if (!LiveRun_is_steady(live, WATCH_LIVE))
        say_heading(&headline, live, &theory[policy], type);
    if (policy == POLICY_GREEDY)
        describe_greedy(&headline, live, &theory[policy], (Group)type);
    else
        compare_live(&headline, live, theory, (Group)type);
    return headline;
}

/* Returns whether the policy has a long-run result. `again` follows another policy's result. */
static bool say_result(Headline *headline, const Verdict *seen, const Verdict *long_run,
                       bool again) {
    if (!Verdict_is_known(seen) || seen->wait.horizon != HORIZON_LONG_RUN)
        return false;
    Headline_say(headline, "Under %s%s ", Policy_name(seen->wait.policy), again ? ":" : ",");
    if (again)
        Wording_in_brief(headline, seen);
    else
        Wording_in_full(headline, seen, long_run);
    Sentence_add(&headline->sentence, ".");
    return true;
}

static void say_unsettled(Headline *headline, const LiveRun *live, const bool told[POLICY_COUNT]) {
    const Params *params = &live->measured;
    if (LiveRun_is_steady(live, WATCH_POLICIES)) {
        const Gauge *gauge = &live->gauges[told[POLICY_PATIENT] ? POLICY_BATCHING : POLICY_PATIENT];
        if (Gauge_awaits_batch(gauge))
            Headline_say(headline, "Batching has not had a whole period yet.");
        else
            say_too_few(headline, Gauge_window(gauge), (Group)Population_main_type(live));
        return;
    }
    size_t moving = 0;
    Policy last = POLICY_GREEDY;
    for (Policy policy = 0; policy < POLICY_COUNT; policy++) {
        moving += !Gauge_is_steady(&live->gauges[policy]);
        if (live->gauges[policy].steady_day > live->gauges[last].steady_day)
            last = policy;
    }
    Headline_say(headline, "%s moving until about day %s.",
                 moving > 1 ? "Still" : Label_of("%.20s is still", capitalised(last).text).text,
                 about_steady_day(&live->gauges[last], params->d).text);
}

/* Where theory will follow, there is room only to warn of a gain that may not last. */
static void say_for_now(Headline *headline, const Verdict *seen, const Verdict *long_run) {
    const char *name = Policy_name(seen->rate.policy);
    if (!Verdict_is_known(long_run) && headline->claim_count == 0) {
        Headline_say(headline, "For now, under %s, ", name);
        Wording_in_full(headline, seen, long_run);
    } else if (puts_off(seen, long_run)) {
        Headline_say(headline, "For now, %s's match rate is ", name);
        Wording_put_off(headline, &seen->rate);
    } else if (Finding_gain(&seen->rate) > 0) {
        Headline_say(headline, "For now, %s's %s match rate is ", name,
                     Group_name(seen->rate.group));
        Wording_gap(headline, &seen->rate, &long_run->rate);
    } else {
        return;
    }
    Sentence_add(&headline->sentence, ".");
}

Headline Headline_policies(const LiveRun *live, const Prediction *theory) {
    static const Policy RIVALS[] = {POLICY_PATIENT, POLICY_BATCHING};
    const Params *params = &live->measured;
    const Group group = (Group)Population_main_type(live);
    Headline headline = {.claim_count = 0};
    Verdict seen[POLICY_COUNT];
    Verdict long_run[POLICY_COUNT];
    bool told[POLICY_COUNT] = {false};
    for (size_t i = 0; i < 2; i++) {
        const Policy policy = RIVALS[i];
        seen[policy] =
            Verdict_measured(&live->gauges[policy], LiveRun_baseline(live, policy), params, group);
        long_run[policy] = Verdict_theory(theory, params, policy, POLICY_GREEDY, group);
        told[policy] =
            say_result(&headline, &seen[policy], &long_run[policy], told[POLICY_PATIENT]);
        Finding easy;
        if (told[policy] && find_easy_unlike(live, policy, &seen[policy], &easy))
            Wording_aside(&headline, &easy);
    }
    if (told[POLICY_PATIENT] && told[POLICY_BATCHING])
        return headline;
    say_unsettled(&headline, live, told);
    const Policy open = told[POLICY_PATIENT] ? POLICY_BATCHING : POLICY_PATIENT;
    if (Verdict_is_known(&seen[open]))
        say_for_now(&headline, &seen[open], &long_run[open]);
    if (Verdict_is_known(&long_run[open]))
        say_long_run(&headline, &long_run[open],
                     told[POLICY_PATIENT] || told[POLICY_BATCHING]
                         ? ""
                         : Label_of("%s%s agents wait ",
                                    headline.claim_count ? "" : "under patient, against greedy, ",
                                    Group_name(group))
                               .text);
    return headline;
}

const char *Headline_pool_groups(const Pool *pool) {
    return pool->has_blood_types
               ? "H: under-demanded pairs, such as an O patient with an A donor. E: all others."
               : "H: pairs with fewer possible partners than the median. E: all others.";
}
