#include "matchtop/model/packing/programme.h"

#include <stdlib.h>
#include <string.h>

#include "matchtop/base/memory.h"

enum {
    SHORTFALL_PENALTY = 100, /* any keeps the bounds true, and this much keeps them tight */
    MOST_ENTRIES = 1 + CRITERION_COUNT + LONGEST_CHAIN + 1 + MOST_ODD_SETS,
    SLICE = 8000000,    /* of effort, between looks at the Cancel */
    LONGEST_SPARSE = 5, /* members */
    START_COST = 20,    /* of a call of the simplex method, in iterations */
};

/* A criterion has a row for its goal and a column for its shortfall, with the same index. */
static int goal_index(Criterion criterion) {
    return (int)criterion + 1;
}

void Programme_init(Programme *programme, const ArcGraph *graph, const uint64_t *usable) {
    const uint32_t words = Bits_words(ArcGraph_vertices(graph));
    *programme = (Programme){.graph = graph, .prices.sets = &programme->sets};
    programme->open = memcpy(Memory_zeroed(words, sizeof *usable), usable, words * sizeof *usable);
    programme->rows = Memory_zeroed(ArcGraph_vertices(graph), sizeof *programme->rows);
    programme->sets.holding = Memory_zeroed(ArcGraph_vertices(graph), sizeof(uint64_t));
    programme->prices.gains = Memory_zeroed(ArcGraph_vertices(graph), sizeof(double));
    glp_prob *problem = programme->problem = glp_create_prob();
    glp_set_obj_dir(problem, GLP_MAX);
    glp_add_rows(problem, CRITERION_COUNT);
    glp_add_cols(problem, CRITERION_COUNT);
    for (Criterion criterion = 0; criterion < CRITERION_COUNT; criterion++) {
        const int index = goal_index(criterion);
        glp_set_mat_col(problem, index, 1, (int[]){0, index}, (double[]){0, 1});
        glp_set_obj_coef(problem, index, -SHORTFALL_PENALTY);
    }
}

void Programme_free(Programme *programme) {
    ExchangeList_free(&programme->columns);
    free(programme->open);
    free(programme->rows);
    free(programme->sets.holding);
    free(programme->prices.gains);
    free(programme->indexes);
    free(programme->entries);
    *programme = (Programme){0};
}

static int vertex_row(Programme *programme, uint32_t vertex) {
    if (!programme->rows[vertex]) {
        programme->rows[vertex] = glp_add_rows(programme->problem, 1);
        glp_set_row_bnds(programme->problem, programme->rows[vertex], GLP_UP, 0, 1);
    }
    return programme->rows[vertex];
}

static int couples_within(const OddSets *sets, uint32_t set, const Exchange *exchange) {
    int members = 0;
    for (int i = 0; i < exchange->size; i++)
        members += (int)(sets->holding[exchange->members[i]] >> set & 1);
    return members / 2;
}

static double bonus(const Programme *programme, uint32_t pair) {
    return programme->required && Bits_has(programme->required, pair) ? SHORTFALL_PENALTY : 0;
}

static double worth(const Programme *programme, const Exchange *exchange) {
    double total = Exchange_score(exchange, programme->graph).of[programme->aim];
    for (int i = exchange->is_chain; i < exchange->size; i++)
        total += bonus(programme, exchange->members[i]);
    return total;
}

void Programme_add(Programme *programme, const Exchange *exchange) {
    int rows[MOST_ENTRIES];
    double entries[MOST_ENTRIES];
    int count = 0;
    const Score score = Exchange_score(exchange, programme->graph);
    for (Criterion criterion = 0; criterion < CRITERION_COUNT; criterion++) {
        rows[++count] = goal_index(criterion);
        entries[count] = score.of[criterion];
    }
    uint64_t sets = 0;
    for (int i = 0; i < exchange->size; i++) {
        rows[++count] = vertex_row(programme, exchange->members[i]);
        entries[count] = 1;
        sets |= programme->sets.holding[exchange->members[i]];
    }
    for (; sets; sets &= sets - 1) {
        rows[++count] = programme->set_rows[Bits_lowest(sets)];
        entries[count] = couples_within(&programme->sets, Bits_lowest(sets), exchange);
    }
    const int index = glp_add_cols(programme->problem, 1);
    glp_set_col_bnds(programme->problem, index, GLP_LO, 0, 0);
    glp_set_obj_coef(programme->problem, index, worth(programme, exchange));
    glp_set_mat_col(programme->problem, index, count, rows, entries);
    ExchangeList_add(&programme->columns, exchange);
}

