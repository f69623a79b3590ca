/* Which pictures are on the screen, which should be, and the bytes that close the gap. */
#ifndef MATCHTOP_UI_TERMINAL_PICTURES_WALL_H
#define MATCHTOP_UI_TERMINAL_PICTURES_WALL_H

#include "matchtop/ui/terminal/pictures/studio.h"

typedef struct {
    Piece piece;
    uint32_t subject, fingerprint; /* as the canvas has it now */
    Protocol protocol;
    bool is_painted, is_shown;
    bool has_clean_foot; /* nothing older lies under the last whole band of a sixel image */
    uint32_t painted;    /* the fingerprint that it had then */
    uint64_t digest;
    Buffer ready; /* to be sent */
    uint32_t ready_image, shown_image;
} Hook;

/* Starts zeroed. */
typedef struct {
    Medium medium;
    Label blank; /* the attributes of an empty cell, as an escape sequence */
    Hook *hooks;
    size_t count;
    Hook *gone; /* until they are taken down */
    size_t gone_count;
    bool is_tied_to_text; /* one of them may not lag behind it */
    uint32_t images;      /* made so far */
} Wall;

/* Takes the canvas's pictures, in `medium`. Returns whether any has come or gone. */
bool Wall_plan(Wall *wall, const Canvas *canvas, const Medium *medium);
/* After each plan: adds what removes those that have gone, to be sent before the canvas's text.
 * `most` is what Wall_hang will be given right after that, or 0 if it will not be called. */
void Wall_take_down(Wall *wall, size_t most, Buffer *out);
/* For a screen that is about to be cleared. It also frees all. */
void Wall_forget(Wall *wall);
bool Wall_needs_painting(const Wall *wall);
/* For those that have changed, on the canvas that was planned for. */
Order *Wall_order(Wall *wall, const Canvas *canvas);
/* Keeps the prints that still have a place. */
void Wall_accept(Wall *wall, Order *order);
bool Wall_has_ready(const Wall *wall);
/* Adds what shows them, up to `most` bytes but at least one. */
void Wall_hang(Wall *wall, size_t most, Buffer *out);

#endif
