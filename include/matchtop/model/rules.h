/* The rules of exchange. The usual ones are the paper's: two-way swaps that always go ahead. */
#ifndef MATCHTOP_MODEL_RULES_H
#define MATCHTOP_MODEL_RULES_H

#include <stdbool.h>

/* In a market that runs. A static pool allows longer chains. */
#define RULES_LONGEST_CHAIN 4

typedef enum { CHAIN_END_LIST, CHAIN_END_BRIDGE, CHAIN_END_COUNT } ChainEnd;

typedef struct {
    double altruist_rate, failure, delay, stay_cv, notice;
    int cycles, chains;
    ChainEnd chain_end;
} Rules;

#define RULES_USUAL ((Rules){.stay_cv = 1, .notice = 1, .cycles = 2, .chains = 2})

static inline bool Rules_have_chains(const Rules *rules) {
    return rules->altruist_rate > 0 && rules->chains > 0;
}

static inline bool Rules_only_swap(const Rules *rules) {
    return rules->cycles == 2 && !Rules_have_chains(rules);
}

/* Whether there is more to an exchange than two agents leaving at once. */
static inline bool Rules_need_broker(const Rules *rules) {
    return rules->cycles > 2 || rules->altruist_rate > 0 || rules->failure > 0 || rules->delay > 0;
}

#endif
