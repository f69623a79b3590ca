/* Charts as insets, and their pixels. */
#include "matchtop/chart/easel.h"
#include "matchtop/chart/pixel_plot.h"
#include "matchtop/chart/plot.h"
#include "matchtop/stats/random.h"
#include "unit.h"

#define RED 0xFFFF0000U

enum { COLUMNS = 40, ROWS = 12 };
static const Size CELL = {10, 20};

typedef struct {
    Figure figure;
    Chart *chart; /* from 0 to 10 by 0 to 100 */
    Canvas canvas;
    Easel *easel;
    Raster raster;
} Scene;

static Scene scene_new(void) {
    Scene scene = {.canvas = {.drawing = DRAWING_PIXELS}};
    scene.chart = Figure_add(&scene.figure, Label_of("Pool: 5 waiting"), "day", "agents");
    scene.chart->x.max = 10;
    scene.chart->y.max = 100;
    return scene;
}

static const Inset *lay_out(Scene *scene) {
    Canvas_reset(&scene->canvas, COLUMNS, ROWS + 1);
    Plot_draw(&scene->canvas, (PlotPlace){{0, 0, COLUMNS, ROWS}, 0, true}, scene->chart);
    assert_int_equal(scene->canvas.inset_count, 1);
    return scene->canvas.insets;
}

static void scene_free(Scene *scene) {
    if (scene->easel)
        Easel_free(scene->easel);
    Canvas_free(&scene->canvas);
    Figure_free(&scene->figure);
}

/* H is red, grid and axes blue, and all else green. */
static void paint(Scene *scene) {
    Theme theme = {.name = {"test"}};
    for (Ink ink = 0; ink < INK_COUNT; ink++)
        theme.colours[ink] = ink == INK_HARD                      ? 0xFF0000
                             : ink == INK_FRAME || ink == INK_DIM ? 0x0000FF
                                                                  : 0x00FF00;
    if (!Easel_is_built_in()) {
        scene_free(scene);
        skip();
    }
    scene->easel = Easel_new();
    scene->raster = Easel_paint(scene->easel, lay_out(scene), &theme, CELL, ROWS * CELL.height);
}

static uint32_t pixel_at(const Scene *scene, int x, int y) {
    return scene->raster.pixels[y * scene->raster.stride + x];
}

static int red_at(const Scene *scene, int x, int y) {
    return (int)(pixel_at(scene, x, y) >> 16 & 0xFF);
}

/* Where the reader would look for a value: between the outermost lines of the grid. */
static double row_by_the_grid(const Scene *scene, double value) {
    int top = -1;
    int bottom = -1;
    for (int y = 0; y < scene->raster.height; y++)
        if (pixel_at(scene, scene->raster.width - 40, y) & 0xFF) {
            top = top < 0 ? y : top;
            bottom = y;
        }
    assert_true(bottom - top > 150);
    return bottom + 0.5 - value / 100 * (bottom - top);
}

TEST(a_bar_is_sharp_and_as_tall_as_its_value) {
    Scene scene = scene_new();
    Series *bars = Chart_add(scene.chart, SERIES_BARS, INK_HARD, Label_of("bars"));
    bars->bar_width = 2;
    Series_add(bars, 3, 37);
    paint(&scene);
    int top = 0;
    while (red_at(&scene, 145, top) == 0)
        top++;
    assert_near(top, row_by_the_grid(&scene, 37), 1.5);
    for (int i = 0; i < scene.raster.width * scene.raster.height; i++) {
        const int red = red_at(&scene, i % scene.raster.width, i / scene.raster.width);
        assert_true(red == 0 || red == red_at(&scene, 145, top));
    }
    scene_free(&scene);
}

TEST(a_line_is_smooth_and_lies_at_its_value_in_a_band_that_lets_the_grid_through) {
    Scene scene = scene_new();
    Series *line = Chart_add(scene.chart, SERIES_LINE, INK_HARD, Label_of("line"));
    line->unmarked = true;
    Series_add_interval(line, 0, 71, 15);
    Series_add_interval(line, 8, 71, 15);
    paint(&scene);
    const int band = red_at(&scene, 150, (int)row_by_the_grid(&scene, 64));
    double weight = 0;
    double middle = 0;
    bool grid_shows = false;
    for (int y = 0; y < scene.raster.height; y++) {
        const int red = red_at(&scene, 150, y);
        weight += fmax(0, red - band);
        middle += fmax(0, red - band) * (y + 0.5);
        grid_shows |= red == band && pixel_at(&scene, 150, y) & 0xFF;
    }
    assert_in_range(band, 40, 100);
    assert_true(grid_shows);
    assert_near(middle / weight, row_by_the_grid(&scene, 71), 1);
    assert_int_equal(pixel_at(&scene, 150, (int)(middle / weight)), RED);
    assert_int_equal(pixel_at(&scene, 150, (int)row_by_the_grid(&scene, 50)), 0);
    scene_free(&scene);
}

