#include "matchtop/formats/pool/tissue.h"

#include <ctype.h>
#include <jansson.h>
#include <stdlib.h>
#include <string.h>

#include "matchtop/base/memory.h"

#define MOST_NAMES 50000

/* The next name in a list, in capitals; NULL after the last. */
static const char *next_name(char **list) {
    static const char *const NOTHING[] = {"", "-", "–", "NONE", "NIL", "NULL", "NA", "N/A", "#N/A"};
    for (char *space = *list ? strstr(*list, "\xC2\xA0") : NULL; space;
         space = strstr(space, "\xC2\xA0"))
        space[0] = space[1] = ' ';
    while (*list) {
        char *name = Text_split(list, " \t\n,;|");
        bool means_nothing = false;
        for (char *letter = name; *letter; letter++)
            *letter = (char)toupper((unsigned char)*letter);
        for (size_t i = 0; i < COUNT_OF(NOTHING); i++)
            means_nothing |= Text_same(name, NOTHING[i]);
        if (!means_nothing)
            return name;
    }
    return NULL;
}

/* For each antibody, the set of patients who have it. */
typedef struct {
    json_t *index;
    uint64_t *sets;
    size_t capacity;
} Antibodies;

static uint64_t *patients_with(const Antibodies *antibodies, const Pool *pool, const char *name) {
    const json_t *found = json_object_get(antibodies->index, name);
    return found ? antibodies->sets + (size_t)json_integer_value(found) * pool->words : NULL;
}

static bool add_antibodies(Antibodies *antibodies, const Pool *pool, uint32_t pair, char *list,
                           Error *error) {
    for (const char *name = next_name(&list); name; name = next_name(&list)) {
        uint64_t *patients = patients_with(antibodies, pool, name);
        if (!patients) {
            const size_t count = json_object_size(antibodies->index);
            if (count == MOST_NAMES)
                return Error_input(error, "there are more than %d different antibodies",
                                   MOST_NAMES);
            if (json_object_set_new_nocheck(antibodies->index, name,
                                            json_integer((json_int_t)count)) != 0)
                Memory_exhausted();
            antibodies->sets = Memory_reserve(antibodies->sets, &antibodies->capacity,
                                              (count + 1) * pool->words, sizeof(uint64_t));
            patients =
                memset(antibodies->sets + count * pool->words, 0, pool->words * sizeof(uint64_t));
        }
        Bits_add(patients, pair);
    }
    return true;
}

static void find_row(Pool *pool, const Antibodies *antibodies, uint32_t from, char *antigens) {
    uint64_t *row = Pool_row(pool, from);
    const Blood donor = Pair_donor(&pool->pairs[from]);
    for (uint32_t to = 0; to < pool->count; to++)
        if (Blood_can_give(donor, pool->pairs[to].patient))
            Bits_add(row, to);
    for (const char *name = next_name(&antigens); name; name = next_name(&antigens)) {
        const uint64_t *patients = patients_with(antibodies, pool, name);
        for (uint32_t word = 0; patients && word < pool->words; word++)
            row[word] &= ~patients[word];
    }
}

bool Tissue_find_arcs(Pool *pool, char *const *antigens, char *const *antibodies,
                      uint32_t *failed_pair, Error *error) {
    Antibodies known = {.index = Memory_checked(json_object())};
    bool valid = true;
    for (uint32_t pair = 0; pair < pool->count && valid; pair++) {
        *failed_pair = pair;
        valid = add_antibodies(&known, pool, pair, antibodies[pair], error);
    }
    for (uint32_t pair = 0; pair < pool->count && valid; pair++)
        find_row(pool, &known, pair, antigens[pair]);
    json_decref(known.index);
    free(known.sets);
    return valid;
}
