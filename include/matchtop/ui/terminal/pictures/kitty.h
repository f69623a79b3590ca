/* The kitty graphics protocol. */
#ifndef MATCHTOP_UI_TERMINAL_PICTURES_KITTY_H
#define MATCHTOP_UI_TERMINAL_PICTURES_KITTY_H

#include "matchtop/base/buffer.h"
#include "matchtop/chart/easel.h"

#define KITTY_QUERY_ID "31"
#define KITTY_QUERY "\033_Gi=" KITTY_QUERY_ID ",s=1,v=1,a=q,t=d,f=24;AAAA\033\\"
#define KITTY_DELETE_ALL "\033_Ga=d,d=A,q=2\033\\"
#define KITTY_FIRST_ID 100

/* Adds what shows it at the cursor, on so many cells, without moving the cursor or replying. */
void Kitty_encode(Buffer *out, Raster raster, Size cells, uint32_t id);
void Kitty_delete(Buffer *out, uint32_t id);

#endif
