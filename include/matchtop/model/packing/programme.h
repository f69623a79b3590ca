/* The linear programme over some of the exchanges, held by GLPK. It aims at one criterion, with
 * goals for those before it. A vertex has a row only once a column holds it.
 *
 * Any of these functions may leave by GLPK's error hook, so all their memory is in the Programme.
 */
#ifndef MATCHTOP_MODEL_PACKING_PROGRAMME_H
#define MATCHTOP_MODEL_PACKING_PROGRAMME_H

#include <glpk.h>

#include "matchtop/model/packing/effort.h"
#include "matchtop/model/packing/prices.h"

/* Shares and profits within this of a number count as that number. */
#define PROGRAMME_TOLERANCE 1e-6

typedef struct {
    const ArcGraph *graph;
    glp_prob *problem;
    ExchangeList columns;
    int *rows;                /* for each vertex, or 0 */
    uint64_t *open;           /* the usable vertices that are in no forced column */
    const uint64_t *required; /* or NULL */
    OddSets sets;
    int set_rows[MOST_ODD_SETS];
    Criterion aim;
    bool tightened; /* since the last solution, which calls for the dual simplex method */
    bool changed;   /* in a way that the columns do not yet show */
    Prices prices;  /* as of the last Programme_read_prices */
    int *indexes;   /* room for a row */
    double *entries;
} Programme;

void Programme_init(Programme *programme, const ArcGraph *graph, const uint64_t *usable);
/* Leaves GLPK's part to glp_free_env. */
void Programme_free(Programme *programme);
void Programme_add(Programme *programme, const Exchange *exchange);
/* Puts the exchange in the basis, with its whole price on one member. It must be disjoint from all
 * other columns. */
void Programme_add_chosen(Programme *programme, const Exchange *exchange, uint32_t priced);
/* Falling short of a goal is allowed, at a high cost, so that there is always a solution. */
void Programme_aim(Programme *programme, Criterion aim, Score goals);
/* False if there is no room for it. */
bool Programme_add_odd_set(Programme *programme, const uint64_t *vertices);
/* Gives the column a whole share, unless it overlaps one that is forced. */
void Programme_force(Programme *programme, size_t column);
void Programme_release(Programme *programme, size_t column);
/* Rules out the columns with an arc that this graph lacks, and makes it costly to leave a required
 * pair uncovered. It borrows both. */
void Programme_restrict(Programme *programme, const ArcGraph *graph, const uint64_t *required);
/* False if it ran out of effort, or GLPK failed. */
bool Programme_solve(Programme *programme, Effort *effort);
void Programme_read_prices(Programme *programme);

/* GLPK counts from 1, and the shortfalls come first. */
static inline int Programme_index(size_t column) {
    return (int)column + 1 + CRITERION_COUNT;
}

static inline double Programme_share(const Programme *programme, size_t column) {
    return glp_get_col_prim(programme->problem, Programme_index(column));
}

static inline bool Programme_is_fractional(const Programme *programme, size_t column) {
    const double share = Programme_share(programme, column);
    return share > PROGRAMME_TOLERANCE && share < 1 - PROGRAMME_TOLERANCE;
}

static inline double Programme_price(const Programme *programme, uint32_t vertex) {
    const int row = programme->rows[vertex];
    return row ? glp_get_row_dual(programme->problem, row) : 0;
}

static inline double Programme_profit(const Programme *programme, size_t column) {
    return glp_get_col_dual(programme->problem, Programme_index(column));
}

static inline double Programme_value(const Programme *programme) {
    return glp_get_obj_val(programme->problem);
}

static inline bool Programme_covers(const Programme *programme, uint32_t vertex) {
    return programme->rows[vertex] &&
           glp_get_row_prim(programme->problem, programme->rows[vertex]) > 1 - PROGRAMME_TOLERANCE;
}

#endif
