/* Such a set has only covered vertices, an odd number of them, and an even number from each
 * exchange in use. Those are linear equations modulo 2 (Caprara, Fischetti and Letchford 2000). */
#include "matchtop/model/packing/odd_set.h"

#include <stdlib.h>
#include <string.h>

#include "matchtop/base/memory.h"
#include "matchtop/model/agent.h"

/* In reduced echelon form. An equation is a bit for each unknown, and then its right-hand side. */
typedef struct {
    uint32_t *unknowns; /* for each vertex, or NOBODY if it is not covered */
    uint32_t count, words;
    uint64_t *equations; /* for each unknown the one that it leads, or zeros; and then a draft */
    Effort *effort;
} System;

static uint64_t *equation(const System *system, uint32_t unknown) {
    return system->equations + (size_t)unknown * system->words;
}

static void add_to(const System *system, uint64_t *restrict sum, const uint64_t *restrict term) {
    const uint32_t words = system->words;
    for (uint32_t word = 0; word < words; word++)
        sum[word] ^= term[word];
    system->effort->left -= words;
}

static void draft_vertex(const System *system, uint32_t vertex) {
    const uint32_t unknown = system->unknowns[vertex];
    uint64_t *draft = equation(system, system->count);
    if (unknown == NOBODY)
        return;
    draft[unknown / 64] ^= UINT64_C(1) << unknown % 64;
    add_to(system, draft, equation(system, unknown));
}

/* Moves the draft among the equations, unless it contradicts them. */
static bool adopt_draft(const System *system) {
    uint64_t *draft = equation(system, system->count);
    uint32_t word = 0;
    while (word < system->words && !draft[word])
        word++;
    if (word == system->words)
        return true;
    const uint32_t leader = 64 * word + Bits_lowest(draft[word]);
    if (leader < system->count) {
        for (uint32_t unknown = 0; unknown < leader; unknown++)
            if (Bits_has(equation(system, unknown), leader))
                add_to(system, equation(system, unknown), draft);
        add_to(system, equation(system, leader), draft);
        system->effort->left -= leader;
    }
    memset(draft, 0, system->words * sizeof *draft);
    return leader < system->count;
}

static void ask_even(const System *system, const Exchange *exchange) {
    for (int i = 0; i < exchange->size; i++)
        draft_vertex(system, exchange->members[i]);
    adopt_draft(system);
}

static bool solve(const System *system, const Programme *programme) {
    const ExchangeList *columns = &programme->columns;
    for (size_t i = 0; i < columns->count && Effort_remains(system->effort); i++)
        if (Programme_share(programme, i) > PROGRAMME_TOLERANCE)
            ask_even(system, &columns->items[i]);
    for (uint32_t vertex = 0; vertex < ArcGraph_vertices(programme->graph); vertex++)
        draft_vertex(system, vertex);
    Bits_add(equation(system, system->count), system->count);
    if (!adopt_draft(system))
        return false;
    /* Or else the programme would just turn to other exchanges that are as good. */
    for (size_t i = 0; i < columns->count && Effort_remains(system->effort); i++)
        if (Programme_profit(programme, i) > -PROGRAMME_TOLERANCE)
            ask_even(system, &columns->items[i]);
    return Effort_remains(system->effort);
}

bool OddSet_find(const Programme *programme, Effort *effort, uint64_t *vertices) {
    const uint32_t count = ArcGraph_vertices(programme->graph);
    System system = {.unknowns = Memory_resize(NULL, count, sizeof(uint32_t)), .effort = effort};
    for (uint32_t vertex = 0; vertex < count; vertex++)
        system.unknowns[vertex] = Programme_covers(programme, vertex) ? system.count++ : NOBODY;
    system.words = Bits_words(system.count + 1);
    system.equations = Memory_zeroed((size_t)(system.count + 1) * system.words, sizeof(uint64_t));
    const bool found = solve(&system, programme);
    memset(vertices, 0, Bits_words(count) * sizeof *vertices);
    for (uint32_t vertex = 0; found && vertex < count; vertex++)
        if (system.unknowns[vertex] != NOBODY &&
            Bits_has(equation(&system, system.unknowns[vertex]), system.count))
            Bits_add(vertices, vertex);
    free(system.equations);
    free(system.unknowns);
    return found;
}
