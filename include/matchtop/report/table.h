/* Rows of named values. */
#ifndef MATCHTOP_REPORT_TABLE_H
#define MATCHTOP_REPORT_TABLE_H

#include "matchtop/base/text.h"
#include "matchtop/stats/interval.h"

typedef enum { VALUE_MISSING, VALUE_NUMBER, VALUE_WHOLE, VALUE_TEXT } ValueKind;

typedef struct {
    ValueKind kind;
    union {
        double number;
        uint64_t whole;
        char *text;
    };
} Value;

typedef struct {
    Label name;
    bool for_machines; /* left out of the table for people */
    bool is_late; /* newer than schema 1, so in CSV it follows the parameters and moves no column */
    Value *values;
    size_t count, capacity;
} Column;

/* A column comes into being when it is first set. Starts zeroed. */
typedef struct {
    Column *columns;
    size_t column_count, column_capacity;
    size_t rows;
} Table;

void Table_free(Table *table);
void Table_add_row(Table *table);
/* These set a value in the last row. NAN and NULL are missing values. */
void Table_number(Table *table, const char *name, double number);
void Table_whole(Table *table, const char *name, uint64_t whole);
void Table_text(Table *table, const char *name, const char *text);
void Table_copy(Table *table, const char *name, Value value);
/* Sets NAME and NAME_ci95. */
void Table_estimate(Table *table, const char *name, Estimate estimate);
/* Marks the columns from this index on as for machines. */
void Table_hide_from(Table *table, size_t first);
/* Marks them as late. */
void Table_late_from(Table *table, size_t first);
/* Sets whether one column, which is there, is for machines. */
void Table_hide(Table *table, const char *name, bool hidden);
/* NULL if there is none. */
const Column *Table_find(const Table *table, const char *name);
Value Column_value(const Column *column, size_t row);

#endif
