#include "matchtop/chart/drawing.h"

const char *Drawing_name(Drawing drawing) {
    static const char *const NAMES[DRAWING_COUNT] = {"braille", "blocks", "pixels", "auto"};
    return NAMES[drawing];
}

bool Drawing_parse(const char *name, Drawing *drawing, Error *error) {
    for (Drawing known = 0; known < DRAWING_COUNT; known++)
        if (Text_same_any_case(name, Drawing_name(known))) {
            *drawing = known;
            return true;
        }
    return Error_input(error, "choose auto, pixels, braille or blocks, not '%.40s'", name);
}
