/* One report in each format. */
#include <string.h>

#include "matchtop/io/output.h"
#include "matchtop/report/csv_writer.h"
#include "matchtop/report/json_writer.h"
#include "matchtop/report/text_writer.h"
#include "unit.h"

static void assert_writes(void (*write)(const Report *, FILE *), const char *expected) {
    static const char *const NAMES[] = {"Doe, J", "say \"hi\"", "-1"};
    const Estimate waits[] = {{204.567, 1.84}, {0.5, NAN}, {NAN, NAN}};
    Report report = {.heading = {"Heading"}};
    Output output;
    Table_whole(&report.parameters, "seed", UINT64_MAX);
    for (size_t i = 0; i < COUNT_OF(NAMES); i++) {
        Table_add_row(&report.results);
        Table_text(&report.results, "name", NAMES[i]);
        Table_estimate(&report.results, "wait", waits[i]);
    }
    Output_open(&output);
    write(&report, output.stream);
    fflush(output.stream);
    if (!strstr(output.bytes, expected))
        fail_msg("%s", output.bytes);
    Output_discard(&output);
    Report_free(&report);
}

TEST(csv_quotes_what_would_split_a_cell_or_run_as_a_formula) {
    assert_writes(CsvWriter_write, "name,wait,wait_ci95,seed\n"
                                   "\"Doe, J\",204.567,1.84,18446744073709551615\n"
                                   "\"say \"\"hi\"\"\",0.5,,18446744073709551615\n"
                                   "'-1,,,18446744073709551615\n");
}

TEST(json_escapes_text_and_has_null_for_what_is_missing) {
    assert_writes(JsonWriter_write,
                  "{\"name\": \"say \\\"hi\\\"\", \"wait\": 0.5, \"wait_ci95\": null},\n");
}

TEST(the_table_rounds_a_value_as_its_interval_allows) {
    assert_writes(TextWriter_write, "Heading\n\n"
                                    "name            wait\n"
                                    "Doe, J    204.6 ±1.8\n"
                                    "say \"hi\"         0.5\n"
                                    "-1                 –\n");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(csv_quotes_what_would_split_a_cell_or_run_as_a_formula),
        cmocka_unit_test(json_escapes_text_and_has_null_for_what_is_missing),
        cmocka_unit_test(the_table_rounds_a_value_as_its_interval_allows),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
