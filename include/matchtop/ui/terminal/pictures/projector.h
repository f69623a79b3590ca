/* Settles how charts are drawn, from the user's wish and the terminal's answers. */
#ifndef MATCHTOP_UI_TERMINAL_PICTURES_PROJECTOR_H
#define MATCHTOP_UI_TERMINAL_PICTURES_PROJECTOR_H

#include "matchtop/ui/terminal/pictures/abilities.h"
#include "matchtop/ui/terminal/pictures/gallery.h"

typedef struct {
    Drawing wish;
    const char *veto; /* why DRAWING_AUTO may not even ask, or NULL */
    Bell bell;
    Abilities abilities;
    Viewport window;
    bool has_asked, lacks_thread;
    bool has_heard_size; /* since the last frame */
    double asked;        /* when */
    Gallery gallery;
} Projector;

Projector Projector_of(Drawing wish, bool ascii, Bell bell);
/* Whether the wish calls for the questions, and they have not been put yet. */
bool Projector_is_curious(const Projector *projector);
/* A receipt must be asked for after them. */
void Projector_ask(Projector *projector);
/* The window may have another font by now. */
void Projector_resize(Projector *projector, Viewport window);
void Projector_hear(Projector *projector, Input reply);
/* Only a frame that is planned after the answer ends the wait for it. */
void Projector_begin_frame(Projector *projector);
/* Why DRAWING_AUTO gives no pixels; NULL if it does, or if that has not been asked. */
const char *Projector_lack(const Projector *projector);
/* For the next frame; never DRAWING_AUTO. Pixels begin once the fonts are loaded. */
Drawing Projector_drawing(Projector *projector);
/* The seconds for which forced pixels still wait for an answer; else 0. */
double Projector_patience(const Projector *projector);

#endif
