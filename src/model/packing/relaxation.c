/* Bounds from the linear programme, with columns added as they become profitable. */
#include <math.h>

#include "matchtop/model/packing/odd_set.h"
#include "matchtop/model/packing/solver.h"

enum {
    QUOTA = 3, /* of new columns for each vertex in a pass, which keeps them varied */
    COLUMN_COST = 600,
};

bool Solver_is_settled(const Solver *solver) {
    const Criterion aim = solver->programme.aim;
    if (Solver_is_at_ceiling(solver))
        return true;
    for (Criterion criterion = 0; criterion < aim; criterion++)
        if (solver->score.of[criterion] < solver->goals.of[criterion])
            return false;
    return solver->score.of[aim] >= solver->bounds.of[aim];
}

/* Exchanges with more than half a share cannot overlap. */
static void round_solution(Solver *solver) {
    const Programme *programme = &solver->programme;
    solver->found.count = 0;
    for (size_t column = 0; column < programme->columns.count; column++)
        if (Programme_share(programme, column) > 0.51)
            ExchangeList_add(&solver->found, &programme->columns.items[column]);
    const Score score = ExchangeList_score(&solver->found, programme->graph);
    if (!Score_beats(score, solver->score))
        return;
    const ExchangeList worse = solver->best;
    solver->best = solver->found;
    solver->found = worse;
    solver->score = score;
}

bool Solver_generate(Solver *solver, double enough) {
    Programme *programme = &solver->programme;
    const Wanted wanted = {&programme->prices, programme->open, PROGRAMME_TOLERANCE, QUOTA,
                           SIZE_MAX};
    while (!Solver_is_at_ceiling(solver) && Programme_solve(programme, &solver->effort)) {
        round_solution(solver);
        if (Solver_is_at_ceiling(solver))
            return false;
        if (Programme_value(programme) > enough - PROGRAMME_TOLERANCE)
            return true;
        Programme_read_prices(programme);
        if (!Catalogue_find(&solver->catalogue, wanted, &solver->effort, &solver->found))
            return false;
        if (solver->found.count == 0)
            return true;
        for (size_t i = 0; i < solver->found.count; i++)
            Programme_add(programme, &solver->found.items[i]);
        solver->effort.left -= (Budget)solver->found.count * COLUMN_COST;
    }
    return false;
}

int32_t Solver_rounded_value(const Solver *solver) {
    /* Each exchange of a packing may have a profit too small to be noticed. */
    const double unnoticed = PROGRAMME_TOLERANCE * (solver->catalogue.graph->pairs + 1);
    return (int32_t)floor(Programme_value(&solver->programme) + unnoticed);
}

bool Solver_relax(Solver *solver) {
    int32_t *bound = &solver->bounds.of[solver->programme.aim];
    if (!Solver_generate(solver, *bound))
        return false;
    if (Solver_rounded_value(solver) < *bound)
        *bound = Solver_rounded_value(solver);
    return true;
}

bool Solver_add_odd_set(Solver *solver) {
    return OddSet_find(&solver->programme, &solver->effort, solver->odd_set) &&
           Programme_add_odd_set(&solver->programme, solver->odd_set);
}

void Solver_cut(Solver *solver) {
    int cuts = solver->limits.cuts;
    while (Solver_relax(solver) && !Solver_is_settled(solver) && cuts > 0 &&
           Solver_add_odd_set(solver))
        cuts--;
}