TEST(the_points_of_a_small_group_are_no_larger_than_those_of_a_crowd) {
    int areas[2] = {0};
    for (int crowd_is_red = 0; crowd_is_red < 2; crowd_is_red++) {
        Scene scene = scene_new();
        for (int is_red = 0; is_red < 2; is_red++) {
            Series *points =
                Chart_add(scene.chart, SERIES_POINTS, is_red ? INK_HARD : INK_EASY, (Label){""});
            for (int i = 0; i < (is_red == crowd_is_red ? 200 : 20); i++)
                Series_add(points, is_red ? 2 : 8, 50);
        }
        paint(&scene);
        for (int i = 0; i < scene.raster.width * scene.raster.height; i++)
            areas[crowd_is_red] +=
                red_at(&scene, i % scene.raster.width, i / scene.raster.width) > 0;
        scene_free(&scene);
    }
    assert_true(areas[0] > 0);
    assert_int_equal(areas[0], areas[1]);
}

TEST(a_mark_is_named_on_its_left_if_tags_fill_its_right) {
    Scene scene = scene_new();
    scene.chart->timed = true;
    for (int i = 0; i < 15; i++) {
        Series *line = Chart_add(scene.chart, SERIES_LINE, INK_EASY, Label_of("line"));
        line->tag = (char)('a' + i);
        Series_add(line, 5.2, 7 * i);
    }
    Chart_mark(scene.chart, 5, Label_of("patient"), INK_HARD);
    paint(&scene);
    int lettered = 0;
    for (int y = 0; y < scene.raster.height; y++)
        for (int x = 0; x < 200; x++) /* the mark's own line is further right */
            lettered += red_at(&scene, x, y) > 0;
    assert_true(lettered > 50);
    scene_free(&scene);
}

TEST(the_fingerprint_follows_the_data_and_the_subject_does_not) {
    Scene scene = scene_new();
    Series *line = Chart_add(scene.chart, SERIES_LINE, INK_HARD, Label_of("line"));
    Point *point = Series_add_interval(line, 1, 2, 1);
    Chart_mark(scene.chart, 4, Label_of("now"), INK_TEXT);
    const uint32_t subject = Inset_subject(lay_out(&scene));
    double *const numbers[] = {&point->x,           &point->y,          &point->low,
                               &point->high,        &line->bar_width,   &scene.chart->marks[0].x,
                               &scene.chart->x.max, &scene.chart->y.max};
    for (size_t i = 0; i < COUNT_OF(numbers); i++) {
        const uint32_t before = Inset_fingerprint(lay_out(&scene));
        assert_int_equal(Inset_fingerprint(lay_out(&scene)), before);
        *numbers[i] += 0.001;
        assert_int_equal(Inset_fingerprint(scene.canvas.insets), before); /* it has its own copy */
        assert_int_not_equal(Inset_fingerprint(lay_out(&scene)), before);
    }
    scene.chart->title = Label_of("Pool: 1,205 waiting");
    assert_int_equal(Inset_subject(lay_out(&scene)), subject);
    scene.chart->title = Label_of("Wait: 5 waiting");
    assert_int_not_equal(Inset_subject(lay_out(&scene)), subject);
    scene_free(&scene);
}

TEST(a_y_axis_has_two_labels_or_more_and_at_most_one_a_row) {
    Random random = Random_seeded(1, STREAM_SUBSETS);
    Scene scene = scene_new();
    for (int i = 0; i < 3000; i++) {
        const int rows = 2 + (int)Random_below(&random, 30);
        scene.chart->y.min = Random_below(&random, 100);
        scene.chart->y.max = scene.chart->y.min + 1 + Random_below(&random, 300);
        const Ticks ticks = PixelPlot_rows(scene.chart, rows);
        assert_in_range(ticks.count, 2, rows);
        assert_true(ticks.values[0] >= scene.chart->y.min &&
                    ticks.values[ticks.count - 1] <= scene.chart->y.max);
    }
    scene_free(&scene);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_bar_is_sharp_and_as_tall_as_its_value),
        cmocka_unit_test(
            a_line_is_smooth_and_lies_at_its_value_in_a_band_that_lets_the_grid_through),
        cmocka_unit_test(the_points_of_a_small_group_are_no_larger_than_those_of_a_crowd),
        cmocka_unit_test(a_mark_is_named_on_its_left_if_tags_fill_its_right),
        cmocka_unit_test(the_fingerprint_follows_the_data_and_the_subject_does_not),
        cmocka_unit_test(a_y_axis_has_two_labels_or_more_and_at_most_one_a_row),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
