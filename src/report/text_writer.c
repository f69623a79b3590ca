#include "matchtop/report/text_writer.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "matchtop/base/memory.h"
#include "matchtop/base/number.h"

static Label format_number(double number) {
    const double size = fabs(number);
    if (size >= 1e12 || (size > 0 && size < 1e-4))
        return Label_of("%.3g", number);
    return size >= 1e4 ? Label_of("%.0f", number) : Label_of("%.5g", number);
}

static Label format_estimate(double value, double ci95) {
    if (ci95 == 0)
        return Label_of("%s ±0", format_number(value).text);
    const int decimals = Number_clamp(1 - (int)floor(log10(ci95)), 0, 6);
    const bool rounds_to_zero = fabs(value) < 0.5 * pow(10, -decimals); /* and so has no sign */
    return Label_of("%.*f ±%.*f", decimals, rounds_to_zero ? 0 : value, decimals, ci95);
}

static Sentence format_cell(const Table *table, const Column *column, size_t row) {
    const Value value = Column_value(column, row);
    if (value.kind == VALUE_MISSING)
        return Sentence_of(NUMBER_MISSING);
    if (value.kind == VALUE_WHOLE)
        return Sentence_of("%" PRIu64, value.whole);
    if (value.kind == VALUE_TEXT) {
        Sentence text = Sentence_of("%s", value.text);
        Text_make_printable(text.text);
        return text;
    }
    const Column *intervals = Table_find(table, Label_of("%s_ci95", column->name.text).text);
    const Value ci95 = intervals ? Column_value(intervals, row) : (Value){.kind = VALUE_MISSING};
    return Sentence_of("%s", (ci95.kind == VALUE_NUMBER ? format_estimate(value.number, ci95.number)
                                                        : format_number(value.number))
                                 .text);
}

static bool holds_text(const Column *column) {
    for (size_t row = 0; row < column->count; row++)
        if (column->values[row].kind == VALUE_TEXT)
            return true;
    return false;
}

typedef struct {
    const Column *column;
    size_t width;
    bool left_aligned;
} Shown;

/* Row SIZE_MAX is the header. */
static void write_row(const Table *table, const Shown *shown, size_t count, size_t row,
                      FILE *stream) {
    int pending = 0;
    for (size_t i = 0; i < count; i++) {
        const Sentence cell = row == SIZE_MAX ? Sentence_of("%s", shown[i].column->name.text)
                                              : format_cell(table, shown[i].column, row);
        const int padding = (int)(shown[i].width - Text_length(cell.text));
        if (!shown[i].left_aligned)
            pending += padding;
        if (cell.text[0]) {
            fprintf(stream, "%*s%s", pending, "", cell.text);
            pending = 0;
        }
        pending += 2 + (shown[i].left_aligned ? padding : 0);
    }
    fputc('\n', stream);
}

/* Each of its lines, by words; as it is for a width of 0. */
static void write_wrapped(const char *text, size_t width, const char *indent, FILE *stream) {
    while (*text) {
        const size_t whole = strcspn(text, "\n");
        size_t length = whole > width ? width : 0;
        while (length > 0 && !Text_may_break_at(text, length))
            length--;
        fprintf(stream, "%.*s\n%s", (int)(length ? length : whole), text, length ? indent : "");
        text += length ? length + 1 : whole + (text[whole] != 0);
    }
}

static size_t width_of(const Shown *shown, size_t count) {
    size_t width = 0;
    for (size_t i = 0; i < count; i++)
        width += shown[i].width + (i ? 2 : 0);
    return width;
}

/* Those that say which row it is: all up to the group, or else the words that a row starts with, or
 * its first number. */
static size_t count_keys(const Shown *shown, size_t count) {
    for (size_t i = 0; i < count; i++)
        if (Text_same(shown[i].column->name.text, "group"))
            return i + 1;
    size_t keys = count > 0;
    while (keys < count && shown[0].left_aligned && shown[keys].left_aligned)
        keys++;
    return keys;
}

static bool fits_in_parts(const Shown *shown, size_t count, size_t keys, size_t width) {
    for (size_t i = keys; i < count; i++)
        if (width_of(shown, keys) + 2 + shown[i].width > width)
            return false;
    return true;
}

/* A terminal would fold each row of a wide table into the next. So it goes in parts, one under the
 * other, each with the keys. */
static void write_parts(const Table *table, Shown *shown, size_t count, size_t width,
                        FILE *stream) {
    const size_t keys = count_keys(shown, count);
    const bool splits = fits_in_parts(shown, count, keys, width);
    for (;;) {
        size_t taken = count;
        while (splits && taken > keys + 1 && width_of(shown, taken) > width)
            taken--;
        write_row(table, shown, taken, SIZE_MAX, stream);
        for (size_t row = 0; row < table->rows; row++)
            write_row(table, shown, taken, row, stream);
        if (taken == count)
            return;
        memmove(shown + keys, shown + taken, (count - taken) * sizeof *shown);
        count -= taken - keys;
        fputc('\n', stream);
    }
}

static void write_table(const char *heading, const Table *table, size_t terminal, FILE *stream) {
    Shown *shown = Memory_zeroed(table->column_count, sizeof *shown);
    size_t count = 0;
    for (size_t i = 0; i < table->column_count; i++) {
        const Column *column = &table->columns[i];
        if (column->for_machines || Text_ends_any_case(column->name.text, "_ci95"))
            continue;
        size_t width = Text_length(column->name.text);
        for (size_t row = 0; row < table->rows; row++) {
            const size_t length = Text_length(format_cell(table, column, row).text);
            if (length > width)
                width = length;
        }
        shown[count++] = (Shown){column, width, holds_text(column)};
    }
    write_wrapped(heading, terminal, "", stream);
    if (*heading)
        fputc('\n', stream);
    write_parts(table, shown, count, terminal, stream);
    free(shown);
}

void TextWriter_write(const Report *report, FILE *stream) {
    enum { WIDEST_NOTE = 100, INDENT = 2 };
    const size_t note_width = report->width > INDENT && report->width < WIDEST_NOTE + INDENT
                                  ? report->width - INDENT
                                  : WIDEST_NOTE;
    const bool only_closes = report->closing && report->results.rows == 0;
    if (!only_closes)
        write_table(report->heading.text, &report->results, report->width, stream);
    if (report->differences.rows)
        write_table(Sentence_of("\n%s", report->differences_heading.text).text,
                    &report->differences, report->width, stream);
    if (report->note_count)
        fputc('\n', stream);
    for (size_t i = 0; i < report->note_count; i++)
        write_wrapped(report->notes[i], note_width, "  ", stream);
    if (report->answer_count)
        fputc('\n', stream);
    /* Last, and in a file or a pipe each on one line, to be copied whole. */
    for (size_t i = 0; i < report->answer_count; i++)
        write_wrapped(report->answers[i].text, report->width, "", stream);
    if (report->closing)
        fprintf(stream, "%s%s", only_closes ? "" : "\n", report->closing);
}
