/* Golden screens. `make renew-screens` writes them afresh; read the diff before you keep it. */
#include <stdio.h>
#include <string.h>

#include "matchtop/chart/easel.h"
#include "matchtop/formats/theme_file.h"
#include "matchtop/ui/draw/screen.h"
#include "rig.h"
#include "unit.h"

#define SMALL_POOL "--pool saidman --pairs 200 --arrival-rate 0.2"

#define EXCHANGES "-m 0.2 -d 70 --cycles 3 --altruist-rate 0.04 --failure 0.2 --chain-end bridge"

typedef struct {
    const char *name, *options;
    double day;
    bool ascii;
    const char *keys; /* pressed on that day; each * plays on for another 1,000 days */
} Scene;

static const Scene SCENES[] = {
    {"live", "", 3600, false, ""},
    {"live-switched", "--at 1800:policy=patient", 2200, false, ""},
    {"live-steady-patient", "--policy patient -m 0.2", 3800, false, ""},
    {"live-batching", "--policy batching --at 700:lambda=0.5", 1010, false, ""},
    {"live-one-type", "-l -1 -d 36", 400, true, ""},
    {"compare", "--view compare", 4000, false, ""},
    {"compare-pool", "--view compare " SMALL_POOL, 900, false, ""},
    {"converge", "--view converge --at 1800:policy=patient", 2200, false, ""},
    {"market", "--view market --policy patient -m 0.2", 700, false, ""},
    {"market-match", "--view market -m 0.2 -d 70", 9, false, ""},
    {"market-batch", "--view market --policy batching -m 0.2 -d 70", 240.001, false, ""},
    {"what-if", "--view what-if -d 10", 1, false, ""},
    {"pool", "--view pool " SMALL_POOL, 4000, false, ""},
    {"live-against-patient", "-d 36 --versus policy=patient --view compare", 500, false, "B1"},
    {"compare-periods", "--view compare -d 120", 1400, false, "bttaTTaTTa]"},
    {"compare-six",
     "-d 60 --versus policy=batching,T=7 --versus T=90 --versus lambda=0.5 --versus "
     "m=2,policy=patient --versus d=30 --versus p=0.01",
     300, true, "[[["},
    {"what-if-variants", "--view what-if -d 10 -T 1 --policy batching --versus T=7", 1, false, ""},
    {"lesson-question", "--lesson patience -m 0.2", 0, false, "nnn1"},
    {"lesson-result", "--lesson patience -m 0.2", 0, false, "nnn1nn"},
    {"lesson-market", "--lesson how-it-works", 0, true, "nnnnnnnnn2nn"},
    {"open", "-d 36", 100, false, "osaid\n"},
    {"notices", SMALL_POOL, 10, false, "i"},
    {"live-rewound", "--at 1000:policy=patient", 1700, false, "{{{"},
    {"live-new-future", "--at 1000:policy=patient", 1700, false, "{{{b*"},
    {"rules", "-d 36 --failure 0.2", 100, false, "R"},
    {"live-exchanges", EXCHANGES " --policy patient", 700, false, ""},
    {"compare-exchanges", EXCHANGES " --view compare --versus policy=patient --versus cycles=2",
     700, false, ""},
    {"market-exchanges", EXCHANGES " --view market --policy patient --delay 6 --versus delay=0",
     100, false, "...."},
};

static bool file_holds(const char *path, const char *text) {
    FILE *file = fopen(path, "r");
    if (!file)
        return false;
    while (*text && fgetc(file) == (unsigned char)*text)
        text++;
    const bool same = !*text && fgetc(file) == EOF;
    fclose(file);
    return same;
}

static bool matches_golden(Dashboard *dashboard, const char *name, Canvas canvas, int width,
                           int height) {
    const char *top = getenv("srcdir");
    const Sentence path =
        Sentence_of("%s/tests/screens/%s-%dx%d.txt", top ? top : ".", name, width, height);
    char *screen = Rig_frame_on(dashboard, canvas, width, height);
    if (getenv("RENEW_SCREENS")) {
        FILE *file = fopen(path.text, "w");
        assert_true(file && fputs(screen, file) >= 0 && fclose(file) == 0);
    }
    const bool same = file_holds(path.text, screen);
    if (!same)
        printf("This is not %s:\n%s", path.text, screen);
    free(screen);
    return same;
}

/* Every cell of a picture belongs to one, and each picture has something in it. */
static void check_other_way(Dashboard *dashboard, Drawing drawing, Easel *easel) {
    const Theme theme = ThemeFile_built_in("light");
    Canvas canvas = {.drawing = drawing};
    Canvas_reset(&canvas, 120, 36);
    Screen_draw(&canvas, dashboard, &dashboard->shown);
    for (int i = 0; i < canvas.width * canvas.height; i++) {
        int owners = 0;
        for (size_t inset = 0; inset < canvas.inset_count; inset++)
            owners += Rect_contains(canvas.insets[inset].rect, i % canvas.width, i / canvas.width);
        assert_in_range(owners, canvas.cells[i].character == CANVAS_PICTURE, 1);
        assert_int_not_equal(canvas.cells[i].character >> 8, 0x28);
    }
    for (size_t i = 0; easel && i < canvas.inset_count; i++) {
        const Raster raster = Easel_paint(easel, &canvas.insets[i], &theme, (Size){6, 12},
                                          12 * canvas.insets[i].rect.height);
        uint32_t any = 0;
        for (int pixel = 0; pixel < raster.width * raster.height; pixel++)
            any |= raster.pixels[pixel];
        assert_int_not_equal(any, 0);
    }
    Canvas_free(&canvas);
}

TEST(every_view_is_as_it_was_at_both_sizes) {
    int changed = 0;
    Easel *easel = Easel_new();
    for (const Scene *scene = SCENES; scene < SCENES + COUNT_OF(SCENES); scene++) {
        Dashboard *dashboard = Rig_open(scene->options);
        if (scene->day > 0)
            Rig_play(dashboard, scene->day);
        for (const char *key = scene->keys; *key; key++) {
            if (*key == '*')
                Rig_play(dashboard, dashboard->live->simulation.now + 1000);
            else
                Rig_press_key(dashboard, (Key)*key);
        }
        const Canvas canvas = {.ascii = scene->ascii};
        changed += !matches_golden(dashboard, scene->name, canvas, 80, 24);
        changed += !matches_golden(dashboard, scene->name, canvas, 160, 48);
        if (Text_same(scene->name, "live-switched"))
            changed += !matches_golden(dashboard, "live-blocks",
                                       (Canvas){.drawing = DRAWING_BLOCKS}, 120, 36);
        check_other_way(dashboard, DRAWING_BLOCKS, NULL);
        check_other_way(dashboard, DRAWING_PIXELS, easel);
        Dashboard_free(dashboard);
    }
    Easel_free(easel);
    assert_int_equal(changed, 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_view_is_as_it_was_at_both_sizes),
    };
    return cmocka_run_group_tests(tests, Rig_set_up, NULL);
}
