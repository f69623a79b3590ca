#include "matchtop/files/figure_file.h"

#include <math.h>

#include "matchtop/chart/image.h"
#include "matchtop/files/theme_file.h"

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

static void add_point(Table *table, const Chart *chart, const Series *series, const Point *point) {
    const bool stacked = series->style == SERIES_BARS && !isnan(point->low);
    Table_add_row(table);
    Table_text(table, "chart", chart->title.text);
    Table_text(table, "series", series->name.text);
    if (chart->x.categories[0])
        Table_text(table, "x", chart->x.categories[lround(point->x)]);
    else
        Table_number(table, "x", point->x);
    Table_estimate(table, "y",
                   (Estimate){stacked ? point->y - point->low : point->y, point->high - point->y});
    Table_text(table, "x_unit", chart->x.title.text);
    Table_text(table, "y_unit", chart->y.title.text);
}

void FigureFile_tabulate(const Figure *figure, Table *table) {
    for (size_t i = 0; i < figure->count; i++) {
        const Chart *chart = figure->charts[i];
        for (const Series *series = chart->series; series < chart->series + chart->series_count;
             series++)
            for (size_t point = 0; point < series->count; point++)
                add_point(table, chart, series, &series->points[point]);
    }
}
