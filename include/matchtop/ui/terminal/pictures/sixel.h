/* Sixel images, through libsixel. */
#ifndef MATCHTOP_UI_TERMINAL_PICTURES_SIXEL_H
#define MATCHTOP_UI_TERMINAL_PICTURES_SIXEL_H

#include "matchtop/base/buffer.h"
#include "matchtop/ui/terminal/pictures/medium.h"

/* False in a build without libsixel, where Sixel_encode adds nothing. */
bool Sixel_is_built_in(void);
/* Adds what shows it at the cursor, which the terminal then moves. */
void Sixel_encode(Buffer *out, Raster raster, const Medium *medium);

#endif
