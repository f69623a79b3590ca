#include "matchtop/ui/terminal/terminal.h"

#include <curses.h>
#include <langinfo.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <term.h>
#include <termios.h>
#include <unistd.h>

#include "matchtop/base/letters.h"
#include "matchtop/base/memory.h"
#include "matchtop/base/number.h"

enum { ESCAPE_MILLISECONDS = 25, DIRECT_COLOURS = 1 << 24 };

typedef struct {
    attr_t attributes;
    short pair;
} Pen;

struct Terminal {
    SCREEN *screen;
    TerminalOptions options;
    bool coloured, brackets_pastes;
    Canvas canvas, shown;
    bool has_theme;
    Theme theme;
    Pen pens[INK_BACKGROUND][MOST_FADE + 1];
};

static bool has_capability(const char *name) {
    const char *value = tigetstr(name);
    return value && (intptr_t)value != -1;
}

bool Terminal_check(Error *error) {
    static const char ADVICE[] =
        "set TERM to your terminal's type, such as xterm-256color, or use matchtop run";
    if (!isatty(STDIN_FILENO) || !isatty(STDOUT_FILENO))
        return Error_input(error,
                           "the dashboard needs a terminal, and standard %s is not one; for "
                           "results without a screen use matchtop run",
                           isatty(STDIN_FILENO) ? "output" : "input");
    const char *name = getenv("TERM");
    int found = 0;
    if (!name || !*name)
        return Error_input(error, "TERM is not set; %s", ADVICE);
    if (setupterm(name, STDOUT_FILENO, &found) != OK)
        return Error_input(error, "the terminal type '%.60s' is unknown; %s", name, ADVICE);
    const bool moves_cursor = has_capability("cup");
    del_curterm(cur_term);
    return moves_cursor ||
           Error_input(error, "the terminal type '%.60s' cannot move its cursor; %s", name, ADVICE);
}

static void bracket_pastes(const Terminal *terminal, bool on) {
    if (!terminal->brackets_pastes)
        return;
    fputs(on ? "\033[?2004h" : "\033[?2004l", stdout);
    fflush(stdout);
}

/* Only running out of memory exits with the screen open, and its message went to that screen. */
static void restore_at_exit(void) {
    if (!stdscr || isendwin())
        return;
    endwin();
    fputs("\033[?2004l", stdout);
    fputs("matchtop: out of memory; try a smaller market\n", stderr);
}

/* The Linux console's fonts and hardware terminals have no braille. */
static bool lacks_unicode(void) {
    const char *name = termname();
    return !Text_same(nl_langinfo(CODESET), "UTF-8") || Text_starts(name, "linux") ||
           (Text_starts(name, "vt") && Letter_is_digit(name[2]));
}

Terminal *Terminal_open(TerminalOptions options, Error *error) {
    SCREEN *screen = newterm(NULL, stdout, stdin);
    if (!screen) {
        Error_set(error, STATUS_FAILED, "cannot take over the terminal; use matchtop run");
        return NULL;
    }
    atexit(restore_at_exit);
    Terminal *terminal = Memory_zeroed(1, sizeof *terminal);
    const char *no_colour = getenv("NO_COLOR");
    terminal->screen = screen;
    terminal->options = options;
    terminal->canvas.ascii = options.ascii || lacks_unicode();
    terminal->coloured = !(no_colour && *no_colour) && has_colors() && start_color() == OK &&
                         COLORS >= 8 && use_default_colors() == OK;
    terminal->brackets_pastes = has_capability("kmous") && !Text_starts(termname(), "linux");
    cbreak();
    noecho();
    nonl();
    nodelay(stdscr, true);
    keypad(stdscr, true);
    leaveok(stdscr, true);
    typeahead(-1);
    set_escdelay(ESCAPE_MILLISECONDS);
    curs_set(0);
    mouseinterval(0);
    /* After dropping an event that the mask excludes, getch blocks even under nodelay. */
    if (options.mouse)
        mousemask(ALL_MOUSE_EVENTS | REPORT_MOUSE_POSITION, NULL);
    bracket_pastes(terminal, true);
    Terminal_reset(terminal);
    return terminal;
}

void Terminal_leave(Terminal *terminal) {
    bracket_pastes(terminal, false);
    endwin();
}

void Terminal_return(Terminal *terminal) {
    if (isendwin())
        doupdate();
    reset_prog_mode();
    keypad(stdscr, true);
    bracket_pastes(terminal, true);
    Terminal_reset(terminal);
}

