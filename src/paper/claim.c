#include "matchtop/paper/claim.h"

#include <math.h>

void Claim_check(Claim *claim, bool is_met) {
    claim->checks++;
    claim->met += is_met;
}

void Claim_compare(Claim *claim, double theirs, Estimate ours, double slack) {
    if (!isnan(ours.value - theirs))
        Claim_check(claim, fabs(ours.value - theirs) <= slack + 2 * fmax(0, ours.ci95));
}

void Claim_compare_own(Claim *claim, double slack) {
    Claim_compare(claim, claim->theirs, claim->ours, slack);
}

Ruling Claim_ruling(const Claim *claim) {
    if (claim->ground == GROUND_PRIVATE || claim->checks == 0)
        return RULING_UNCHECKED;
    return claim->met == claim->checks ? RULING_HOLDS
           : claim->met > 0            ? RULING_IN_PART
                                       : RULING_DIFFERS;
}

const char *Ruling_name(Ruling ruling) {
    static const char *const NAMES[] = {"holds", "holds in part", "differs", "cannot be checked"};
    return NAMES[ruling];
}
