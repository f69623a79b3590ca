/* The values that a shell may offer, each from the table that the program itself reads. */
#ifndef MATCHTOP_CLI_COMPLETION_CHOICES_H
#define MATCHTOP_CLI_COMPLETION_CHOICES_H

#include <stdio.h>

#include "matchtop/cli/request.h"

typedef enum {
    CHOICES_NONE,
    CHOICES_POLICIES,
    CHOICES_VARIANT,
    CHOICES_CHANGE,
    CHOICES_AXIS,
    CHOICES_POOLS,
    CHOICES_COLUMNS,
    CHOICES_SCENARIOS,
    CHOICES_LESSONS,
    CHOICES_PAPER_ITEMS,
    CHOICES_FORMATS,
    CHOICES_VIEWS,
    CHOICES_THEMES,
    CHOICES_CHARTS,
    CHOICES_SPEEDS,
} Choices;

/* A word that is being typed. What stands before `rest` is settled, such as "--at=720:". */
typedef struct {
    Subcommand command;
    const char *word, *rest;
    FILE *stream;
} Typing;

/* Writes the whole word as it would become, and a tab and the help if that is not NULL; or nothing,
 * if `choice` does not go on from the rest. */
void Typing_offer(const Typing *typing, const char *choice, const char *help);
void Choices_offer(Choices choices, Typing typing);
/* Nothing, unless its values are words. */
void Choices_offer_words(Param param, const Typing *typing);
/* Whether the name of a file would do as well. */
bool Choices_include_files(Choices choices);

#endif
