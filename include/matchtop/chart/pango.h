/* Pango, loaded for the first image. Linked, it would add 3 MB and 2 ms to every start. */
#ifndef MATCHTOP_CHART_PANGO_H
#define MATCHTOP_CHART_PANGO_H

#include <pango/pangocairo.h>

#include "matchtop/base/library.h"

#define PANGO_FUNCTIONS(each)                                                                      \
    each(g_object_unref) each(pango_cairo_font_map_new) each(pango_cairo_context_set_font_options) \
        each(pango_cairo_show_layout_line) each(pango_context_load_font)                           \
            each(pango_context_set_round_glyph_positions) each(pango_font_description_free) each(  \
                pango_font_description_from_string) each(pango_font_description_set_absolute_size) \
                each(pango_font_description_set_weight) each(pango_font_map_create_context)        \
                    each(pango_layout_get_line_readonly) each(pango_layout_get_size)               \
                        each(pango_layout_new) each(pango_layout_set_auto_dir)                     \
                            each(pango_layout_set_font_description) each(pango_layout_set_text)

typedef struct {
    PANGO_FUNCTIONS(LIBRARY_POINTER)
} Pango;

/* False if it is not installed. It stays loaded. */
bool Pango_load(Pango *pango);

#endif
