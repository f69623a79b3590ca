#include "matchtop/ui/views/views.h"

#include "matchtop/base/memory.h"

static const View *const ITEMS[] = {&VIEW_LIVE,   &VIEW_COMPARE, &VIEW_CONVERGE,
                                    &VIEW_MARKET, &VIEW_WHAT_IF, &VIEW_POOL};

const Views VIEWS = {ITEMS, COUNT_OF(ITEMS), &VIEW_LESSON};
