/* Insets cut into pieces, and pieces put into few colours. */
#include "matchtop/stats/random.h"
#include "matchtop/ui/terminal/pictures/indexed.h"
#include "matchtop/ui/terminal/pictures/pieces.h"
#include "unit.h"

enum { COLUMNS = 60, ROWS = 20 };

static Rect draw_rect(Random *random) {
    const int x = (int)Random_below(random, COLUMNS);
    const int y = (int)Random_below(random, ROWS);
    return (Rect){x, y, 1 + (int)Random_below(random, (uint32_t)(COLUMNS - x)),
                  1 + (int)Random_below(random, (uint32_t)(ROWS - y))};
}

/* Between the nearest upright edges of the inset and of the menu. */
static int strip_width(Rect inset, Rect menu, int x) {
    const int edges[] = {inset.x, inset.x + inset.width, menu.x, menu.x + menu.width};
    int left = -1;
    int right = COLUMNS + 1;
    for (size_t i = 0; i < COUNT_OF(edges); i++) {
        left = edges[i] <= x && edges[i] > left ? edges[i] : left;
        right = edges[i] > x && edges[i] < right ? edges[i] : right;
    }
    return right - left;
}

TEST(pieces_cover_what_is_seen_once_and_nothing_else) {
    Random random = Random_seeded(1, STREAM_SUBSETS);
    Figure figure = {.count = 0};
    Canvas canvas = {0};
    const Chart *chart = Figure_add(&figure, Label_of("chart"), "x", "y");
    for (int trial = 0; trial < 500; trial++) {
        const Rect inset = draw_rect(&random);
        const Rect menu = draw_rect(&random);
        const Size most = {16 + (int)Random_below(&random, 50), 1 + (int)Random_below(&random, 25)};
        Canvas_reset(&canvas, COLUMNS, ROWS);
        Canvas_inset(&canvas, &(Inset){.rect = inset, .chart = chart});
        Canvas_fill(&canvas, menu, ' ', Style_plain(INK_TEXT));
        const Pieces pieces = Pieces_of(&canvas, most);
        for (size_t i = 0; i < pieces.count; i++) {
            assert_in_range(pieces.items[i].rect.width, PIECE_LEAST_WIDTH, most.width);
            assert_in_range(pieces.items[i].rect.height, 1, most.height);
        }
        for (int cell = 0; cell < COLUMNS * ROWS; cell++) {
            const int x = cell % COLUMNS;
            const int y = cell / COLUMNS;
            const bool seen =
                Rect_contains(inset, x, y) && !Rect_contains(menu, x, y) && y + 1 < ROWS;
            int covers = 0;
            for (size_t i = 0; i < pieces.count; i++)
                covers += Rect_contains(pieces.items[i].rect, x, y);
            assert_in_range(covers, seen && strip_width(inset, menu, x) >= PIECE_LEAST_WIDTH, seen);
        }
        free(pieces.items);
    }
    Canvas_free(&canvas);
    Figure_free(&figure);
}

TEST(flat_areas_and_the_background_keep_their_colours_among_any_number_of_others) {
    enum { SIDE = 100 };
    static uint32_t pixels[SIDE * SIDE];
    Random random = Random_seeded(1, STREAM_SUBSETS);
    /* Clear, a faint band that is near the background, a bar, and noise. */
    for (int i = 0; i < SIDE * SIDE; i++)
        pixels[i] = i < 10 * SIDE   ? 0
                    : i < 20 * SIDE ? 0x0A0A0000
                    : i < 30 * SIDE ? 0xFF1C8CF0
                                    : 0xFF000000U | Random_below(&random, 1U << 24);
    for (int most = 8; most <= 512; most *= 8) {
        const Indexed indexed = Indexed_of((Raster){pixels, SIDE - 1, SIDE, SIDE}, 0x002040, most);
        const size_t row = SIDE - 1;
        assert_in_range(indexed.count, 3,
                        most < INDEXED_MOST_COLOURS ? most : INDEXED_MOST_COLOURS);
        assert_int_equal(indexed.pixels[0], 0);
        assert_int_equal(indexed.colours[0], 0x002040);
        assert_int_equal(indexed.colours[indexed.pixels[10 * row]], 0x0A1F3D);
        assert_int_equal(indexed.colours[indexed.pixels[20 * row]], 0x1C8CF0);
        for (size_t i = 0; i < row * SIDE; i++)
            assert_true(indexed.pixels[i] < indexed.count);
        free(indexed.pixels);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(pieces_cover_what_is_seen_once_and_nothing_else),
        cmocka_unit_test(
            flat_areas_and_the_background_keep_their_colours_among_any_number_of_others),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