void Programme_add_chosen(Programme *programme, const Exchange *exchange, uint32_t priced) {
    Programme_add(programme, exchange);
    glp_set_col_stat(programme->problem, Programme_index(programme->columns.count - 1), GLP_BS);
    glp_set_row_stat(programme->problem, programme->rows[priced], GLP_NU);
}

static void make_room_for_row(Programme *programme) {
    const size_t count = programme->columns.count + 1;
    programme->indexes = Memory_resize(programme->indexes, count, sizeof *programme->indexes);
    programme->entries = Memory_resize(programme->entries, count, sizeof *programme->entries);
}

void Programme_aim(Programme *programme, Criterion aim, Score goals) {
    programme->aim = aim;
    for (Criterion criterion = 0; criterion < CRITERION_COUNT; criterion++) {
        const int index = goal_index(criterion);
        glp_set_row_bnds(programme->problem, index, criterion < aim ? GLP_LO : GLP_FR,
                         goals.of[criterion], 0);
        glp_set_col_bnds(programme->problem, index, GLP_LO, 0, 0);
    }
    programme->changed = true;
}

/* A new place, or else that of a set which no longer binds, or else MOST_ODD_SETS. */
static uint32_t place_for_set(Programme *programme) {
    if (programme->sets.count < MOST_ODD_SETS) {
        programme->set_rows[programme->sets.count] = glp_add_rows(programme->problem, 1);
        return programme->sets.count++;
    }
    uint32_t set = 0;
    while (set < MOST_ODD_SETS &&
           glp_get_row_prim(programme->problem, programme->set_rows[set]) >
               glp_get_row_ub(programme->problem, programme->set_rows[set]) - 0.1)
        set++;
    return set;
}

bool Programme_add_odd_set(Programme *programme, const uint64_t *vertices) {
    OddSets *sets = &programme->sets;
    const uint32_t set = place_for_set(programme);
    if (set == MOST_ODD_SETS)
        return false;
    sets->sizes[set] = 0;
    for (uint32_t vertex = 0; vertex < ArcGraph_vertices(programme->graph); vertex++) {
        const bool held = Bits_has(vertices, vertex);
        sets->holding[vertex] &= ~(UINT64_C(1) << set);
        sets->holding[vertex] |= (uint64_t)held << set;
        sets->sizes[set] += held;
    }
    make_room_for_row(programme);
    int count = 0;
    for (size_t column = 0; column < programme->columns.count; column++) {
        programme->indexes[++count] = Programme_index(column);
        programme->entries[count] = couples_within(sets, set, &programme->columns.items[column]);
        count -= programme->entries[count] == 0;
    }
    const int row = programme->set_rows[set];
    glp_set_mat_row(programme->problem, row, count, programme->indexes, programme->entries);
    glp_set_row_bnds(programme->problem, row, GLP_UP, 0, (sets->sizes[set] - 1) / 2.0);
    programme->tightened = true;
    return true;
}

void Programme_force(Programme *programme, size_t column) {
    const Exchange *exchange = &programme->columns.items[column];
    if (!Exchange_is_within(exchange, programme->open))
        return;
    for (int i = 0; i < exchange->size; i++)
        Bits_remove(programme->open, exchange->members[i]);
    glp_set_col_bnds(programme->problem, Programme_index(column), GLP_FX, 1, 1);
    programme->changed = programme->tightened = true;
}

static bool is_forced(const Programme *programme, size_t column) {
    return glp_get_col_lb(programme->problem, Programme_index(column)) > 0;
}

