#include "matchtop/formats/pool/tissue.h"

#include <jansson.h>
#include <stdlib.h>
#include <string.h>

#include "matchtop/base/letters.h"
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
            *letter = Letter_upper(*letter);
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
    uint32_t words; /* in a set */
} Antibodies;

static uint64_t *patients_with(const Antibodies *antibodies, const char *name) {
    const json_t *found = json_object_get(antibodies->index, name);
    return found ? antibodies->sets + (size_t)json_integer_value(found) * antibodies->words : NULL;
}

static bool add_antibodies(Antibodies *antibodies, uint32_t pair, char *list, Error *error) {
    for (const char *name = next_name(&list); name; name = next_name(&list)) {
        uint64_t *patients = patients_with(antibodies, name);
        if (!patients) {
            const size_t count = json_object_size(antibodies->index);
            if (count == MOST_NAMES)
                return Error_input(error, "there are more than %d different antibodies",
                                   MOST_NAMES);
            if (json_object_set_new_nocheck(antibodies->index, name,
                                            json_integer((json_int_t)count)) != 0)
                Memory_exhausted();
            antibodies->sets = Memory_reserve(antibodies->sets, &antibodies->capacity,
                                              (count + 1) * antibodies->words, sizeof(uint64_t));
            patients = memset(antibodies->sets + count * antibodies->words, 0,
                              antibodies->words * sizeof(uint64_t));
        }
        Bits_add(patients, pair);
    }
    return true;
}

static void add_arcs(PoolBuilder *builder, const Antibodies *antibodies, uint32_t from,
                     char *antigens) {
    uint64_t *refusing = Memory_zeroed(antibodies->words, sizeof *refusing);
    for (const char *name = next_name(&antigens); name; name = next_name(&antigens)) {
        const uint64_t *patients = patients_with(antibodies, name);
        for (uint32_t word = 0; patients && word < antibodies->words; word++)
            refusing[word] |= patients[word];
    }
    const uint32_t count = PoolBuilder_pair_count(builder);
    const Pair *pairs = PoolBuilder_pair(builder, 0);
    const Blood donor = Pair_donor(&pairs[from]);
    for (uint32_t to = 0; to < count; to++)
        if (Blood_can_give(donor, pairs[to].patient) && !Bits_has(refusing, to))
            PoolBuilder_add_arc(builder, (Giver){from, false}, to);
    free(refusing);
}

bool Tissue_find_arcs(PoolBuilder *builder, char *const *antigens, char *const *antibodies,
                      uint32_t *failed_pair, Error *error) {
    const uint32_t count = PoolBuilder_pair_count(builder);
    Antibodies known = {.index = Memory_checked(json_object()), .words = Bits_words(count)};
    bool valid = true;
    for (uint32_t pair = 0; pair < count && valid; pair++) {
        *failed_pair = pair;
        valid = add_antibodies(&known, pair, antibodies[pair], error);
    }
    for (uint32_t pair = 0; pair < count && valid; pair++)
        add_arcs(builder, &known, pair, antigens[pair]);
    json_decref(known.index);
    free(known.sets);
    return valid;
}
