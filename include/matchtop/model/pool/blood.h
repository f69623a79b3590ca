/* Blood types, and who can give to whom. */
#ifndef MATCHTOP_MODEL_POOL_BLOOD_H
#define MATCHTOP_MODEL_POOL_BLOOD_H

#include <stdbool.h>

typedef enum { BLOOD_O, BLOOD_A, BLOOD_B, BLOOD_AB, BLOOD_UNKNOWN } Blood;

const char *Blood_name(Blood blood);
/* Accepts any letter case, 0 for O, the subgroups of A, and a Rhesus sign, also spelt out. */
Blood Blood_parse(const char *text);

static inline bool Blood_can_give(Blood donor, Blood patient) {
    return (donor & ~patient) == 0;
}

static inline bool Blood_is_under_demanded(Blood patient, Blood donor) {
    return donor != patient && Blood_can_give(patient, donor);
}

#endif
