#include "pool_rig.h"

#include <string.h>

#include "unit.h"

Sentence PoolRig_describe(const Pool *pool) {
    Sentence words = {"["};
    for (uint32_t i = 0; i < pool->count; i++)
        Sentence_add(&words, "%s%s", i ? " " : "", pool->pairs[i].id);
    for (uint32_t i = 0; i < pool->altruist_count; i++)
        Sentence_add(&words, " *%s", pool->altruists[i].id);
    Sentence_add(&words, "]");
    for (uint32_t i = 0; i < pool->count * pool->count; i++)
        if (Bits_has(Pool_arcs(pool, i / pool->count), i % pool->count))
            Sentence_add(&words, " %u>%u", i / pool->count, i % pool->count);
    for (uint32_t i = 0; i < pool->altruist_count * pool->count; i++)
        if (Altruist_can_give(&pool->altruists[i / pool->count], i % pool->count))
            Sentence_add(&words, " a%u>%u", i / pool->count, i % pool->count);
    Sentence_add(&words, " PRA");
    for (uint32_t i = 0; i < pool->count; i++)
        Sentence_add(&words, " %g", pool->pairs[i].pra);
    for (size_t i = 0; i < pool->notice_count; i++)
        Sentence_add(&words, " | %s", pool->notices[i].text);
    Sentence_add(&words, " |.");
    return words;
}

Sentence PoolRig_read(const char *text) {
    char name[] = "f";
    Explanation explanation = {.count = 0};
    Error error;
    Pool *pool =
        PoolFile_read(ByteStream_of_memory(text, strlen(text), POOL_MOST_BYTES),
                      &(Settings){.pool_name = name, .pool_seed = 1}, &explanation, &error);
    const Sentence words = pool ? PoolRig_describe(pool) : Sentence_of("%s", error.text);
    Explanation_free(&explanation);
    Pool_free(pool);
    return words;
}

void PoolRig_expect(const PoolCase *cases, size_t count) {
    size_t wrong = 0;
    for (size_t i = 0; i < count; i++) {
        const Sentence found = PoolRig_read(cases[i].text);
        if (!strstr(found.text, cases[i].expected)) {
            print_error("%s\n  wanted: %s\n  found:  %s\n", cases[i].text, cases[i].expected,
                        found.text);
            wrong++;
        }
    }
    assert_int_equal(wrong, 0);
}
