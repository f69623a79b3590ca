#include "matchtop/ui/terminal/display.h"

#include <curses.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "matchtop/base/number.h"
#include "matchtop/ui/terminal/terminfo.h"

void Display_start(Display *display) {
    const char *no_colour = getenv("NO_COLOR");
    const bool coloured = !(no_colour && *no_colour) && has_colors() && start_color() == OK &&
                          COLORS >= 8 && use_default_colors() == OK;
    *display =
        (Display){.colours = coloured ? COLORS : 0,
                  .shade = Terminfo_is_linux_console() ? SHADE_DARK
                                                       : Shade_from_variable(getenv("COLORFGBG"))};
    leaveok(stdscr, true);
    typeahead(-1);
    curs_set(0);
}

void Display_free(Display *display) {
    Canvas_free(&display->canvas);
    Canvas_free(&display->shown);
}

void Display_set_shade(Display *display, Shade shade) {
    display->has_theme &= shade == display->shade || display->colours >= 256;
    display->shade = shade;
}

static void forget_screen(Display *display) {
    Canvas_reset(&display->shown, 0, 0);
    clearok(curscr, true);
}

void Display_reset(Display *display) {
    struct winsize size;
    if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 && size.ws_row > 0)
        resize_term(Number_min(size.ws_row, CANVAS_MOST_ROWS),
                    Number_min(size.ws_col, CANVAS_MOST_COLUMNS));
    forget_screen(display);
}

static int pair_of(int foreground, int background) {
    return foreground == PALETTE_DEFAULT && background == PALETTE_DEFAULT
               ? 0
               : Number_max(0, alloc_pair(foreground, background));
}

/* Where terminfo forbids reversing a colour, as PuTTY's does, ncurses swaps the pair's two. That
 * does nothing for "the default", so such a pair is left out, and the other is given a colour. */
static Brush brush_of(Pen pen, Shade shade) {
    enum { NCV_REVERSE = 4 };
    const int pair = pair_of(pen.foreground, pen.background);
    const int forbidden = tigetnum("ncv");
    Brush brush = {pair, pair, (uint32_t)(termattrs() & A_REVERSE ? A_REVERSE : A_STANDOUT),
                   pen.dim, pen.never_bold};
    if (pair == 0 || forbidden < 0 || !(forbidden & NCV_REVERSE))
        return brush;
    const int usual = shade == SHADE_LIGHT ? COLOR_WHITE : COLOR_BLACK;
    brush.reversed_pair =
        pen.foreground == PALETTE_DEFAULT
            ? 0
            : pair_of(pen.background == PALETTE_DEFAULT ? usual : pen.background, pen.foreground);
    if (brush.reversed_pair != 0)
        brush.reversal = 0;
    return brush;
}

static void use_theme(Display *display, const Theme *theme) {
    if (display->has_theme &&
        memcmp(display->theme.colours, theme->colours, sizeof theme->colours) == 0)
        return;
    display->theme = *theme;
    display->has_theme = true;
    const Palette palette = Palette_of(theme, display->colours, display->shade);
    for (Ink ink = 0; ink < INK_BACKGROUND; ink++)
        for (int fade = 0; fade <= MOST_FADE; fade++)
            display->brushes[ink][fade] = brush_of(palette.pens[ink][fade], display->shade);
    forget_screen(display);
}

Canvas *Display_canvas(Display *display) {
    Canvas_reset(&display->canvas, COLS, LINES);
    return &display->canvas;
}

static void put_cell(const Display *display, int x, int y, Cell cell) {
    /* A blank looks the same in every ink, so one ink spares the changes of colour. */
    const Style style =
        cell.character == ' ' && !cell.style.reverse ? Style_plain(INK_TEXT) : cell.style;
    const Brush *brush = &display->brushes[style.ink][style.fade];
    const bool bold = style.bold && !brush->never_bold && !(style.reverse && !brush->reversal);
    cchar_t glyph;
    setcchar(&glyph, (wchar_t[]){(wchar_t)cell.character, L'\0'},
             (bold                        ? A_BOLD
              : brush->dim && !style.bold ? A_DIM
                                          : A_NORMAL) |
                 (style.reverse ? brush->reversal : 0),
             0, style.reverse ? &brush->reversed_pair : &brush->pair);
    mvadd_wch(y, x, &glyph);
}

void Display_show(Display *display, const Theme *theme) {
    const Canvas *canvas = &display->canvas;
    Canvas *shown = &display->shown;
    use_theme(display, theme);
    const bool afresh = shown->width != canvas->width || shown->height != canvas->height;
    if (afresh)
        Canvas_reset(shown, canvas->width, canvas->height);
    for (int i = 0; i < canvas->width * canvas->height; i++) {
        if (canvas->cells[i].character != 0 &&
            (afresh || memcmp(&canvas->cells[i], &shown->cells[i], sizeof(Cell)) != 0))
            put_cell(display, i % canvas->width, i / canvas->width, canvas->cells[i]);
        shown->cells[i] = canvas->cells[i];
    }
    refresh();
}
