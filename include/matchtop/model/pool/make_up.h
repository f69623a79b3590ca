/* How a pool's pairs divide by blood type, PRA and group. */
#ifndef MATCHTOP_MODEL_POOL_MAKE_UP_H
#define MATCHTOP_MODEL_POOL_MAKE_UP_H

#include "matchtop/model/measure.h"

#define PRA_BANDS 5

typedef struct {
    uint32_t by_blood[BLOOD_UNKNOWN][BLOOD_UNKNOWN]; /* by patient, then first donor */
    uint32_t by_pra[PRA_BANDS];
    uint32_t with_pra;
    uint32_t by_group[GROUP_COUNT];
} MakeUp;

/* In percent; a band includes its upper end. */
extern const int PRA_BAND_EDGES[PRA_BANDS + 1];

MakeUp MakeUp_of(const Pool *pool);

#endif
