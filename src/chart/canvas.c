#include "matchtop/chart/canvas.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <uniwidth.h>
#include <wchar.h>

#include "matchtop/base/memory.h"
#include "matchtop/base/number.h"
#include "matchtop/chart/ascii.h"
#include "matchtop/chart/inset.h"

Rect Rect_inset(Rect rect, int columns, int rows) {
    return (Rect){rect.x + columns, rect.y + rows, Number_max(0, rect.width - 2 * columns),
                  Number_max(0, rect.height - 2 * rows)};
}

Rect Rect_take_top(Rect *rect, int rows) {
    const Rect strip = {rect->x, rect->y, rect->width, Number_clamp(rows, 0, rect->height)};
    rect->y += strip.height;
    rect->height -= strip.height;
    return strip;
}

Rect Rect_take_bottom(Rect *rect, int rows) {
    rows = Number_clamp(rows, 0, rect->height);
    rect->height -= rows;
    return (Rect){rect->x, rect->y + rect->height, rect->width, rows};
}

Rect Rect_take_left(Rect *rect, int columns) {
    const Rect strip = {rect->x, rect->y, Number_clamp(columns, 0, rect->width), rect->height};
    rect->x += strip.width;
    rect->width -= strip.width;
    return strip;
}

Rect Rect_cell(Rect rect, int column, int columns, int row, int rows) {
    const int left = rect.width * column / columns;
    const int top = (rect.height * row + rows - 1) / rows;
    return (Rect){rect.x + left, rect.y + top, rect.width * (column + 1) / columns - left,
                  (rect.height * (row + 1) + rows - 1) / rows - top};
}

const char *Canvas_symbol(const Canvas *canvas, Symbol symbol) {
    return canvas->ascii                        ? symbol.ascii
           : canvas->drawing == DRAWING_BRAILLE ? symbol.braille
           : canvas->drawing == DRAWING_BLOCKS  ? symbol.blocks
                                                : symbol.pixels;
}

static void drop_insets(Canvas *canvas) {
    while (canvas->inset_count > 0)
        Inset_free(&canvas->insets[--canvas->inset_count]);
}

void Canvas_reset(Canvas *canvas, int width, int height) {
    drop_insets(canvas);
    if (width != canvas->width || height != canvas->height)
        canvas->cells = Memory_resize(canvas->cells, (size_t)width * (size_t)height, sizeof(Cell));
    canvas->width = width;
    canvas->height = height;
    canvas->clip = (Rect){0, 0, width, height};
    for (int i = 0; i < width * height; i++)
        canvas->cells[i] = (Cell){' ', Style_plain(INK_TEXT)};
}

void Canvas_free(Canvas *canvas) {
    drop_insets(canvas);
    free(canvas->insets);
    free(canvas->cells);
}

Rect Canvas_clip(Canvas *canvas, Rect rect) {
    const Rect old = canvas->clip;
    const int left = Number_max(old.x, rect.x);
    const int top = Number_max(old.y, rect.y);
    canvas->clip = (Rect){left, top, Number_min(old.x + old.width, rect.x + rect.width) - left,
                          Number_min(old.y + old.height, rect.y + rect.height) - top};
    return old;
}

static bool needs_stand_in(const Canvas *canvas, uint32_t character) {
    return canvas->ascii && character != CANVAS_PICTURE &&
           !(canvas->keeps_wide && uc_width(character, "UTF-8") == 2);
}

void Canvas_put(Canvas *canvas, int x, int y, uint32_t character, Style style) {
    if (!Rect_contains(canvas->clip, x, y))
        return;
    Cell *cell = &canvas->cells[y * canvas->width + x];
    /* Half of a wide character cannot stay. */
    if (cell->character == 0 && character != 0)
        cell[-1].character = ' ';
    if (x + 1 < canvas->width && cell[1].character == 0)
        cell[1].character = ' ';
    *cell = (Cell){needs_stand_in(canvas, character) ? Ascii_shape(character) : character, style};
}

void Canvas_fill(Canvas *canvas, Rect rect, uint32_t character, Style style) {
    for (int y = rect.y; y < rect.y + rect.height; y++)
        for (int x = rect.x; x < rect.x + rect.width; x++)
            Canvas_put(canvas, x, y, character, style);
}

void Canvas_inset(Canvas *canvas, const Inset *inset) {
    canvas->insets = Memory_resize(canvas->insets, canvas->inset_count + 1, sizeof *inset);
    canvas->insets[canvas->inset_count++] = Inset_copy(inset);
    Canvas_fill(canvas, inset->rect, CANVAS_PICTURE, Style_plain(INK_TEXT));
}

void Canvas_frame(Canvas *canvas, Rect rect, Style style) {
    const int right = rect.x + rect.width - 1;
    const int bottom = rect.y + rect.height - 1;
    if (rect.width < 2 || rect.height < 2)
        return;
    for (int side = 0; side < 2; side++) {
        Canvas_fill(canvas, (Rect){rect.x, side ? bottom : rect.y, rect.width, 1}, U'─', style);
        Canvas_fill(canvas, (Rect){side ? right : rect.x, rect.y + 1, 1, rect.height - 2}, U'│',
                    style);
    }
    Canvas_put(canvas, rect.x, rect.y, U'╭', style);
    Canvas_put(canvas, right, rect.y, U'╮', style);
    Canvas_put(canvas, rect.x, bottom, U'╰', style);
    Canvas_put(canvas, right, bottom, U'╯', style);
}

