/* The patients and donors of a sheet of pairs, and the pool that they make. */
#ifndef MATCHTOP_FORMATS_POOL_SHEET_ROSTER_H
#define MATCHTOP_FORMATS_POOL_SHEET_ROSTER_H

#include "matchtop/formats/pool/format.h"
#include "matchtop/formats/pool/hla/tissue.h"

typedef struct {
    char *id;
    Typing antibodies;
    double pra; /* unscaled, or NAN */
    size_t line;
    uint32_t last_donor, donor_count;
    Blood blood;
} RosterPatient;

typedef struct {
    char *id; /* may be empty */
    Typing antigens;
    size_t line;
    uint32_t previous; /* of the same patient, or NOBODY */
    Giver giver;
    Blood blood;
} RosterDonor;

struct Roster {
    RosterPatient *patients; /* in the order of the pool's pairs */
    RosterDonor *donors;
    size_t patient_capacity, donor_capacity;
    Tissue tissue;
    uint32_t patient_count, donor_count, altruist_count;
    bool has_ids;   /* else its pairs are numbered */
    bool has_lists; /* else arcs are drawn from PRA */
};

Roster *Roster_new(void);
void Roster_free(Roster *roster);
/* These two are valid until the next is added. They return NULL at a limit. */
RosterPatient *Roster_add_patient(Roster *roster, const char *id, size_t line, Error *error);
/* Of a patient, or of NOBODY. */
RosterDonor *Roster_add_donor(Roster *roster, uint32_t patient, const char *id, size_t line,
                              Error *error);
void Roster_build(Roster *roster, double pra_divisor, const PoolSource *source);

#endif
