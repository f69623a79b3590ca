/* Texts, numbered in the order of their adding. An accent matches however it is encoded. */
#ifndef MATCHTOP_BASE_NAMES_H
#define MATCHTOP_BASE_NAMES_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define NAMES_ABSENT UINT32_MAX

/* Starts zeroed. */
typedef struct {
    char **texts;
    size_t capacity;
    struct json_t *numbers;
    uint32_t count;
} Names;

uint32_t Names_find(const Names *names, const char *text);
/* Its number, which is the old count if it is new. */
uint32_t Names_add(Names *names, const char *text);
void Names_free(Names *names);

#endif