static int character_width(const Canvas *canvas, uint32_t character) {
    if (character < 0x80)
        return 1;
    if (needs_stand_in(canvas, character))
        return Ascii_spelling(character) ? (int)strlen(Ascii_spelling(character)) : 1;
    const int width = wcwidth((wchar_t)character);
    return width < 0 || Text_is_control(character) ? 1 : width;
}

static int put_character(Canvas *canvas, int x, int y, uint32_t character, Style style) {
    const int width = character_width(canvas, character);
    const char *spelling = canvas->ascii ? Ascii_spelling(character) : NULL;
    if (spelling) {
        for (int i = 0; i < width; i++)
            Canvas_put(canvas, x + i, y, (unsigned char)spelling[i], style);
    } else if (width == 1) {
        Canvas_put(canvas, x, y, Text_is_control(character) ? '?' : character, style);
    } else if (width == 2 && Rect_contains(canvas->clip, x, y) &&
               Rect_contains(canvas->clip, x + 1, y)) {
        Canvas_put(canvas, x, y, character, style);
        Canvas_put(canvas, x + 1, y, 0, style);
    }
    return x + width;
}

int Canvas_text(Canvas *canvas, int x, int y, const char *text, Style style) {
    while (*text)
        x = put_character(canvas, x, y, Text_next(&text), style);
    return x;
}

int Canvas_text_width(const Canvas *canvas, const char *text) {
    int width = 0;
    while (*text)
        width += character_width(canvas, Text_next(&text));
    return width;
}

int Canvas_text_within(Canvas *canvas, int x, int y, int width, const char *text, Style style) {
    if (Canvas_text_width(canvas, text) <= width)
        return Canvas_text(canvas, x, y, text, style);
    const Rect outer = Canvas_clip(canvas, (Rect){x, y, width, 1});
    Canvas_text(canvas, x, y, text, style);
    Canvas_put(canvas, x + width - 1, y, U'…', style);
    canvas->clip = outer;
    return x + Number_max(width, 0);
}

int Canvas_typed(Canvas *canvas, int x, int y, int width, const char *text, size_t cursor) {
    const Sentence start = Sentence_of("%.*s", (int)cursor, text);
    const char *head = start.text;
    const char *tail = text + cursor;
    const uint32_t under = *tail ? Text_next(&tail) : ' ';
    const int end = x + width;
    const int room = width - character_width(canvas, under) - (*tail != '\0');
    if (Canvas_text_width(canvas, head) > room) {
        while (*head && Canvas_text_width(canvas, head) >= room)
            Text_next(&head);
        x = Canvas_text(canvas, x, y, "…", Style_plain(INK_DIM));
    }
    x = Canvas_text(canvas, x, y, head, Style_bold(INK_TEXT));
    x = put_character(canvas, x, y, under, Style_selected(INK_ACCENT));
    return Canvas_text_within(canvas, x, y, end - x, tail, Style_bold(INK_TEXT));
}

/* Where the next row starts, if this one starts at `text`. */
static const char *wrap_point(const Canvas *canvas, const char *text, int width) {
    const char *last_space = NULL;
    const char *cursor = text;
    for (int used = 0; *cursor;) {
        const char *here = cursor;
        if (Text_may_break_at(text, (size_t)(here - text)))
            last_space = here;
        used += character_width(canvas, Text_next(&cursor));
        if (used > width)
            return last_space ? last_space + 1 : here > text ? here : cursor;
    }
    return cursor;
}

int Canvas_paragraph(Canvas *canvas, Rect rect, const char *text, Style style) {
    const Rect outer = Canvas_clip(canvas, rect);
    int rows = 0;
    for (; *text; rows++) {
        const char *end = wrap_point(canvas, text, rect.width);
        if (rows + 1 == rect.height)
            Canvas_text_within(canvas, rect.x, rect.y + rows, rect.width, text, style);
        for (int x = rect.x; text < end && rows + 1 < rect.height;)
            x = put_character(canvas, x, rect.y + rows, Text_next(&text), style);
        text = end;
    }
    canvas->clip = outer;
    return rows;
}

void Canvas_meter(Canvas *canvas, int x, int y, int width, double share, Ink ink) {
    const int filled = share > 0 ? (int)lround(fmin(share, 1) * width) : 0;
    for (int i = 0; i < width; i++) {
        if (i < filled)
            Canvas_put(canvas, x + i, y, U'■',
                       Style_faded(ink, MOST_FADE * (width - 1 - i) / (width + width / 3)));
        else
            Canvas_put(canvas, x + i, y, U'·', Style_plain(INK_FRAME));
    }
}

void Canvas_bar(Canvas *canvas, Rect rect, double share, Style style) {
    static const uint32_t EIGHTHS[] = U" ▏▎▍▌▋▊▉";
    const int eighths = share > 0 ? (int)lround(8 * fmin(share, 1) * rect.width) : 0;
    Canvas_fill(canvas, Rect_take_left(&rect, eighths / 8), U'█', style);
    Canvas_fill(canvas, Rect_take_left(&rect, 1), EIGHTHS[eighths % 8], style);
}
