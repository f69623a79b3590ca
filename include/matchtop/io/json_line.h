/* jansson keeps no positions, so a value's line is found again in the text. */
#ifndef MATCHTOP_IO_JSON_LINE_H
#define MATCHTOP_IO_JSON_LINE_H

#include <jansson.h>

size_t JsonLine_of(const char *text, json_t *root, const json_t *value);

#endif
