#include "matchtop/ui/terminal/pictures/indexed.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "matchtop/base/memory.h"
#include "matchtop/base/number.h"

enum { SLOT_BITS = 13, SLOTS = 1 << SLOT_BITS, MOST_SHADES = SLOTS / 2 };
/* Colours closer than this, squared, are merged: edges freely, and flat areas hardly. */
enum { EDGE_DISTANCE = 20 * 20, AREA_DISTANCE = 3 * 3, AREA_RUN = 8 };

typedef struct {
    uint32_t pixel;
    uint32_t weight; /* 0 for a free slot */
    Colour colour;
    bool is_area;
    uint8_t index;
} Shading;

typedef struct {
    Shading slots[SLOTS];
    Shading *by_weight[MOST_SHADES];
    size_t count;
} Census;

static Colour on_background(uint32_t pixel, Colour background) {
    const int through = 255 - (int)(pixel >> 24);
    Colour colour = 0;
    for (int channel = 0; channel < 3; channel++)
        colour = colour << 8 |
                 Number_min(255, Colour_channel((Colour)(pixel & 0xFFFFFF), channel) +
                                     (Colour_channel(background, channel) * through + 127) / 255);
    return colour;
}

static int distance(Colour a, Colour b) {
    int sum = 0;
    for (int channel = 0; channel < 3; channel++) {
        const int gap = Colour_channel(a, channel) - Colour_channel(b, channel);
        sum += gap * gap;
    }
    return sum;
}

static uint8_t nearest(const Indexed *indexed, Colour colour) {
    int best = 0;
    int least = INT_MAX;
    for (int i = 0; i < indexed->count; i++) {
        const int gap = distance(indexed->colours[i], colour);
        best = gap < least ? i : best;
        least = Number_min(least, gap);
    }
    return (uint8_t)best;
}

static Shading *slot_of(Census *census, uint32_t pixel) {
    uint32_t slot = pixel * 2654435761U >> (32 - SLOT_BITS);
    while (census->slots[slot].weight && census->slots[slot].pixel != pixel)
        slot = (slot + 1) % SLOTS;
    return &census->slots[slot];
}

static int run_at(const uint32_t *row, int x, int width) {
    int end = x + 1;
    while (end < width && row[end] == row[x])
        end++;
    return end - x;
}

/* A line's own colour counts for more than its edges, however thin it is. */
static void count_run(Census *census, uint32_t pixel, int run, Colour background) {
    Shading *shading = slot_of(census, pixel);
    if (!shading->weight && census->count == MOST_SHADES)
        return;
    if (!shading->weight) {
        *shading = (Shading){.pixel = pixel, .colour = on_background(pixel, background)};
        census->by_weight[census->count++] = shading;
    }
    shading->weight += (uint32_t)run * (pixel >> 24 == 0xFF ? 8 : 1);
    shading->is_area |= run >= AREA_RUN;
}

static int heavier_first(const void *a, const void *b) {
    const Shading *first = *(Shading *const *)a;
    const Shading *second = *(Shading *const *)b;
    if (first->weight != second->weight)
        return first->weight > second->weight ? -1 : 1;
    return first->pixel < second->pixel ? -1 : first->pixel > second->pixel;
}

/* The commonest first. False if they do not fit at that spacing. */
static bool choose(Indexed *indexed, const Census *census, int most, int spacing) {
    indexed->count = 1;
    for (size_t i = 0; i < census->count; i++) {
        const Shading *shading = census->by_weight[i];
        const bool is_main = shading->is_area && 2 * indexed->count < most;
        if (distance(indexed->colours[nearest(indexed, shading->colour)], shading->colour) <=
            (is_main ? AREA_DISTANCE : spacing))
            continue;
        if (indexed->count == most)
            return false;
        indexed->colours[indexed->count++] = shading->colour;
    }
    return true;
}

Indexed Indexed_of(Raster raster, Colour background, int most) {
    Indexed indexed = {
        {background}, 1, Memory_resize(NULL, (size_t)raster.width, (size_t)raster.height)};
    Census *census = Memory_zeroed(1, sizeof *census);
    for (int y = 0; y < raster.height; y++) {
        const uint32_t *row = raster.pixels + (size_t)y * (size_t)raster.stride;
        for (int x = 0; x < raster.width;) {
            const int run = run_at(row, x, raster.width);
            count_run(census, row[x], run, background);
            x += run;
        }
    }
    qsort((void *)census->by_weight, census->count, sizeof(Shading *), heavier_first);
    most = Number_clamp(most, 2, INDEXED_MOST_COLOURS);
    for (int spacing = EDGE_DISTANCE; !choose(&indexed, census, most, spacing);)
        spacing += spacing / 2;
    for (size_t i = 0; i < census->count; i++)
        census->by_weight[i]->index = nearest(&indexed, census->by_weight[i]->colour);
    uint8_t *next = indexed.pixels;
    for (int y = 0; y < raster.height; y++) {
        const uint32_t *row = raster.pixels + (size_t)y * (size_t)raster.stride;
        for (int x = 0; x < raster.width;) {
            const int run = run_at(row, x, raster.width);
            const Shading *shading = slot_of(census, row[x]);
            memset(next,
                   shading->weight ? shading->index
                                   : nearest(&indexed, on_background(row[x], background)),
                   (size_t)run);
            next += run;
            x += run;
        }
    }
    free(census);
    return indexed;
}
