/* The plain integer programme: a column for each cycle, and for each arc at each place in a chain.
 */
#include "matchtop/model/packing/packing.h"

#include <glpk.h>
#include <stdlib.h>

#include "matchtop/base/memory.h"

typedef struct {
    const ArcGraph *graph;
    PackingRules rules;
    glp_prob *problem;
    Exchange *columns; /* an arc of a chain is its two ends, and then its place */
    size_t count, capacity;
} Model;

static bool gives(const ArcGraph *graph, uint32_t from, uint32_t to) {
    return Bits_has(ArcGraph_row(graph, from), to);
}

static double worth(const Model *model, uint32_t pair) {
    const double base = model->graph->pairs + 1.0;
    return model->rules.transplants_only ? 1 : base * (base + Bits_has(model->graph->hard, pair));
}

static void add_column(Model *model, Exchange exchange, double value, int count, const int *rows,
                       const double *entries) {
    model->columns =
        Memory_reserve(model->columns, &model->capacity, model->count + 1, sizeof exchange);
    model->columns[model->count++] = exchange;
    const int column = glp_add_cols(model->problem, 1);
    glp_set_col_kind(model->problem, column, GLP_BV);
    glp_set_obj_coef(model->problem, column, value);
    glp_set_mat_col(model->problem, column, count, rows, entries);
}

static void add_cycle(Model *model, Exchange cycle) {
    int rows[4] = {0};
    double value = cycle.size == 3 && !model->rules.transplants_only ? -1 : 0;
    for (int i = 0; i < cycle.size; i++) {
        rows[i + 1] = (int)cycle.members[i] + 1;
        value += worth(model, cycle.members[i]);
    }
    add_column(model, cycle, value, cycle.size, rows, (double[]){0, 1, 1, 1});
}

static void add_link(Model *model, uint32_t from, uint32_t to, uint32_t place) {
    const uint32_t pairs = model->graph->pairs;
    const uint32_t flows = pairs + model->graph->donors + 1;
    const int rows[] = {0, (int)to + 1,
                        (int)(place ? flows + (place - 1) * pairs + from : from + 1),
                        (int)(flows + place * pairs + to)};
    add_column(model, (Exchange){{from, to, place}, 2, true},
               worth(model, to) - (place == 0 && !model->rules.transplants_only), 3, rows,
               (double[]){0, 1, 1, -1});
}

static void build(Model *model) {
    const ArcGraph *graph = model->graph;
    const uint32_t vertices = graph->pairs + graph->donors;
    const uint32_t chains = graph->donors ? (uint32_t)model->rules.chains : 0;
    const int rows = (int)(vertices + chains * graph->pairs) + 1;
    glp_set_obj_dir(model->problem, GLP_MAX);
    glp_add_rows(model->problem, rows);
    for (int row = 1; row <= rows; row++)
        glp_set_row_bnds(model->problem, row, GLP_UP, 0, row <= (int)vertices);
    for (uint32_t a = 0; a < vertices; a++) {
        for (uint32_t b = 0; b < graph->pairs; b++) {
            if (!gives(graph, a, b))
                continue;
            for (uint32_t place = 0; place < chains; place++)
                if ((place == 0) == (a >= graph->pairs))
                    add_link(model, a, b, place);
            if (a < b && gives(graph, b, a))
                add_cycle(model, (Exchange){{a, b}, 2, false});
            for (uint32_t c = a + 1; a < b && model->rules.cycles == 3 && c < graph->pairs; c++)
                if (gives(graph, b, c) && gives(graph, c, a))
                    add_cycle(model, (Exchange){{a, b, c}, 3, false});
        }
    }
}

static void read_solution(const Model *model, Packing *packing) {
    uint32_t *next = Memory_zeroed(model->graph->pairs, sizeof *next); /* plus one */
    for (size_t i = 0; i < model->count; i++) {
        const Exchange *column = &model->columns[i];
        if (glp_mip_col_val(model->problem, (int)i + 1) < 0.5)
            continue;
        if (column->is_chain && column->members[2] > 0)
            next[column->members[0]] = column->members[1] + 1;
        else
            packing->items[packing->count++] = *column;
    }
    for (size_t i = 0; i < packing->count; i++) {
        Exchange *item = &packing->items[i];
        for (; item->is_chain && next[item->members[item->size - 1]]; item->size++)
            item->members[item->size] = next[item->members[item->size - 1]] - 1;
        packing->transplants += (uint32_t)(item->size - item->is_chain);
    }
    free(next);
}

Packing Packing_solve(const ArcGraph *graph, PackingRules rules, const Cancel *cancel) {
    Packing packing = {.items = Memory_zeroed(graph->pairs, sizeof(Exchange))};
    Model model = {.graph = graph, .rules = rules, .problem = glp_create_prob()};
    build(&model);
    glp_iocp options;
    glp_init_iocp(&options);
    options.msg_lev = GLP_MSG_OFF;
    options.presolve = GLP_ON;
    options.tol_obj = 1e-12;
    packing.proven = !Cancel_requested(cancel) && glp_intopt(model.problem, &options) == 0;
    if (packing.proven)
        read_solution(&model, &packing);
    packing.bound = packing.proven ? packing.transplants : graph->pairs;
    free(model.columns);
    glp_free_env();
    return packing;
}

void Packing_free(Packing *packing) {
    free(packing->items);
    *packing = (Packing){0};
}
