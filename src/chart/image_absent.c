/* Stands in for image.c in a build without cairo. */
#include "matchtop/chart/image.h"

static bool refuse(Error *error) {
    return Error_input(error, "this matchtop was built without cairo, so it draws no images; "
                              "install libcairo2-dev and libpango1.0-dev, and build again");
}

bool Image_format_for(const char *path, ImageFormat *format, Error *error) {
    (void)path;
    *format = IMAGE_SVG;
    return refuse(error);
}

bool Image_write(const Figure *figure, const Theme *theme, ImageFormat format, FILE *stream,
                 Sentence *notice, Error *error) {
    (void)figure;
    (void)theme;
    (void)format;
    (void)stream;
    (void)notice;
    return refuse(error);
}

bool Image_write_deck(const Deck *deck, const Theme *theme, ImageFormat format, FILE *stream,
                      Sentence *notice, Error *error) {
    (void)deck;
    return Image_write(NULL, theme, format, stream, notice, error);
}
