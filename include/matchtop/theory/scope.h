/* Which rules of exchange the theory holds under. */
#ifndef MATCHTOP_THEORY_SCOPE_H
#define MATCHTOP_THEORY_SCOPE_H

#include "matchtop/model/params.h"

/* The paper's market that has the same law as this one under that policy, if there is one: greedy
 * with failures and no delay is greedy with a lower p and q. */
bool Scope_plain_twin(const Params *params, Policy policy, Params *twin);
/* The first rule that leaves the large market without limits or bounds; PARAM_COUNT if none does.
 */
Param Scope_obstacle(const Params *params, Policy policy);
/* "no theory for patient with failure=0.3"; empty if no rule is in the way. */
Label Scope_excuse(const Params *params, Policy policy);
/* The same without the policy. */
Label Scope_brief_excuse(const Params *params, Policy policy);

#endif
