/* Takes the criteria one at a time, so that each bound can be rounded down. */
#include "matchtop/model/packing/solver.h"

#include <setjmp.h>
#include <stdlib.h>

#include "matchtop/base/memory.h"
#include "matchtop/model/packing/ceiling.h"

enum { SEED_COST = 1000 };

static Criterion last_criterion(const Solver *solver) {
    return solver->catalogue.rules.transplants_only ? CRITERION_TRANSPLANTS : CRITERION_SIMPLICITY;
}

/* Forgets the bounds from this criterion on, for those that need no programme. */
static void reset_bounds(Solver *solver, Criterion from) {
    const ArcGraph *graph = solver->catalogue.graph;
    /* Nothing made of swaps alone beats the matching that was the first packing. */
    Score plain = {.of[CRITERION_SIMPLICITY] = -1};
    for (uint32_t pair = 0; pair < graph->pairs; pair++) {
        const bool usable = Bits_has(solver->catalogue.usable, pair);
        plain.of[CRITERION_TRANSPLANTS] += usable;
        plain.of[CRITERION_HARD] += usable && Bits_has(graph->hard, pair);
    }
    for (Criterion criterion = from; criterion < CRITERION_COUNT; criterion++)
        solver->bounds.of[criterion] = plain.of[criterion];
}

static void set_goal(Solver *solver, Criterion criterion, int32_t goal) {
    if (goal < solver->goals.of[criterion])
        reset_bounds(solver, criterion + 1);
    solver->goals.of[criterion] = goal;
}

static bool is_proven(const Solver *solver) {
    if (Solver_is_at_ceiling(solver))
        return true;
    for (Criterion criterion = 0; criterion <= last_criterion(solver); criterion++)
        if (solver->score.of[criterion] < solver->bounds.of[criterion])
            return false;
    return true;
}

static uint32_t swap_partners(const Catalogue *catalogue, uint32_t pair) {
    uint32_t count = 0;
    for (uint32_t word = 0; word < catalogue->graph->words; word++)
        count += Bits_count(ArcGraph_row(catalogue->graph, pair)[word] &
                            ArcGraph_row(catalogue->reversed, pair)[word]);
    return count;
}

/* Where one side of the market is short, pricing that side alone is often optimal at once. */
static uint32_t most_wanted(const Catalogue *catalogue, const Exchange *exchange) {
    uint32_t wanted = exchange->members[0];
    for (int i = 1; !exchange->is_chain && i < exchange->size; i++)
        if (swap_partners(catalogue, exchange->members[i]) > swap_partners(catalogue, wanted))
            wanted = exchange->members[i];
    return wanted;
}

/* The rounded bounds can usually all be reached together, which saves a search for each. */
static void try_all_at_once(Solver *solver) {
    for (Criterion aim = 0; aim <= last_criterion(solver); aim++) {
        Programme_aim(&solver->programme, aim, solver->goals);
        if (!Solver_is_settled(solver))
            Solver_cut(solver);
        set_goal(solver, aim, solver->bounds.of[aim]);
    }
    if (!Solver_is_settled(solver))
        Solver_dive(solver);
}

static void settle(Solver *solver, Criterion aim) {
    void (*const steps[])(Solver *) = {Solver_cut, Solver_dive, Solver_branch};
    Programme_aim(&solver->programme, aim, solver->goals);
    for (size_t i = 0; i < COUNT_OF(steps) && !Solver_is_settled(solver); i++)
        steps[i](solver);
    set_goal(solver, aim, solver->score.of[aim]);
}

static void optimise(Solver *solver) {
    glp_mem_limit(solver->limits.megabytes);
    Programme_init(&solver->programme, solver->catalogue.graph, solver->catalogue.usable);
    for (size_t i = 0; i < solver->best.count && Effort_spend(&solver->effort, SEED_COST); i++)
        Programme_add_chosen(&solver->programme, &solver->best.items[i],
                             most_wanted(&solver->catalogue, &solver->best.items[i]));
    try_all_at_once(solver);
    for (Criterion aim = 0; aim <= last_criterion(solver) && !is_proven(solver); aim++)
        settle(solver, aim);
}

static int swallow_text(void *context, const char *text) {
    (void)context;
    (void)text;
    return 1;
}

static void escape(void *landing) {
    longjmp(*(jmp_buf *)landing, 1);
}

/* GLPK would abort on an error, such as reaching its limit of memory. The best packing stands. */
static void optimise_guarded(Solver *solver) {
    jmp_buf landing;
    if (glp_init_env() > 1)
        Memory_exhausted();
    glp_term_hook(swallow_text, NULL);
    glp_error_hook(escape, &landing);
    if (setjmp(landing) == 0)
        optimise(solver);
    glp_free_env();
}

static void run_programme(Solver *solver) {
    solver->odd_set = Memory_zeroed(Bits_words(ArcGraph_vertices(solver->catalogue.graph)),
                                    sizeof *solver->odd_set);
    optimise_guarded(solver);
    Programme_free(&solver->programme);
    Decisions_free(&solver->decisions);
    ExchangeList_free(&solver->found);
    free(solver->fractions);
    Basis_free(&solver->surface);
    Basis_free(&solver->last_step);
    free(solver->odd_set);
}

bool Solver_run(Solver *solver) {
    solver->ceiling = solver->score = ExchangeList_score(&solver->best, solver->catalogue.graph);
    reset_bounds(solver, 0);
    if (!is_proven(solver) && solver->limits.seeks_ceiling)
        solver->has_ceiling = Ceiling_find(&solver->catalogue, &solver->ceiling);
    if (!is_proven(solver))
        run_programme(solver);
    if (Solver_is_at_ceiling(solver))
        solver->bounds = solver->score;
    return is_proven(solver);
}
