/* The parameters of a market. One table names them for options, scenario files, keys and messages.
 */
#ifndef MATCHTOP_MODEL_PARAMS_H
#define MATCHTOP_MODEL_PARAMS_H

#include "matchtop/model/pool/pool.h"
#include "matchtop/model/rules.h"

/* The most agents expected to be present at once: arrivals a day times d. */
#define PARAMS_MOST_AGENTS 20e6
/* The same where every search reads through all who wait, and where a batch stores their arcs. */
#define PARAMS_MOST_BROKERED 200e3
#define PARAMS_MOST_BATCHED 12e3

typedef enum { POLICY_GREEDY, POLICY_BATCHING, POLICY_PATIENT, POLICY_COUNT } Policy;
typedef enum { TIES_RANDOM, TIES_LONGEST, TIES_COUNT } Ties;

typedef enum {
    PARAM_LAMBDA,
    PARAM_M,
    PARAM_ARRIVAL_RATE,
    PARAM_T,
    PARAM_D,
    PARAM_P,
    PARAM_Q,
    PARAM_POLICY,
    PARAM_TIES,
    /* The rules of exchange. */
    PARAM_CYCLES,
    PARAM_ALTRUIST_RATE,
    PARAM_CHAINS,
    PARAM_CHAIN_END,
    PARAM_FAILURE,
    PARAM_DELAY,
    PARAM_STAY_CV,
    PARAM_NOTICE,
    PARAM_COUNT
} Param;

#define PARAM_FIRST_RULE PARAM_CYCLES

typedef struct {
    double m, lambda, d, p, q, period;
    double pool_rate; /* arrivals a day when there is a pool */
    Policy policy;
    Ties ties;
    Rules rules;
    const Pool *pool; /* NULL in the two-type model */
} Params;

typedef struct {
    const char *name;   /* in --at, --vary and scenario files */
    const char *option; /* the long option, which those accept too */
    const char *symbol; /* on screen */
    const char *unit;
    const char *help;
    const char *const *words; /* for a choice: its values by index, ending in NULL */
    const double *steps;      /* round values, rising, ending in NAN */
    double least, most;

    bool two_type_only, whole;
} ParamInfo;

extern const ParamInfo PARAMS[PARAM_COUNT];

Params Params_default(void);
double Params_get(const Params *params, Param param);
void Params_set(Params *params, Param param, double value);
/* Sets a value unless it does not apply or makes the market too large. */
bool Params_change(Params *params, Param param, double value, Error *error);
/* Whether such a market can be played. */
bool Params_check(const Params *params, Error *error);
bool Params_same(const Params *a, const Params *b);
/* Whether it is one of the numbers that describe this market. */
bool Params_shows(const Params *params, Param param);
/* Whether it is a rule that sets this market apart from the paper's. */
bool Params_uses(const Params *params, Param param);
bool Params_uses_rules(const Params *params);
double Params_arrival_rate(const Params *params);
double Params_type_rate(const Params *params, Type type);
/* The time in which the chance of staying even longer falls by a factor of e, or d if that is more.
 */
double Params_slowest_stay(const Params *params);
/* The longest time over which the market remembers its state. */
double Params_memory(const Params *params, Policy policy);
/* "λ = 1.33, m = 1, ..." without `omitted`, which may be PARAM_COUNT. */
Sentence Params_describe(const Params *params, Param omitted);

static inline bool Param_is_rule(Param param) {
    return param >= PARAM_FIRST_RULE && param < PARAM_COUNT;
}

/* PARAM_COUNT if there is none of that name. */
Param Param_find(const char *name);
bool Param_parse_name(const char *name, Param *param, Error *error);
bool Param_parse(Param param, const char *text, double *value, Error *error);
bool Param_check_range(Param param, double value, Error *error);
bool Param_check_applies(Param param, const Pool *pool, Error *error);
Label Param_format(Param param, double value);
/* Rounded, for the screen. */
Label Param_brief(Param param, double value);
/* The next round value up or down, counting `anchor` as one; NAN at the end. */
double Param_step(Param param, double value, double anchor, bool up);

const char *Policy_name(Policy policy);
/* Why it makes no difference as the other rules stand, such as "without altruists"; else NULL. */
const char *Params_idle_reason(const Params *params, Param param);

#endif
