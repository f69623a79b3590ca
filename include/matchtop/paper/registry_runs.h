/* The runs behind the items on the registry's pairs, made once on the pool at hand. */
#ifndef MATCHTOP_PAPER_REGISTRY_RUNS_H
#define MATCHTOP_PAPER_REGISTRY_RUNS_H

#include "matchtop/paper/paper.h"

#define REGISTRY_RATES 7

/* The paper's table has the first three. */
typedef enum {
    RULE_GREEDY,
    RULE_PATIENT,
    RULE_MONTHLY,
    RULE_WEEKLY,
    RULE_BIMONTHLY,
    RULE_COUNT
} Rule;
#define RULES_IN_TABLE (RULE_MONTHLY + 1)

typedef struct {
    Policy policy;
    double period;
    const char *name, *label; /* in rows, and in charts */
} RuleInfo;

extern const RuleInfo RULES[RULE_COUNT];
extern const double REGISTRY_RATE[REGISTRY_RATES];
/* The places of one arrival a day, and of the most. */
enum { RATE_OF_ONE = 4, LAST_RATE = REGISTRY_RATES - 1 };

struct RegistryRuns {
    Estimate of[REGISTRY_RATES][RULE_COUNT][GROUP_COUNT][MEASURE_COUNT];
    Estimate gaps[REGISTRY_RATES][RULE_COUNT][MEASURE_COUNT]; /* of all pairs, to greedy */
};

/* NULL if interrupted. */
const RegistryRuns *RegistryRuns_of(Paper *paper);
/* "greedy, 0.5 a day". */
Label RegistryRuns_case(int rate, Rule rule);
/* An empty chart along the arrival rate. */
Chart *RegistryRuns_chart(Slide *slide, Label title, const char *unit);
Series *RegistryRuns_line(Chart *chart, Rule rule);
void RegistryRuns_trace(Series *series, const RegistryRuns *runs, Rule rule, Group group,
                        Measure measure);

#endif
