#include "matchtop/ui/terminal/palette.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "matchtop/base/memory.h"
#include "matchtop/base/number.h"

enum { BLACK, RED, GREEN, YELLOW, BLUE, MAGENTA, CYAN, WHITE, BRIGHT };

bool Palette_is_unwanted(void) {
    const char *no_colour = getenv("NO_COLOR");
    return no_colour && *no_colour;
}

Shade Shade_of(Colour colour) {
    return Colour_brightness(colour) > 0.5 ? SHADE_LIGHT : SHADE_DARK;
}

Shade Shade_from_variable(const char *value) {
    const char *last = value ? strrchr(value, ';') : NULL;
    if (!last)
        return SHADE_UNKNOWN;
    return Text_same(last, ";0")                             ? SHADE_DARK
           : Text_same(last, ";7") || Text_same(last, ";15") ? SHADE_LIGHT
                                                             : SHADE_UNKNOWN;
}

static bool is_faint(Ink ink) {
    return ink == INK_DIM || ink == INK_FRAME;
}

static int number_of(Colour colour, int colours) {
    if (colour == COLOUR_DEFAULT)
        return PALETTE_DEFAULT;
    return colours >= PALETTE_DIRECT_COLOURS ? Number_max(colour, BRIGHT) : Colour_nearest(colour);
}

static Pen fine_pen(const Theme *theme, int colours, Ink ink, int fade) {
    const int background = number_of(theme->colours[INK_BACKGROUND], colours);
    const int foreground = number_of(Theme_colour(theme, ink, fade), colours);
    const bool lost = foreground == background || (is_faint(ink) && foreground == PALETTE_DEFAULT);
    return (Pen){lost ? number_of(theme->colours[INK_TEXT], colours) : foreground, background,
                 (lost && is_faint(ink)) ||
                     (fade == MOST_FADE && theme->colours[ink] == COLOUR_DEFAULT),
                 false};
}

/* In degrees from red; NAN for a grey. */
static double hue_of(Colour colour) {
    const double red = Colour_channel(colour, 0);
    const double green = Colour_channel(colour, 1);
    const double blue = Colour_channel(colour, 2);
    const double x = red - (green + blue) / 2;
    const double y = sqrt(3) / 2 * (green - blue);
    return colour == COLOUR_DEFAULT || hypot(x, y) < 50 ? (double)NAN : atan2(y, x) * 180 / M_PI;
}

/* The basic colours differ between terminals, so the hue is kept and not the distance. Blue cannot
 * be read on black, nor yellow, green or cyan on white. Returns BLACK if none is near. */
static int nearest_readable(Colour colour, Shade shade, unsigned taken) {
    static const int BY_HUE[] = {RED, YELLOW, GREEN, CYAN, BLUE, MAGENTA};
    taken |= shade == SHADE_LIGHT ? 1U << YELLOW | 1U << GREEN | 1U << CYAN : 1U << BLUE;
    int best = BLACK;
    double least = 70;
    for (size_t i = 0; i < COUNT_OF(BY_HUE); i++) {
        const double gap = fabs(remainder(hue_of(colour) - 60.0 * (double)i, 360));
        if (!(taken >> BY_HUE[i] & 1) && gap < least) {
            least = gap;
            best = BY_HUE[i];
        }
    }
    return best;
}

/* H and E choose first, then the policies, and none shares a colour with another. What gets none is
 * drawn as text. No two colours can be read on both black and white, so a background that is not
 * known is painted over. */
static void choose_basic(const Theme *theme, int colours, Shade shade, Pen pens[INK_BACKGROUND]) {
    _Static_assert(INK_HARD + 1 == INK_EASY && INK_EASY < INK_GREEDY, "the order of choosing");
    const Colour background = theme->colours[INK_BACKGROUND];
    bool has_hues = false;
    for (Ink ink = 0; ink < INK_BACKGROUND; ink++)
        has_hues |= !isnan(hue_of(theme->colours[ink]));
    const bool paints = background != COLOUR_DEFAULT || (shade == SHADE_UNKNOWN && has_hues);
    shade = background != COLOUR_DEFAULT ? Shade_of(background) : shade;
    const int white = colours >= 16 ? BRIGHT + WHITE : WHITE;
    const Pen text = !paints                ? (Pen){PALETTE_DEFAULT, PALETTE_DEFAULT, false, false}
                     : shade == SHADE_LIGHT ? (Pen){BLACK, white, false, false}
                                            : (Pen){white, BLACK, false, false};
    unsigned taken = 0;
    for (Ink ink = 0; ink < INK_BACKGROUND; ink++) {
        const int basic = ink == INK_TEXT || is_faint(ink)
                              ? BLACK
                              : nearest_readable(theme->colours[ink], shade, taken);
        pens[ink] = text;
        if (basic != BLACK)
            pens[ink].foreground = basic + (colours >= 16 && shade != SHADE_LIGHT ? BRIGHT : 0);
        pens[ink].never_bold = pens[ink].foreground == BLACK;
        if (ink >= INK_HARD)
            taken |= 1U << basic;
        /* A policy in red beside one in green would read as a verdict. */
        if (ink == INK_EASY)
            taken |= 1U << RED;
    }
}

Palette Palette_of(const Theme *theme, int colours, Shade shade) {
    Palette palette;
    Pen basic[INK_BACKGROUND];
    choose_basic(theme, colours, shade, basic);
    for (Ink ink = 0; ink < INK_BACKGROUND; ink++)
        for (int fade = 0; fade <= MOST_FADE; fade++) {
            Pen *pen = &palette.pens[ink][fade];
            if (colours >= 256) {
                *pen = fine_pen(theme, colours, ink, fade);
                continue;
            }
            *pen = colours > 0 ? basic[ink] : (Pen){PALETTE_DEFAULT, PALETTE_DEFAULT, false, false};
            pen->dim = is_faint(ink) || fade == MOST_FADE;
        }
    return palette;
}
