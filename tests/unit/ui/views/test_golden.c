/* Golden screens. `make renew-screens` writes them afresh; read the diff before you keep it. */
#include <stdio.h>
#include <string.h>

#include "rig.h"
#include "unit.h"

#define SMALL_POOL "--pool saidman --pairs 200 --arrival-rate 0.2"

typedef struct {
    const char *name, *options;
    double day;
    bool ascii;
    size_t baseline; /* the last of Rig_variants to be kept; 0 for the three policies */
} Scene;

static const Scene SCENES[] = {
    {"live", "", 3600, false, 0},
    {"live-switched", "--at 1800:policy=patient", 2200, false, 0},
    {"live-steady-patient", "--policy patient -m 0.2", 3800, false, 0},
    {"live-batching", "--policy batching --at 700:lambda=0.5", 1010, false, 0},
    {"live-one-type", "-l -1 -d 36", 400, true, 0},
    {"compare", "--view compare", 4000, false, 0},
    {"compare-pool", "--view compare " SMALL_POOL, 900, false, 0},
    {"converge", "--view converge --at 1800:policy=patient", 2200, false, 0},
    {"market", "--view market --policy patient -m 0.2", 700, false, 0},
    {"what-if", "--view what-if -d 10", 1, false, 0},
    {"pool", "--view pool " SMALL_POOL, 4000, false, 0},
    {"live-against-patient", "-d 36", 500, false, 3},
    {"compare-periods", "--view compare -d 36", 500, false, 2},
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

static bool matches_golden(Dashboard *dashboard, const Scene *scene, int width, int height) {
    const char *top = getenv("srcdir");
    const Sentence path =
        Sentence_of("%s/tests/screens/%s-%dx%d.txt", top ? top : ".", scene->name, width, height);
    char *screen = Rig_frame(dashboard, width, height, scene->ascii);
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

TEST(every_view_is_as_it_was_at_both_sizes) {
    int changed = 0;
    for (const Scene *scene = SCENES; scene < SCENES + COUNT_OF(SCENES); scene++) {
        Dashboard *dashboard = Rig_open(scene->options);
        Variants variants = Rig_variants(scene->baseline);
        variants.count = scene->baseline + 1;
        if (scene->baseline)
            Rig_compare(dashboard, variants);
        Rig_play(dashboard, scene->day);
        changed += !matches_golden(dashboard, scene, 80, 24);
        changed += !matches_golden(dashboard, scene, 160, 48);
        Dashboard_free(dashboard);
    }
    assert_int_equal(changed, 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_view_is_as_it_was_at_both_sizes),
    };
    return cmocka_run_group_tests(tests, Rig_set_up, NULL);
}
