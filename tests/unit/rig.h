/* A dashboard with no terminal, for tests to press keys on and to read. */
#ifndef MATCHTOP_TESTS_RIG_H
#define MATCHTOP_TESTS_RIG_H

#include "matchtop/chart/canvas.h"
#include "matchtop/ui/input/keymap.h"
#include "matchtop/ui/state/dashboard.h"
#include "matchtop/ui/terminal/keys.h"
#include "matchtop/ui/views/views.h"

/* Paused on day 0. `options` are the command line's, set apart by spaces. */
Dashboard *Rig_open(const char *options);
/* The same, at the first question of the lesson with this text. */
Dashboard *Rig_teach(const char *options, const char *lesson);
/* Replays it with these variants in place of the three policies. */
void Rig_compare(Dashboard *dashboard, Variants variants);
/* Greedy, then batching every 2 and every 6 days, then patient. */
Variants Rig_variants(size_t baseline);
/* Plays to that day, and works out all that the view needs. */
void Rig_play(Dashboard *dashboard, double day);
/* Only plays, and without the time charts' samples, which take most of the time. */
void Rig_advance(Dashboard *dashboard, double day);
/* Each waits until what the keys began is done. */
void Rig_give(Dashboard *dashboard, Input input);
void Rig_press_key(Dashboard *dashboard, Key key);
void Rig_press(Dashboard *dashboard, const char *keys);
/* The caller frees the text. */
char *Rig_text_of(const Canvas *canvas);
char *Rig_frame(Dashboard *dashboard, int width, int height, bool ascii);
/* The canvas is new, and says how to draw. */
char *Rig_frame_on(Dashboard *dashboard, Canvas canvas, int width, int height);
char *Rig_screen(Dashboard *dashboard, int width, int height);
bool Rig_shows_at(Dashboard *dashboard, int width, int height, const char *text);
/* Whether the text is on a screen of 80 by 24. */
bool Rig_shows(Dashboard *dashboard, const char *text);
/* That the two have the same figures, to the last bit, and the same agents waiting. */
void Rig_assert_same(Dashboard *a, Dashboard *b);
/* The path of a file in tests/fixtures. */
Sentence Rig_fixture(const char *name);
/* For cmocka's group setup. */
int Rig_set_up(void **state);

#endif
