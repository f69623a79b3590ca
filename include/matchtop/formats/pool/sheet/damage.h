/* Signs that a stray quote or an unquoted separator has moved the cells of a sheet of pairs. */
#ifndef MATCHTOP_FORMATS_POOL_SHEET_DAMAGE_H
#define MATCHTOP_FORMATS_POOL_SHEET_DAMAGE_H

#include "matchtop/formats/pool/sheet/header.h"

/* Starts zeroed. */
typedef struct {
    size_t narrowest;               /* of the rows, but no less than the header */
    size_t spill_line, spill_width; /* of the widest row that may have spilt */
    Examples doubts, split_pras;
    bool has_telling_pra; /* one that is neither 0 nor 1 */
} Damage;

bool Damage_check_quotes(const Header *header, const Row *row, char delimiter, Error *error);
bool Damage_check_row(Damage *damage, const Header *header, const Row *row, char delimiter,
                      Error *error);
/* After the last row of a header. Sets the sheet's line. */
bool Damage_check_block(Damage *damage, Sheet *sheet, PoolBuilder *builder, Error *error);
void Damage_tell(const Damage *damage, PoolBuilder *builder);

#endif
