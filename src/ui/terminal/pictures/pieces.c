#include "matchtop/ui/terminal/pictures/pieces.h"

#include "matchtop/base/memory.h"
#include "matchtop/base/number.h"

static bool is_seen(const Canvas *canvas, int x, int y) {
    return x >= 0 && x < canvas->width && y >= 0 && y + 1 < canvas->height &&
           canvas->cells[y * canvas->width + x].character == CANVAS_PICTURE;
}

static bool are_alike(const Canvas *canvas, Rect rect, int column, int other) {
    for (int y = rect.y; y < rect.y + rect.height; y++)
        if (is_seen(canvas, column, y) != is_seen(canvas, other, y))
            return false;
    return true;
}

static void add_split(Pieces *pieces, Piece piece, Size most) {
    const int columns = (piece.rect.width + most.width - 1) / most.width;
    const int rows = (piece.rect.height + most.height - 1) / most.height;
    pieces->items =
        Memory_resize(pieces->items, pieces->count + (size_t)(columns * rows), sizeof piece);
    for (int i = 0; i < columns * rows; i++)
        pieces->items[pieces->count++] =
            (Piece){Rect_cell(piece.rect, i % columns, columns, i / columns, rows), piece.inset};
}

/* All the columns of a strip are covered in the same rows. */
static void add_strip(Pieces *pieces, const Canvas *canvas, Piece strip, Size most) {
    const int bottom = strip.rect.y + strip.rect.height;
    for (int top = strip.rect.y; top < bottom;) {
        int end = top;
        while (end < bottom && is_seen(canvas, strip.rect.x, end))
            end++;
        if (end > top)
            add_split(pieces,
                      (Piece){{strip.rect.x, top, strip.rect.width, end - top}, strip.inset}, most);
        top = end + 1;
    }
}

Pieces Pieces_of(const Canvas *canvas, Size most) {
    Pieces pieces = {.count = 0};
    most = (Size){Number_max(1, most.width), Number_max(1, most.height)};
    for (size_t inset = 0; inset < canvas->inset_count; inset++) {
        Rect rest = canvas->insets[inset].rect;
        while (rest.width > 0) {
            int width = 1;
            while (width < rest.width && are_alike(canvas, rest, rest.x, rest.x + width))
                width++;
            const Rect strip = Rect_take_left(&rest, width);
            if (width >= PIECE_LEAST_WIDTH)
                add_strip(&pieces, canvas, (Piece){strip, inset}, most);
        }
    }
    return pieces;
}
