/* The keys that edit a line, as in a shell. */
#ifndef MATCHTOP_UI_INPUT_LINE_EDITOR_H
#define MATCHTOP_UI_INPUT_LINE_EDITOR_H

#include "matchtop/ui/state/typed_line.h"
#include "matchtop/ui/terminal/keys.h"

/* False if the key is not for editing. `longest` is in bytes. */
bool LineEditor_handle(TypedLine *line, Key key, size_t longest);
/* For a key that does nothing in this prompt. */
void LineEditor_refuse(TypedLine *line, Key key);

#endif
