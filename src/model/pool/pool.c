#include "matchtop/model/pool/pool.h"

#include <stdlib.h>
#include <string.h>

Blood Pair_donor(const Pair *pair) {
    return (Blood)Bits_lowest(pair->donors | 1U << BLOOD_UNKNOWN);
}

void Pool_free(Pool *pool) {
    if (!pool)
        return;
    for (uint32_t i = 0; i < pool->count; i++)
        free(pool->pairs[i].id);
    for (uint32_t i = 0; i < pool->altruist_count; i++) {
        free(pool->altruists[i].id);
        free(pool->altruists[i].arcs);
    }
    for (Type type = 0; type < TYPE_COUNT; type++)
        free(pool->of_type[type]);
    free(pool->name);
    free(pool->second_file);
    free(pool->pairs);
    free(pool->notices);
    free(pool->altruists);
    free(pool->arcs);
    free(pool->givers);
    free(pool->swaps);
    free(pool);
}

Label Pool_title(const Pool *pool) {
    const char *slash = strrchr(pool->name, '/');
    Label title =
        Label_of("%.70s%s", slash ? slash + 1 : pool->name, pool->synthetic ? " (synthetic)" : "");
    Text_make_printable(title.text);
    return title;
}
