/* Answers the scripts for bash, zsh and fish, which know no option themselves. */
#ifndef MATCHTOP_CLI_COMPLETION_COMPLETION_H
#define MATCHTOP_CLI_COMPLETION_COMPLETION_H

#include <stdio.h>

/* The first argument with which they ask. */
#define COMPLETION_QUESTION "__complete"

/* For the words after the program's name, the last of which is being typed. Writes a line that says
 * "files" or "no files", and then one for each choice. */
void Completion_write(char *const *words, int count, FILE *stream);

#endif
