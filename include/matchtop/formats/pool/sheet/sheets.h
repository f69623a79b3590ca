/* Finding the delimiter or the sheet, and the layout, under which a file holds a pool. */
#ifndef MATCHTOP_FORMATS_POOL_SHEET_SHEETS_H
#define MATCHTOP_FORMATS_POOL_SHEET_SHEETS_H

#include "matchtop/formats/pool/format.h"

bool Sheets_read_text(const PoolSource *source, Error *error);

bool Sheets_read_workbook(const PoolSource *source, ByteStream *bytes, Error *error);

#endif
