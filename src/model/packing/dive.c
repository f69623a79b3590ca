/* Looks for a packing that reaches the bound, by forcing fractional exchanges into the solution.
 * Whole ones stay free, so that they can still make way. */
#include "matchtop/base/memory.h"
#include "matchtop/model/packing/solver.h"

enum { RETRIES = 2 };

typedef struct {
    Solver *solver;
    size_t fractions; /* in solver->fractions, largest first */
    size_t stride;    /* how many to force at once */
    int32_t target;
} Dive;

static bool rank_fractions(Dive *dive) {
    Solver *solver = dive->solver;
    const Programme *programme = &solver->programme;
    solver->fractions = Memory_resize(solver->fractions, programme->columns.count, sizeof(Ranked));
    dive->fractions = 0;
    for (uint32_t column = 0; column < programme->columns.count; column++)
        if (Programme_is_fractional(programme, column))
            solver->fractions[dive->fractions++] =
                (Ranked){Programme_share(programme, column), column};
    Ranked_sort(solver->fractions, dive->fractions);
    return dive->fractions > 0;
}

/* Forces those of these fractions that do not overlap. True if the target can still be reached. */
static bool force(Dive *dive, size_t first, size_t count) {
    Solver *solver = dive->solver;
    Programme *programme = &solver->programme;
    for (size_t i = first; i < first + count; i++)
        Programme_force(programme, solver->fractions[i].index);
    return Solver_generate(solver, dive->target) && Solver_rounded_value(solver) >= dive->target;
}

static void release(Dive *dive, size_t first, size_t count) {
    for (size_t i = first; i < first + count; i++)
        Programme_release(&dive->solver->programme, dive->solver->fractions[i].index);
    Basis_restore(&dive->solver->last_step, dive->solver->programme.problem);
}

/* Forces many at once, or else fewer, or else another. If all fail, the last stays forced. */
static bool descend(Dive *dive) {
    size_t first = 0;
    size_t count = 1 + dive->fractions / 3;
    count = count < dive->stride ? count : dive->stride;
    Basis_save(&dive->solver->last_step, dive->solver->programme.problem);
    while (!force(dive, first, count)) {
        if (first == RETRIES || first + 1 == dive->fractions ||
            !Effort_remains(&dive->solver->effort))
            return false;
        release(dive, first, count);
        first += count == 1;
        count = (count + 3) / 4;
    }
    dive->stride = 2 * count;
    return true;
}

static bool could_improve(const Dive *dive) {
    const Solver *solver = dive->solver;
    Score hoped = solver->goals;
    hoped.of[solver->programme.aim] = dive->target;
    for (Criterion later = solver->programme.aim + 1; later < CRITERION_COUNT; later++)
        hoped.of[later] = INT32_MIN;
    return Score_beats(hoped, solver->score) && Effort_remains(&solver->effort);
}

void Solver_dive(Solver *solver) {
    if (!solver->limits.dives || !Solver_relax(solver))
        return;
    Dive dive = {solver, .stride = SIZE_MAX, .target = solver->bounds.of[solver->programme.aim]};
    Basis_save(&solver->surface, solver->programme.problem);
    while (could_improve(&dive) && rank_fractions(&dive))
        if (!descend(&dive))
            dive.target = Solver_rounded_value(solver);
    for (size_t column = 0; column < solver->programme.columns.count; column++)
        Programme_release(&solver->programme, column);
    Basis_restore(&solver->surface, solver->programme.problem);
}
