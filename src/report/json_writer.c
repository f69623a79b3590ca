#include "matchtop/report/json_writer.h"

#include <inttypes.h>
#include <jansson.h>
#include <stdlib.h>

#include "matchtop/base/memory.h"
#include "matchtop/base/number.h"

#define JSON_SCHEMA 1

static void write_string(const char *text, FILE *stream) {
    char *valid = Memory_text(text);
    if (!Text_is_utf8(valid))
        Text_make_printable(valid);
    json_t *string = Memory_checked(json_string(valid));
    json_dumpf(string, stream, JSON_ENCODE_ANY | JSON_ENSURE_ASCII);
    json_decref(string);
    free(valid);
}

static void write_object(const Table *table, size_t row, FILE *stream) {
    fputc('{', stream);
    for (size_t i = 0; i < table->column_count; i++) {
        const Value value = Column_value(&table->columns[i], row);
        if (i > 0)
            fputs(", ", stream);
        write_string(table->columns[i].name.text, stream);
        fputs(": ", stream);
        switch (value.kind) {
        case VALUE_MISSING:
            fputs("null", stream);
            break;
        case VALUE_NUMBER:
            fputs(Number_exact(value.number).text, stream);
            break;
        case VALUE_WHOLE:
            fprintf(stream, "%" PRIu64, value.whole);
            break;
        case VALUE_TEXT:
            write_string(value.text, stream);
            break;
        }
    }
    fputc('}', stream);
}

static void write_opening(const Report *report, FILE *stream) {
    fprintf(stream, "{\n  \"schema\": %d,\n  \"version\": \"%s\",\n  \"parameters\": ", JSON_SCHEMA,
            PACKAGE_VERSION);
    write_object(&report->parameters, 0, stream);
}

static void write_rows(const char *name, const Table *table, FILE *stream) {
    fprintf(stream, ",\n  \"%s\": [", name);
    for (size_t row = 0; row < table->rows; row++) {
        fputs(row ? ",\n    " : "\n    ", stream);
        write_object(table, row, stream);
    }
    fputs("\n  ]", stream);
}

void JsonWriter_write_claims(const Report *report, FILE *stream) {
    write_opening(report, stream);
    fputs(",\n  \"headline\": ", stream);
    write_string(report->heading.text, stream);
    write_rows("claims", &report->results, stream);
    fputs("\n}\n", stream);
}

void JsonWriter_write(const Report *report, FILE *stream) {
    write_opening(report, stream);
    write_rows("results", &report->results, stream);
    for (size_t i = 0; i < report->answer_count; i++) {
        fputs(i ? ",\n    " : ",\n  \"answers\": [\n    ", stream);
        write_string(report->answers[i].text, stream);
    }
    if (report->answer_count)
        fputs("\n  ]", stream);
    fputs(",\n  \"notes\": [", stream);
    for (size_t i = 0; i < report->note_count; i++) {
        fputs(i ? ",\n    " : "\n    ", stream);
        write_string(report->notes[i], stream);
    }
    fputs(report->note_count ? "\n  ]\n}\n" : "]\n}\n", stream);
}
