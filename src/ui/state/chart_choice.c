#include "matchtop/ui/state/chart_choice.h"

void ChartChoice_next(ChartChoice *choice) {
    if (choice->wish == DRAWING_BLOCKS)
        choice->wish = choice->forces_pixels ? DRAWING_PIXELS : DRAWING_AUTO;
    else if (choice->wish == DRAWING_BRAILLE || (choice->wish == DRAWING_AUTO && choice->lack))
        choice->wish = DRAWING_BLOCKS;
    else
        choice->wish = DRAWING_BRAILLE;
}

Sentence ChartChoice_tell(const ChartChoice *choice) {
    if (choice->wish == DRAWING_AUTO && choice->lack)
        return Sentence_of("Charts: auto (%s, since %s)", choice->is_ascii ? "ASCII" : "braille",
                           choice->lack);
    if (choice->wish == DRAWING_AUTO)
        return Sentence_of("Charts: auto (pixels where the terminal shows them)");
    return Sentence_of("Charts: %s%s", Drawing_name(choice->wish),
                       choice->is_ascii && choice->wish != DRAWING_PIXELS ? " (ASCII here)" : "");
}
