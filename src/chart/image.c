#include "matchtop/chart/image.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>
#include <math.h>

#include "matchtop/chart/heat_painter.h"
#include "matchtop/chart/slide_painter.h"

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

static Painter open_image(const Theme *theme, ImageFormat format, Box page, double png_scale,
                          FILE *stream) {
    cairo_surface_t *surface = NULL;
    if (format == IMAGE_SVG)
        surface = cairo_svg_surface_create_for_stream(write_bytes, stream, page.width, page.height);
    else if (format == IMAGE_PDF)
        surface = cairo_pdf_surface_create_for_stream(write_bytes, stream, page.width, page.height);
    else
        surface = cairo_image_surface_create(CAIRO_FORMAT_RGB24, (int)(page.width * png_scale),
                                             (int)(page.height * png_scale));
    cairo_t *cairo = cairo_create(surface);
    const Painter painter = {cairo, Lettering_new(cairo), theme};
    cairo_surface_destroy(surface);
    if (format == IMAGE_PNG)
        cairo_scale(painter.cairo, png_scale, png_scale);
    return painter;
}

static bool close_image(const Painter *painter, ImageFormat format, FILE *stream, Sentence *notice,
                        Error *error) {
    *notice = Lettering_close(painter->lettering);
    cairo_surface_t *surface = cairo_surface_reference(cairo_get_target(painter->cairo));
    cairo_status_t status = cairo_status(painter->cairo);
    cairo_destroy(painter->cairo);
    if (status == CAIRO_STATUS_SUCCESS && format == IMAGE_PNG)
        status = cairo_surface_write_to_png_stream(surface, write_bytes, stream);
    cairo_surface_finish(surface);
    if (status == CAIRO_STATUS_SUCCESS)
        status = cairo_surface_status(surface);
    cairo_surface_destroy(surface);
    return status == CAIRO_STATUS_SUCCESS ||
           Error_failure(error, "cannot draw the image: %s", cairo_status_to_string(status));
}

bool Image_write(const Figure *figure, const Theme *theme, ImageFormat format, FILE *stream,
                 Sentence *notice, Error *error) {
    const size_t columns = figure->columns                            ? figure->columns
                           : figure->count <= 1                       ? 1
                           : figure->count == 2 || figure->count == 4 ? 2
                           : figure->count <= 9                       ? 3
                                                                      : 4;
    const size_t rows = figure->count ? (figure->count + columns - 1) / columns : 1;
    const Box page = {
        0, 0, fmax(SLIDE_WIDTH, 400.0 * (double)columns),
        fmax(SLIDE_HEIGHT * (columns == 3 ? 1.25 : 1), HEADER + 228.0 * (double)rows)};
    const Painter painter = open_image(theme, format, page, PNG_SCALE, stream);
    draw_figure(&painter, figure, page, columns, rows);
    return close_image(&painter, format, stream, notice, error);
}

bool Image_write_deck(const Deck *deck, const Theme *theme, ImageFormat format, FILE *stream,
                      Sentence *notice, Error *error) {
    const Box page = SlidePainter_page(deck->shape);
    const size_t tiles = format == IMAGE_PDF || deck->count == 0 ? 1 : deck->count;
    const size_t columns = tiles > 4 ? 3 : 1;
    const size_t rows = (tiles + columns - 1) / columns;
    const Painter painter = open_image(
        theme, format, (Box){0, 0, page.width * (double)columns, page.height * (double)rows},
        columns > 1 ? 1 : PNG_SCALE, stream);
    for (size_t i = 0; i < deck->count; i++) {
        const size_t row = i % tiles / columns;
        if (i % tiles == 0) {
            Painter_ink(&painter, INK_BACKGROUND, 1);
            cairo_paint(painter.cairo);
        }
        cairo_save(painter.cairo);
        cairo_translate(painter.cairo, page.width * (double)(i % columns),
                        page.height * (double)row);
        SlidePainter_slide(&painter, deck->slides[i], deck->shape);
        cairo_restore(painter.cairo);
        if (format == IMAGE_PDF)
            cairo_show_page(painter.cairo);
    }
    return close_image(&painter, format, stream, notice, error);
}
