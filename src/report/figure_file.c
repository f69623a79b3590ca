#include "matchtop/report/figure_file.h"

#include "matchtop/chart/image.h"
#include "matchtop/formats/theme_file.h"

/* Of the figure, or if that is NULL, of the deck. */
static bool write_image(const Figure *figure, const Deck *deck, const char *path, OutputMode mode,
                        Sentence *notice, Error *error) {
    const Theme theme = ThemeFile_built_in("light");
    ImageFormat format = IMAGE_SVG;
    Output output;
    Output_open(&output);
    if (Image_format_for(path, &format, error) &&
        (figure ? Image_write(figure, &theme, format, output.stream, notice, error)
                : Image_write_deck(deck, &theme, format, output.stream, notice, error)))
        return Output_commit(&output, path, mode, error);
    Output_discard(&output);
    return false;
}

bool FigureFile_write(const Figure *figure, const char *path, OutputMode mode, Sentence *notice,
                      Error *error) {
    return write_image(figure, NULL, path, mode, notice, error);
}

bool FigureFile_write_deck(const Deck *deck, const char *path, Sentence *notice, Error *error) {
    return write_image(NULL, deck, path, OUTPUT_RESULT, notice, error);
}