void Programme_release(Programme *programme, size_t column) {
    const Exchange *exchange = &programme->columns.items[column];
    if (!is_forced(programme, column))
        return;
    for (int i = 0; i < exchange->size; i++)
        Bits_add(programme->open, exchange->members[i]);
    glp_set_col_bnds(programme->problem, Programme_index(column), GLP_LO, 0, 0);
    programme->changed = true;
}

void Programme_restrict(Programme *programme, const ArcGraph *graph, const uint64_t *required) {
    programme->graph = graph;
    programme->required = required;
    programme->changed = programme->tightened = true;
    double bonuses = 0;
    for (uint32_t pair = 0; pair < graph->pairs; pair++)
        bonuses += bonus(programme, pair);
    glp_set_obj_coef(programme->problem, 0, -bonuses);
}

/* The rows alone would rule out what overlaps a forced column, but GLPK skips one that is fixed. */
static void update_columns(Programme *programme) {
    for (size_t column = 0; column < programme->columns.count; column++) {
        const Exchange *exchange = &programme->columns.items[column];
        const bool allowed = Exchange_is_within(exchange, programme->open) &&
                             Exchange_has_arcs(exchange, programme->graph);
        glp_set_obj_coef(programme->problem, Programme_index(column), worth(programme, exchange));
        if (!is_forced(programme, column))
            glp_set_col_bnds(programme->problem, Programme_index(column), allowed ? GLP_LO : GLP_FX,
                             0, 0);
    }
    programme->changed = false;
}

/* The factors of the basis fill in where it is fractional, and with any long chain in it. */
static Budget iteration_cost(const Programme *programme) {
    Budget entries = 0;
    for (size_t column = 0; column < programme->columns.count; column++) {
        const Exchange *exchange = &programme->columns.items[column];
        if (exchange->size <= LONGEST_SPARSE
                ? Programme_is_fractional(programme, column)
                : glp_get_col_stat(programme->problem, Programme_index(column)) == GLP_BS)
            entries += exchange->size;
    }
    return 500 + 25 * glp_get_num_rows(programme->problem) +
           2 * glp_get_num_nz(programme->problem) + entries * (25 + entries / 150);
}

bool Programme_solve(Programme *programme, Effort *effort) {
    glp_prob *problem = programme->problem;
    if (programme->changed)
        update_columns(programme);
    glp_smcp options;
    glp_init_smcp(&options);
    options.msg_lev = GLP_MSG_OFF;
    options.meth = programme->tightened ? GLP_DUALP : GLP_PRIMAL;
    programme->tightened = false;
    int outcome = GLP_EITLIM;
    while (outcome == GLP_EITLIM && Effort_remains(effort)) {
        const Budget cost = iteration_cost(programme);
        options.it_lim = START_COST + (int)(SLICE / cost);
        glp_set_it_cnt(problem, 0);
        outcome = glp_simplex(problem, &options);
        effort->left -= (START_COST + glp_get_it_cnt(problem)) * cost;
    }
    return outcome == 0 && glp_get_status(problem) == GLP_OPT;
}

void Programme_read_prices(Programme *programme) {
    const ArcGraph *graph = programme->graph;
    Prices *prices = &programme->prices;
    double weights[CRITERION_COUNT];
    for (Criterion criterion = 0; criterion < CRITERION_COUNT; criterion++)
        weights[criterion] = (criterion == programme->aim) -
                             glp_get_row_dual(programme->problem, goal_index(criterion));
    prices->toll = weights[CRITERION_SIMPLICITY];
    for (uint32_t vertex = 0; vertex < ArcGraph_vertices(graph); vertex++) {
        prices->gains[vertex] = -Programme_price(programme, vertex);
        if (vertex < graph->pairs)
            prices->gains[vertex] += bonus(programme, vertex) + weights[CRITERION_TRANSPLANTS] +
                                     Bits_has(graph->hard, vertex) * weights[CRITERION_HARD];
    }
    prices->charging = 0;
    for (uint32_t set = 0; set < programme->sets.count; set++) {
        prices->charges[set] = glp_get_row_dual(programme->problem, programme->set_rows[set]);
        prices->charging |= (uint64_t)(prices->charges[set] > 0) << set;
    }
}
