#include "matchtop/chart/deck.h"

#include <stdlib.h>
#include <string.h>

#include "matchtop/base/memory.h"

Slide *Deck_add(Deck *deck) {
    deck->slides = Memory_resize(deck->slides, deck->count + 1, sizeof(Slide *));
    deck->slides[deck->count] = Memory_zeroed(1, sizeof(Slide));
    return deck->slides[deck->count++];
}

void Deck_move_last_to_front(Deck *deck) {
    Slide *last = deck->slides[deck->count - 1];
    memmove(deck->slides + 1, deck->slides, (deck->count - 1) * sizeof(Slide *));
    deck->slides[0] = last;
}

void Deck_free(Deck *deck) {
    while (deck->count > 0) {
        Slide *slide = deck->slides[--deck->count];
        Figure_free(&slide->figure);
        free(slide->paragraphs);
        free(slide);
    }
    free(deck->slides);
    deck->slides = NULL;
}

static void insert(Slide *slide, size_t place, Paragraph paragraph) {
    slide->paragraphs =
        Memory_resize(slide->paragraphs, slide->paragraph_count + 1, sizeof paragraph);
    memmove(slide->paragraphs + place + 1, slide->paragraphs + place,
            (slide->paragraph_count++ - place) * sizeof paragraph);
    slide->paragraphs[place] = paragraph;
}

void Slide_say_above(Slide *slide, Voice voice, Ink ink, const char *text) {
    if (*text)
        insert(slide, slide->above++, (Paragraph){voice, ink, Sentence_of("%s", text)});
}

void Slide_say_below(Slide *slide, Voice voice, Ink ink, const char *text) {
    if (*text)
        insert(slide, slide->paragraph_count, (Paragraph){voice, ink, Sentence_of("%s", text)});
}
