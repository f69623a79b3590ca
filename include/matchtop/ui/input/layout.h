/* Other keyboard layouts, by the place of their keys. */
#ifndef MATCHTOP_UI_INPUT_LAYOUT_H
#define MATCHTOP_UI_INPUT_LAYOUT_H

#include "matchtop/ui/terminal/keys.h"

/* What the same key types on a US keyboard, where that is beyond doubt; else the key itself.
 * `locale` tells the Cyrillic layouts apart. */
Key Layout_key(Key key, const char *locale);

#endif
