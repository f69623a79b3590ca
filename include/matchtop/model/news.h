/* What a market tells whoever listens to it. */
#ifndef MATCHTOP_MODEL_NEWS_H
#define MATCHTOP_MODEL_NEWS_H

#include "matchtop/model/agent.h"
#include "matchtop/model/rules.h"

typedef enum {
    NEWS_WAITS,
    NEWS_MATCHED_ON_ARRIVAL,
    NEWS_MATCHED_WHEN_CRITICAL,
    NEWS_MATCHED_IN_BATCH,
    NEWS_MATCHED_IN_SWEEP,
    NEWS_PERISHED,
    NEWS_BATCH_DONE,
    /* A broker tells of a cause, and then of all that follows from it in the same moment. */
    NEWS_ARRIVAL,
    NEWS_CRITICAL,
    NEWS_BATCH,
    NEWS_SWEEP,
    NEWS_OFFER,
    NEWS_RESULT,
} NewsKind;

/* An exchange. Each gives to the next, and in a cycle the last to the first. */
typedef struct {
    Agent agents[RULES_LONGEST_CHAIN + 1];
    uint8_t size;
    bool is_chain, is_tested;
    uint8_t failed; /* bit i: the arc out of agent i */
    uint8_t transplants;
    bool leaves_bridge;
} Deal;

typedef struct {
    NewsKind kind;
    double day;
    Agent agent, partner;
} News;

static inline int Deal_arcs(const Deal *deal) {
    return deal->size - deal->is_chain;
}

/* Whether that agent's part went ahead. */
static inline bool Deal_serves(const Deal *deal, int index) {
    return deal->transplants > 0 && index < deal->transplants + deal->is_chain;
}

static inline bool News_is_arrival(const News *news) {
    return news->kind == NEWS_WAITS || news->kind == NEWS_MATCHED_ON_ARRIVAL ||
           news->kind == NEWS_ARRIVAL;
}

static inline bool News_is_en_masse(const News *news) {
    return news->kind == NEWS_MATCHED_IN_BATCH || news->kind == NEWS_MATCHED_IN_SWEEP ||
           news->kind == NEWS_BATCH_DONE || news->kind == NEWS_BATCH || news->kind == NEWS_SWEEP;
}

#endif
