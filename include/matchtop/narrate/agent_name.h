/* What agents are called in stories. */
#ifndef MATCHTOP_NARRATE_AGENT_NAME_H
#define MATCHTOP_NARRATE_AGENT_NAME_H

#include "matchtop/base/text.h"
#include "matchtop/model/compatibility.h"

/* "H", "E", "altruist" or "bridge donor". */
const char *AgentName_type(const Compatibility *compatibility, const Agent *agent);
/* Such as "H-372" or "A-041", and in a pool "E-17". */
Label AgentName_short(const Compatibility *compatibility, const Agent *agent);
/* The same with a pair's blood types: "E-17 (A-O)". */
Label AgentName_of(const Compatibility *compatibility, const Agent *agent);

#endif
