/* Everything that decides a run: where it starts, its seed, its changes and its length. */
#ifndef MATCHTOP_SIMULATION_SCENARIO_H
#define MATCHTOP_SIMULATION_SCENARIO_H

#include "matchtop/model/params.h"

#define SCENARIO_MOST_CHANGES 100000
#define SCENARIO_MOST_ARRIVALS UINT64_C(1000000000000)

typedef struct {
    double day;
    Param param;
    double value;
} Change;

/* In order of day; those of one day in the order given. */
typedef struct {
    Change *items;
    size_t count, capacity;
} Changes;

typedef struct {
    Policy items[POLICY_COUNT];
    size_t count;
} Policies;

typedef struct {
    Params params;
    Policies policies; /* a market each; only a lone policy follows changes of policy */
    uint64_t seed;
    double warmup;
    double days;            /* measured; NAN if the length is in arrivals */
    uint64_t arrivals;      /* measured */
    const Changes *changes; /* may be NULL */
} Scenario;

extern const Policies ALL_POLICIES;

bool Changes_add(Changes *changes, Change change, Error *error);
void Changes_remove(Changes *changes, size_t first, size_t count);
/* The index of the first change after `day`. */
size_t Changes_after(const Changes *changes, double day);
/* Whether every change can be made in turn, starting from `params`. */
bool Changes_check(const Changes *changes, Params params, Error *error);
void Changes_free(Changes *changes);
/* Reads "DAY:NAME=VALUE". */
bool Change_parse(const char *text, Change *change, Error *error);
bool Change_parse_day(const char *text, double *day, Error *error);
/* Reads "NAME=VALUE". */
bool Change_parse_setting(const char *text, Change *change, Error *error);
Label Change_format(const Change *change);
Label Change_brief(const Change *change);

/* A standard run of all three policies. */
Scenario Scenario_of(const Params *params, uint64_t seed, uint64_t arrivals);
/* The expected number of arrivals and the last day, warm-up included. */
double Scenario_expected_arrivals(const Scenario *scenario);
double Scenario_expected_end(const Scenario *scenario);
/* Refuses a run too long to finish or for the clock to stay precise. */
bool Scenario_check_length(const Scenario *scenario, Error *error);

#endif
