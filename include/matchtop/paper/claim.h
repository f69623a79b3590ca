/* One of the paper's claims, and what our figures make of it. */
#ifndef MATCHTOP_PAPER_CLAIM_H
#define MATCHTOP_PAPER_CLAIM_H

#include "matchtop/base/text.h"
#include "matchtop/stats/interval.h"

typedef enum {
    GROUND_MODEL,    /* about the model, which we have whole */
    GROUND_STAND_IN, /* a pattern in its private data, looked for in the pool at hand */
    GROUND_PRIVATE,  /* a figure of its private data */
} Ground;

typedef enum { RULING_HOLDS, RULING_IN_PART, RULING_DIFFERS, RULING_UNCHECKED } Ruling;

/* The values are in the unit that its words end in. */
typedef struct {
    const char *words;
    double theirs;
    Estimate ours;
    int decimals;
    Ground ground;
    bool fitted; /* ours was made to agree, and confirms nothing */
    size_t checks, met;
    const char *item;
} Claim;

void Claim_check(Claim *claim, bool is_met);
/* Checks that two values agree, to within `slack` and four standard errors. A missing value is
 * passed over. */
void Claim_compare(Claim *claim, double theirs, Estimate ours, double slack);
/* The same for its own two. */
void Claim_compare_own(Claim *claim, double slack);
Ruling Claim_ruling(const Claim *claim);
const char *Ruling_name(Ruling ruling);

#endif
