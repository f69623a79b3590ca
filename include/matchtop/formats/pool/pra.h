/* A column of PRA, whose scale is known only when all of it has been read. */
#ifndef MATCHTOP_FORMATS_POOL_PRA_H
#define MATCHTOP_FORMATS_POOL_PRA_H

#include "matchtop/formats/pool/format.h"

typedef enum { PRA_UNSTATED, PRA_FRACTIONS, PRA_PERCENT } PraScale;

/* Starts zeroed. */
typedef struct {
    size_t count, positive, bounds;
    size_t fractions, fraction_line; /* bare values between 0 and 1, and the first of them */
    size_t above_one;                /* bare values */
    size_t percent_line;             /* the first with a % */
    bool has_decimals_above_one;
} PraColumn;

/* 0.85, 85, 85%, <1% or >99, unscaled. A bound counts as the middle of what it allows. */
bool PraColumn_read(PraColumn *column, const char *text, size_t line, double *value);
bool Pra_is_left_blank(const char *text);
/* These two give what to divide by, and tell the user. In a sheet a heading is believed. */
bool PraColumn_scale_of_sheet(const PraColumn *column, bool percent_heading,
                              const PoolSource *source, double *divisor, Error *error);
/* Files often have the other schema's scale, so here the values decide. */
double PraColumn_scale_of_schema(const PraColumn *column, PraScale usual, const PoolSource *source);

#endif
