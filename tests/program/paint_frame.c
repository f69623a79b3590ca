/* usage: paint_frame "OPTIONS" DAY COLUMNS ROWS CELL-WIDTH CELL-HEIGHT BAND
 * Writes the painter's images of a frame in the light theme, with no terminal in between. Each is a
 * line "column row columns rows width height" and then its pixels. Heights are cut to whole bands.
 */
#include <stdio.h>

#include "matchtop/chart/easel.h"
#include "matchtop/formats/theme_file.h"
#include "matchtop/ui/draw/screen.h"
#include "rig.h"
#include "unit.h"

int main(int count, char **words) {
    enum { NUMBERS = 6 };
    int given[NUMBERS];
    if (count != NUMBERS + 2 || Rig_set_up(NULL) != 0 || !Easel_is_built_in())
        return 2;
    for (int i = 0; i < NUMBERS; i++)
        given[i] = (int)strtol(words[i + 2], NULL, 10);
    Dashboard *dashboard = Rig_open(words[1]);
    Rig_play(dashboard, given[0]);
    const Theme light = ThemeFile_built_in("light");
    Canvas canvas = {.drawing = DRAWING_PIXELS};
    Canvas_reset(&canvas, given[1], given[2]);
    Screen_draw(&canvas, dashboard, &dashboard->shown);
    Easel *easel = Easel_new();
    for (const Inset *inset = canvas.insets; inset < canvas.insets + canvas.inset_count; inset++) {
        const Rect rect = inset->rect;
        const Raster raster = Easel_paint(easel, inset, &light, (Size){given[3], given[4]},
                                          rect.height * given[4] / given[5] * given[5]);
        printf("%d %d %d %d %d %d\n", rect.x, rect.y, rect.width, rect.height, raster.width,
               raster.height);
        fwrite(raster.pixels, sizeof(uint32_t), (size_t)raster.width * (size_t)raster.height,
               stdout);
    }
    Easel_free(easel);
    Canvas_free(&canvas);
    Dashboard_free(dashboard);
    return 0;
}
