/* A line that is being typed. */
#ifndef MATCHTOP_UI_STATE_TYPED_LINE_H
#define MATCHTOP_UI_STATE_TYPED_LINE_H

#include <string.h>

#include "matchtop/base/text.h"

/* Starts zeroed. */
typedef struct {
    Sentence text;
    size_t cursor; /* in bytes */
    Label refusal; /* why the last key or paste was not taken as it came; empty if it was */
} TypedLine;

/* With the cursor at its end. */
static inline TypedLine TypedLine_of(Sentence text) {
    return (TypedLine){text, strlen(text.text), {""}};
}

#endif
