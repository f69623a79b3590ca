#include "matchtop/chart/theme.h"

#include <limits.h>
#include <math.h>
#include <stdlib.h>

Colour Colour_mix(Colour from, Colour to, double share) {
    Colour mixed = 0;
    for (int channel = 0; channel < 3; channel++)
        mixed = mixed << 8 | (int)lround((1 - share) * Colour_channel(from, channel) +
                                         share * Colour_channel(to, channel));
    return mixed;
}

double Colour_brightness(Colour colour) {
    return (0.2126 * Colour_channel(colour, 0) + 0.7152 * Colour_channel(colour, 1) +
            0.0722 * Colour_channel(colour, 2)) /
           255;
}

Colour Theme_colour(const Theme *theme, Ink ink, int fade) {
    const Colour colour = theme->colours[ink];
    const Colour background = theme->colours[INK_BACKGROUND];
    if (colour == COLOUR_DEFAULT || fade == 0)
        return colour;
    /* On an unknown background, a darker shade is the one that stays visible on both. */
    if (background == COLOUR_DEFAULT)
        return Colour_mix(colour, 0x202020, 0.11 * fade);
    return Colour_mix(colour, background, 0.13 * fade);
}

Colour Colour_of_index(int index) {
    static const int LEVELS[] = {0, 95, 135, 175, 215, 255};
    if (index >= 232)
        return (8 + 10 * (index - 232)) * 0x010101;
    return LEVELS[(index - 16) / 36] << 16 | LEVELS[(index - 16) / 6 % 6] << 8 |
           LEVELS[(index - 16) % 6];
}

int Colour_nearest(Colour colour) {
    int best = 16;
    int least = INT_MAX;
    for (int index = 16; index < 256; index++) {
        int distance = 0;
        int drift = 0;
        for (int channel = 0; channel < 3; channel++) {
            const int gap =
                Colour_channel(colour, channel) - Colour_channel(Colour_of_index(index), channel);
            distance += 4 * gap * gap;
            drift += gap;
        }
        distance -= drift * drift; /* a change of brightness matters less than one of hue */
        if (distance < least) {
            least = distance;
            best = index;
        }
    }
    return best;
}
