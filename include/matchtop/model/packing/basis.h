/* A simplex basis to come back to. Finding it again could take thousands of iterations. */
#ifndef MATCHTOP_MODEL_PACKING_BASIS_H
#define MATCHTOP_MODEL_PACKING_BASIS_H

#include <glpk.h>
#include <stdbool.h>

typedef struct {
    bool *basic; /* for each row, and then each column */
    int rows, columns;
} Basis;

/* Into a zeroed or used one. */
void Basis_save(Basis *basis, glp_prob *problem);
/* Rows and columns may have been added since, but none removed. */
void Basis_restore(const Basis *basis, glp_prob *problem);
void Basis_free(Basis *basis);

#endif
