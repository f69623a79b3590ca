/* The state of one solution by integer programming, and its steps. Each step works at the
 * programme's aim, and may lower its bound or improve the best packing. */
#ifndef MATCHTOP_MODEL_PACKING_SOLVER_H
#define MATCHTOP_MODEL_PACKING_SOLVER_H

#include "matchtop/model/packing/basis.h"
#include "matchtop/model/packing/catalogue.h"
#include "matchtop/model/packing/decisions.h"
#include "matchtop/model/packing/programme.h"

typedef struct {
    Budget effort;    /* in all */
    Budget branching; /* of that, to branch on each tie-break */
    size_t listed;    /* cycles, for each pair of the graph */
    int cuts;         /* odd sets in a row */
    bool dives, seeks_ceiling;
    int megabytes; /* for GLPK */
} PackingLimits;

extern const PackingLimits PACKING_LIMITS;

typedef struct {
    Catalogue catalogue; /* borrowed; branching points it at other graphs */
    PackingLimits limits;
    Effort effort;
    ExchangeList best;
    Score score;  /* of the best */
    Score bounds; /* each holds for the packings that reach the goals before it */
    Score goals;
    Score ceiling; /* the best score of all, if `has_ceiling` */
    bool has_ceiling;
    Programme programme;
    /* Scratch, kept here because GLPK's error hook skips the steps' own clearing up. */
    Decisions decisions;
    ExchangeList found;
    uint64_t *odd_set;
    Ranked *fractions;
    Basis surface, last_step;
} Solver;

Packing Packing_solve_within(const ArcGraph *graph, PackingRules rules, PackingLimits limits,
                             const Cancel *cancel);

/* Improves solver->best, and sets the score and the bounds. True if it is proven. */
bool Solver_run(Solver *solver);
static inline bool Solver_is_at_ceiling(const Solver *solver) {
    return solver->has_ceiling && !Score_beats(solver->ceiling, solver->score);
}

/* Whether the best packing reaches the goals and the bound. */
bool Solver_is_settled(const Solver *solver);
/* Solves the programme, adding exchanges among the open vertices until its value is `enough` or
 * none is profitable. False if it ran out of effort, or reached the ceiling. */
bool Solver_generate(Solver *solver, double enough);
/* The most that a packing can score, if Solver_generate found nothing profitable. */
int32_t Solver_rounded_value(const Solver *solver);
/* Lowers the bound to the rounded value. False if it ran out of effort. */
bool Solver_relax(Solver *solver);
/* False if it finds none that cuts off the solution. */
bool Solver_add_odd_set(Solver *solver);
/* Relaxes, and again after each odd set. */
void Solver_cut(Solver *solver);
void Solver_dive(Solver *solver);
void Solver_branch(Solver *solver);

#endif
