#include "matchtop/model/packing/basis.h"

#include <stdlib.h>

#include "matchtop/base/memory.h"

void Basis_save(Basis *basis, glp_prob *problem) {
    basis->rows = glp_get_num_rows(problem);
    basis->columns = glp_get_num_cols(problem);
    basis->basic =
        Memory_resize(basis->basic, (size_t)basis->rows + (size_t)basis->columns, sizeof(bool));
    for (int row = 0; row < basis->rows; row++)
        basis->basic[row] = glp_get_row_stat(problem, row + 1) == GLP_BS;
    for (int column = 0; column < basis->columns; column++)
        basis->basic[basis->rows + column] = glp_get_col_stat(problem, column + 1) == GLP_BS;
}

/* GLPK takes GLP_NL for whichever bound there is. */
void Basis_restore(const Basis *basis, glp_prob *problem) {
    for (int row = 0; row < glp_get_num_rows(problem); row++)
        glp_set_row_stat(problem, row + 1,
                         row >= basis->rows || basis->basic[row] ? GLP_BS : GLP_NL);
    for (int column = 0; column < glp_get_num_cols(problem); column++) {
        const bool basic = column < basis->columns && basis->basic[basis->rows + column];
        glp_set_col_stat(problem, column + 1, basic ? GLP_BS : GLP_NL);
    }
}

void Basis_free(Basis *basis) {
    free(basis->basic);
    *basis = (Basis){0};
}
