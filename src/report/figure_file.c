#include "matchtop/report/figure_file.h"

#include "matchtop/chart/image.h"
#include "matchtop/formats/theme_file.h"

bool FigureFile_write(const Figure *figure, const char *path, OutputMode mode, Error *error) {
    const Theme theme = ThemeFile_built_in("light");
    ImageFormat format = IMAGE_SVG;
    Output output;
    Output_open(&output);
    if (Image_format_for(path, &format, error) &&
        Image_write(figure, &theme, format, output.stream, error))
        return Output_commit(&output, path, mode, error);
    Output_discard(&output);
    return false;
}
