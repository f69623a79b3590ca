/* How a pool's file was understood, beyond what its notices say. */
#ifndef MATCHTOP_FORMATS_POOL_EXPLANATION_H
#define MATCHTOP_FORMATS_POOL_EXPLANATION_H

#include "matchtop/base/text.h"

typedef struct {
    const char *topic; /* a literal, such as "column" */
    char *subject, *text;
} Remark;

typedef struct Roster Roster;

/* Starts zeroed. */
typedef struct {
    Remark *remarks;
    size_t count, capacity;
    Roster *roster; /* the people of a sheet of pairs; else NULL */
} Explanation;

void Explanation_add(Explanation *explanation, const char *topic, const char *subject,
                     const char *format, ...) PRINTF_LIKE(4);
void Explanation_free(Explanation *explanation);

#endif
