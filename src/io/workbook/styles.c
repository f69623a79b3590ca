/* Which of a workbook's styles show a number with a percent sign. */
#include <stdlib.h>
#include <string.h>

#include "matchtop/base/memory.h"
#include "matchtop/io/workbook/workbook.h"

enum { FORMATS = 1 << 16, WHOLE_PERCENT = 9, PERCENT_WITH_DECIMALS = 10 };

typedef struct {
    Workbook *workbook;
    NumberStyle by_format[FORMATS];
    unsigned long format; /* of the element being read */
    NumberStyle of_code;
    bool in_formats, in_styles;
} Reader;

/* A % in quotes or after a backslash is only shown; any other multiplies by 100. */
static NumberStyle style_of_code(const char *code) {
    NumberStyle style = SHOWN_PLAIN;
    for (bool quoted = false; *code; code++) {
        const bool escaped = !quoted && *code == '\\' && code[1];
        const bool is_padding = !quoted && strchr("_*", *code) && code[1];
        code += escaped || is_padding;
        if (*code == '%' && !is_padding && !escaped && !quoted)
            return SHOWN_AS_PERCENT;
        if (*code == '%' && !is_padding)
            style = SHOWN_WITH_A_PERCENT;
        quoted ^= *code == '"' && !escaped;
    }
    return style;
}

static bool take_node(void *context, const Node *node, Error *error) {
    (void)error;
    Reader *reader = context;
    Workbook *workbook = reader->workbook;
    if (node->depth == 1) {
        reader->in_formats = Text_same(node->key, "numFmts");
        reader->in_styles = Text_same(node->key, "cellXfs");
    } else if (node->depth == 2 && node->kind == NODE_MAP) {
        reader->format = 0;
    } else if (node->depth == 3 && Text_same(node->key, "numFmtId")) {
        reader->format = strtoul(node->text, NULL, 10) % FORMATS;
    } else if (node->depth == 3 && Text_same(node->key, "formatCode")) {
        reader->of_code = style_of_code(node->text);
    } else if (node->depth == 2 && node->kind == NODE_END && reader->in_formats) {
        reader->by_format[reader->format] = reader->of_code;
    } else if (node->depth == 2 && node->kind == NODE_END && reader->in_styles) {
        workbook->styles = Memory_reserve(workbook->styles, &workbook->style_capacity,
                                          workbook->style_count + 1, sizeof(NumberStyle));
        workbook->styles[workbook->style_count++] = reader->by_format[reader->format];
    }
    return true;
}

bool WorkbookStyles_read(Workbook *workbook, const char *part, Error *error) {
    Reader *reader = Memory_zeroed(1, sizeof *reader);
    reader->workbook = workbook;
    reader->by_format[WHOLE_PERCENT] = reader->by_format[PERCENT_WITH_DECIMALS] = SHOWN_AS_PERCENT;
    const bool valid = Workbook_read_part(workbook, part, (NodeTaker){take_node, reader}, error);
    free(reader);
    return valid;
}
