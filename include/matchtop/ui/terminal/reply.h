/* What a terminal says of its colours, sizes and graphics. */
#ifndef MATCHTOP_UI_TERMINAL_REPLY_H
#define MATCHTOP_UI_TERMINAL_REPLY_H

#include "matchtop/ui/terminal/keys.h"

/* `text` is what follows the Esc, without a string's terminator. KEYS_NONE if it is no such reply.
 */
Input Reply_meaning(const char *text);

#endif