void Terminal_close(Terminal *terminal) {
    flushinp(); /* what was typed ahead must not reach the shell */
    Terminal_leave(terminal);
    delscreen(terminal->screen);
    Canvas_free(&terminal->canvas);
    Canvas_free(&terminal->shown);
    free(terminal);
}

void Terminal_reset(Terminal *terminal) {
    struct winsize size;
    if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 && size.ws_row > 0)
        resize_term(Number_min(size.ws_row, CANVAS_MOST_ROWS),
                    Number_min(size.ws_col, CANVAS_MOST_COLUMNS));
    Canvas_reset(&terminal->shown, 0, 0);
    clearok(curscr, true);
}

static int colour_number(Colour colour) {
    if (colour == COLOUR_DEFAULT)
        return -1;
    return COLORS >= DIRECT_COLOURS ? Number_max(colour, 8) : Colour_nearest(colour, COLORS);
}

static Pen make_pen(const Terminal *terminal, const Theme *theme, Ink ink, int fade) {
    const bool faint = ink == INK_DIM || ink == INK_FRAME;
    const bool cannot_fade = fade == MOST_FADE && (!terminal->coloured || COLORS < 256 ||
                                                   theme->colours[ink] == COLOUR_DEFAULT);
    if (!terminal->coloured)
        return (Pen){faint || cannot_fade ? A_DIM : A_NORMAL, 0};
    const int background = colour_number(theme->colours[INK_BACKGROUND]);
    int foreground = colour_number(Theme_colour(theme, ink, COLORS >= 256 ? fade : 0));
    /* With few colours a grey may come out as the background; dimmed text always shows. */
    const bool lost =
        foreground == background || (faint && COLORS < 256) || (faint && foreground == -1);
    if (lost)
        foreground = colour_number(theme->colours[INK_TEXT]);
    /* Eight colours come with only 64 pairs. */
    const short pair = (short)(1 + (int)ink + (COLORS >= 256 ? fade * INK_BACKGROUND : 0));
    return (Pen){(lost && faint) || cannot_fade ? A_DIM : A_NORMAL,
                 (short)(init_extended_pair(pair, foreground, background) == OK ? pair : 0)};
}

static void use_theme(Terminal *terminal, const Theme *theme) {
    if (terminal->has_theme &&
        memcmp(terminal->theme.colours, theme->colours, sizeof theme->colours) == 0)
        return;
    terminal->theme = *theme;
    terminal->has_theme = true;
    for (Ink ink = 0; ink < INK_BACKGROUND; ink++)
        for (int fade = 0; fade <= MOST_FADE; fade++)
            terminal->pens[ink][fade] = make_pen(terminal, theme, ink, fade);
    Canvas_reset(&terminal->shown, 0, 0);
    clearok(curscr, true);
}

Canvas *Terminal_canvas(Terminal *terminal) {
    Canvas_reset(&terminal->canvas, COLS, LINES);
    return &terminal->canvas;
}

static void put_cell(const Terminal *terminal, int x, int y, Cell cell) {
    /* A blank looks the same in every ink, so one ink spares the changes of colour. */
    const Style style =
        cell.character == ' ' && !cell.style.reverse ? Style_plain(INK_TEXT) : cell.style;
    const Pen pen = terminal->pens[style.ink][style.fade];
    cchar_t glyph;
    setcchar(&glyph, (wchar_t[]){(wchar_t)cell.character, L'\0'},
             (style.bold ? A_BOLD : pen.attributes) | (style.reverse ? A_REVERSE : A_NORMAL),
             pen.pair, NULL);
    mvadd_wch(y, x, &glyph);
}

void Terminal_show(Terminal *terminal, const Theme *theme) {
    const Canvas *canvas = &terminal->canvas;
    Canvas *shown = &terminal->shown;
    use_theme(terminal, theme);
    const bool afresh = shown->width != canvas->width || shown->height != canvas->height;
    if (afresh)
        Canvas_reset(shown, canvas->width, canvas->height);
    for (int i = 0; i < canvas->width * canvas->height; i++) {
        if (canvas->cells[i].character != 0 &&
            (afresh || memcmp(&canvas->cells[i], &shown->cells[i], sizeof(Cell)) != 0))
            put_cell(terminal, i % canvas->width, i / canvas->width, canvas->cells[i]);
        shown->cells[i] = canvas->cells[i];
    }
    refresh();
}

bool Terminal_is_gone(void) {
    struct pollfd input = {STDIN_FILENO, POLLIN, 0};
    struct termios modes;
    return (poll(&input, 1, 0) > 0 && input.revents & (POLLHUP | POLLERR | POLLNVAL)) ||
           tcgetattr(STDIN_FILENO, &modes) != 0;
}
