/* The last resort: branch and price, depth first. It branches on arcs, since a graph with fewer
 * arcs can be hunted like any other. glp_intopt cannot add columns, and in a dense pool hundreds of
 * thousands are as good as those in use. */
#include <math.h>

#include "matchtop/base/memory.h"
#include "matchtop/model/packing/solver.h"

enum { MOST_TRIALS = 8, CUTS_IN_A_BRANCH = 3 };

typedef struct {
    Decision arc;
    double promise;
} Trial;

/* The most promising first. */
typedef struct {
    Trial items[MOST_TRIALS + 1];
    int count;
} Trials;

static void add_trial(Trials *trials, Trial trial) {
    int place = trials->count;
    for (; place > 0 && trials->items[place - 1].promise < trial.promise; place--)
        trials->items[place] = trials->items[place - 1];
    trials->items[place] = trial;
    trials->count += trials->count < MOST_TRIALS;
}

/* Into solver->fractions: each arc of each fractional column, sorted by a value that spells the
 * arc. */
static size_t list_arcs(Solver *solver) {
    const Programme *programme = &solver->programme;
    const size_t most = (size_t)glp_get_num_rows(programme->problem) * LONGEST_CHAIN;
    solver->fractions = Memory_resize(solver->fractions, most, sizeof(Ranked));
    size_t count = 0;
    for (uint32_t column = 0; column < programme->columns.count; column++) {
        const Exchange *exchange = &programme->columns.items[column];
        if (!Programme_is_fractional(programme, column))
            continue;
        for (int i = exchange->is_chain; i < exchange->size; i++)
            solver->fractions[count++] =
                (Ranked){(double)Exchange_giver(exchange, i) * programme->graph->pairs +
                             exchange->members[i],
                         column};
    }
    Ranked_sort(solver->fractions, count);
    return count;
}

/* An arc to or from a vertex without a price has many stand-ins, so ruling it out does little. */
static Trials fractional_arcs(Solver *solver) {
    const Programme *programme = &solver->programme;
    const size_t count = list_arcs(solver);
    Trials trials = {0};
    for (size_t i = 0; i < count;) {
        const uint64_t key = (uint64_t)solver->fractions[i].value;
        const Decision arc = {.from = (uint32_t)(key / programme->graph->pairs),
                              .to = (uint32_t)(key % programme->graph->pairs)};
        double flow = 0;
        for (; i < count && (uint64_t)solver->fractions[i].value == key; i++)
            flow += Programme_share(programme, solver->fractions[i].index);
        const double price =
            fmin(Programme_price(programme, arc.from), Programme_price(programme, arc.to));
        if (flow < 1 - PROGRAMME_TOLERANCE && !Bits_has(solver->decisions.required, arc.to))
            add_trial(&trials, (Trial){arc, flow * (1 - flow) * (0.1 + price)});
    }
    return trials;
}

/* Solves the branch that the decisions describe, as far as `enough`. */
static bool visit(Solver *solver, double enough) {
    const ArcGraph *graph = &solver->decisions.graph;
    Decisions_apply(&solver->decisions);
    Programme_restrict(&solver->programme, graph, solver->decisions.required);
    solver->effort.left -=
        (Budget)graph->pairs * ((Budget)graph->words + 4 * (Budget)solver->decisions.count);
    return Solver_generate(solver, enough);
}

static bool is_hopeless(const Solver *solver) {
    return Solver_rounded_value(solver) <= solver->score.of[solver->programme.aim];
}

/* How much the value falls with one more decision; infinite if that branch is hopeless. */
static double loss_from(Solver *solver, Decision decision, double value) {
    Decisions *decisions = &solver->decisions;
    decisions->items[decisions->count++] = decision;
    const bool hopeless = visit(solver, value) && is_hopeless(solver);
    const double loss = hopeless ? INFINITY : value - Programme_value(&solver->programme);
    decisions->count--;
    Basis_restore(&solver->last_step, solver->programme.problem);
    return fmax(loss, 0.001); /* so that a product still tells of its other factor */
}

/* Tries several arcs both ways, and takes the one that lowers both branches most. If one branch is
 * hopeless, only the other is left to search. */
static bool decide(Solver *solver) {
    Decisions *decisions = &solver->decisions;
    const Trials trials = fractional_arcs(solver);
    if (trials.count == 0 || decisions->count == MOST_DECISIONS)
        return false;
    const double value = Programme_value(&solver->programme);
    Basis_save(&solver->last_step, solver->programme.problem);
    Trial best = {0};
    for (int i = 0; i < trials.count && isfinite(best.promise); i++) {
        Decision arc = trials.items[i].arc;
        const double without = loss_from(solver, arc, value);
        arc.used = true;
        const double with = isfinite(without) ? loss_from(solver, arc, value) : 1;
        arc.used = isfinite(with);
        arc.is_second = isinf(with * without);
        if (with * without > best.promise)
            best = (Trial){arc, with * without};
    }
    decisions->items[decisions->count++] = best.arc;
    return true;
}

/* Odd sets hold in every branch, so they stay. */
static bool tighten(Solver *solver) {
    bool solved = visit(solver, INFINITY);
    for (int cuts = 0; solved && cuts < CUTS_IN_A_BRANCH && cuts < solver->limits.cuts &&
                       !is_hopeless(solver) && Solver_add_odd_set(solver);
         cuts++)
        solved = Solver_generate(solver, INFINITY);
    return solved;
}

/* A best packing that passes a goal may score less at the aim than one that was given up. */
static bool is_at_goals(const Solver *solver) {
    for (Criterion criterion = 0; criterion < solver->programme.aim; criterion++)
        if (solver->score.of[criterion] != solver->goals.of[criterion])
            return false;
    return true;
}

/* True if it has shown that there is no better packing than the best. */
static bool search(Solver *solver) {
    bool exhaustive = true;
    while (!Solver_is_settled(solver) && tighten(solver)) {
        if (!is_hopeless(solver)) {
            if (decide(solver))
                continue;
            exhaustive = false;
        }
        if (!Decisions_backtrack(&solver->decisions))
            return exhaustive && is_at_goals(solver);
    }
    return false;
}

void Solver_branch(Solver *solver) {
    const Criterion aim = solver->programme.aim;
    Catalogue *catalogue = &solver->catalogue;
    Decisions *decisions = &solver->decisions;
    if (!Effort_remains(&solver->effort))
        return;
    if (!decisions->whole)
        Decisions_init(decisions, catalogue->graph, catalogue->reversed);
    catalogue->graph = &decisions->graph;
    catalogue->reversed = &decisions->reversed;
    const Budget spare = solver->effort.left - solver->limits.branching;
    const Budget withheld = aim != CRITERION_TRANSPLANTS && spare > 0 ? spare : 0;
    solver->effort.left -= withheld;
    if (search(solver))
        solver->bounds.of[aim] = solver->score.of[aim];
    solver->effort.left += withheld;
    decisions->count = 0;
    Decisions_apply(decisions);
    Programme_restrict(&solver->programme, &decisions->graph, decisions->required);
}
