/* The open terminal's bytes as keys and clicks. */
#ifndef MATCHTOP_UI_TERMINAL_KEY_READER_H
#define MATCHTOP_UI_TERMINAL_KEY_READER_H

#include <stdbool.h>

#include "matchtop/ui/terminal/keys.h"

/* False if nothing is waiting. Without `mouse`, its reports come as KEYS_NONE. */
bool KeyReader_read(bool mouse, Input *input);

#endif
