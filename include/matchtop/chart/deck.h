/* Pages of words and charts, as data: slides for a projector, or sheets for paper. */
#ifndef MATCHTOP_CHART_DECK_H
#define MATCHTOP_CHART_DECK_H

#include "matchtop/chart/chart.h"

typedef enum {
    VOICE_TITLE,
    VOICE_STRONG,
    VOICE_TEXT,
    VOICE_ROW, /* of a table: a wide cell, two numbers and a word, set apart by tabs */
    VOICE_SMALL,
    VOICE_COUNT
} Voice;

typedef struct {
    Voice voice;
    Ink ink;
    Sentence text;
} Paragraph;

/* The charts get the height that the words leave. */
typedef struct {
    Paragraph *paragraphs;
    size_t paragraph_count;
    size_t above; /* how many of them come before the charts */
    Figure figure;
    Sentence foot;
} Slide;

typedef enum { SHAPE_SLIDE, SHAPE_SHEET } Shape; /* 16:9, or A4 */

/* Starts zeroed. */
typedef struct {
    Shape shape;
    Slide **slides;
    size_t count;
} Deck;

Slide *Deck_add(Deck *deck);
void Deck_move_last_to_front(Deck *deck);
void Deck_free(Deck *deck);
/* Empty words are left out. */
void Slide_say_above(Slide *slide, Voice voice, Ink ink, const char *text);
void Slide_say_below(Slide *slide, Voice voice, Ink ink, const char *text);

#endif
