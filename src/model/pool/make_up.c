#include "matchtop/model/pool/make_up.h"

#include <math.h>

const int PRA_BAND_EDGES[PRA_BANDS + 1] = {0, 10, 50, 80, 95, 100};

MakeUp MakeUp_of(const Pool *pool) {
    MakeUp make_up = {.with_pra = 0};
    for (const Pair *pair = pool->pairs; pair < pool->pairs + pool->count; pair++) {
        if (pool->has_blood_types)
            make_up.by_blood[pair->patient][Pair_donor(pair)]++;
        for (Group group = 0; group < GROUP_COUNT; group++)
            make_up.by_group[group] += Group_includes(group, pair->class);
        if (isnan(pair->pra))
            continue;
        int band = 0;
        while (pair->pra > PRA_BAND_EDGES[band + 1] / 100.0)
            band++;
        make_up.by_pra[band]++;
        make_up.with_pra++;
    }
    return make_up;
}
