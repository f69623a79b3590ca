#include "matchtop/narrate/agent_name.h"

#include "matchtop/base/letters.h"

const char *AgentName_type(const Compatibility *compatibility, const Agent *agent) {
    if (Agent_is_donor(agent))
        return agent->kind & KIND_ALTRUIST ? "altruist" : "bridge donor";
    return Type_name(Class_type(Compatibility_class(compatibility, agent->kind)));
}

Label AgentName_short(const Compatibility *compatibility, const Agent *agent) {
    const char letter = Letter_upper(*AgentName_type(compatibility, agent));
    const Pool *pool = compatibility->pool;
    const uint32_t kind = agent->kind & ~KIND_DONOR;
    if (!pool)
        return Label_of("%c-%03u", letter, agent->key % 1000);
    return Label_of("%c-%.24s", letter,
                    agent->kind & KIND_ALTRUIST ? pool->altruists[kind].id : pool->pairs[kind].id);
}

Label AgentName_of(const Compatibility *compatibility, const Agent *agent) {
    const Label name = AgentName_short(compatibility, agent);
    if (!compatibility->pool || !compatibility->pool->has_blood_types || Agent_is_donor(agent))
        return name;
    const Pair *pair = &compatibility->pool->pairs[agent->kind];
    return Label_of("%.40s (%s-%s)", name.text, Blood_name(pair->patient),
                    Blood_name(Pair_donor(pair)));
}
