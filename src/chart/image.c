#include "matchtop/chart/image.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>
#include <math.h>

#include "matchtop/chart/heat_painter.h"
#include "matchtop/chart/painter.h"

/* A 16:9 slide, in points. More than six charts make the page larger. */
enum { SLIDE_WIDTH = 960, SLIDE_HEIGHT = 540, MARGIN = 24, HEADER = 72, PNG_SCALE = 2 };

bool Image_format_for(const char *path, ImageFormat *format, Error *error) {
    static const char *const EXTENSIONS[] = {".svg", ".png", ".pdf"};
    for (*format = IMAGE_SVG; *format <= IMAGE_PDF; ++*format)
        if (Text_ends_any_case(path, EXTENSIONS[*format]))
            return true;
    return Error_input(error, "an image's name must end in .svg, .png or .pdf, not '%.200s'", path);
}

static cairo_status_t write_bytes(void *stream, const unsigned char *bytes, unsigned size) {
    return fwrite(bytes, 1, size, stream) == size ? CAIRO_STATUS_SUCCESS : CAIRO_STATUS_WRITE_ERROR;
}

static void draw_figure(const Painter *painter, const Figure *figure, Box page, size_t columns,
                        size_t rows) {
    Painter_ink(painter, INK_BACKGROUND, 1);
    cairo_paint(painter->cairo);
    Painter_text(painter, MARGIN, 36, figure->title.text,
                 (Font){22, true, INK_TEXT, 0, page.width - 2 * MARGIN});
    Painter_text(painter, MARGIN, 57, figure->caption.text,
                 (Font){13, false, INK_DIM, 0, page.width - 2 * MARGIN});
    const double width = (page.width - MARGIN) / (double)columns;
    const double height = (page.height - HEADER - MARGIN / 2.0) / (double)rows;
    for (size_t i = 0; i < figure->count; i++) {
        const size_t row = i / columns;
        (figure->charts[i]->heat.columns ? HeatPainter_chart : Painter_chart)(
            painter, figure->charts[i],
            (Box){MARGIN + width * (double)(i % columns), HEADER + height * (double)row,
                  width - MARGIN, height - 6});
    }
}

bool Image_write(const Figure *figure, const Theme *theme, ImageFormat format, FILE *stream,
                 Error *error) {
    const size_t columns = figure->columns                            ? figure->columns
                           : figure->count <= 1                       ? 1
                           : figure->count == 2 || figure->count == 4 ? 2
                           : figure->count <= 9                       ? 3
                                                                      : 4;
    const size_t rows = figure->count ? (figure->count + columns - 1) / columns : 1;
    const Box page = {
        0, 0, fmax(SLIDE_WIDTH, 400.0 * (double)columns),
        fmax(SLIDE_HEIGHT * (columns == 3 ? 1.25 : 1), HEADER + 228.0 * (double)rows)};
    cairo_surface_t *surface = NULL;
    if (format == IMAGE_SVG)
        surface = cairo_svg_surface_create_for_stream(write_bytes, stream, page.width, page.height);
    else if (format == IMAGE_PDF)
        surface = cairo_pdf_surface_create_for_stream(write_bytes, stream, page.width, page.height);
    else
        surface = cairo_image_surface_create(CAIRO_FORMAT_RGB24, (int)page.width * PNG_SCALE,
                                             (int)page.height * PNG_SCALE);
    const Painter painter = {cairo_create(surface), theme};
    if (format == IMAGE_PNG)
        cairo_scale(painter.cairo, PNG_SCALE, PNG_SCALE);
    draw_figure(&painter, figure, page, columns, rows);
    cairo_status_t status = cairo_status(painter.cairo);
    cairo_destroy(painter.cairo);
    if (status == CAIRO_STATUS_SUCCESS && format == IMAGE_PNG)
        status = cairo_surface_write_to_png_stream(surface, write_bytes, stream);
    cairo_surface_finish(surface);
    if (status == CAIRO_STATUS_SUCCESS)
        status = cairo_surface_status(surface);
    cairo_surface_destroy(surface);
    return status == CAIRO_STATUS_SUCCESS ||
           Error_failure(error, "cannot draw the image: %s", cairo_status_to_string(status));
}
