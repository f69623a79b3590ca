/* A frame without a terminal. */
#include "matchtop/io/output.h"
#include "matchtop/ui/snapshot.h"
#include "rig.h"
#include "unit.h"

TEST(wide_characters_are_written_once_and_trailing_blanks_not_at_all) {
    Canvas canvas = {0};
    Output output;
    Canvas_reset(&canvas, 12, 2);
    Canvas_text(&canvas, 1, 0, "λ 腎臓 x", Style_bold(INK_HARD));
    Output_open(&output);
    Snapshot_write(&canvas, output.stream);
    fflush(output.stream);
    assert_string_equal(output.bytes, " λ 腎臓 x\n\n");
    Output_discard(&output);
    Canvas_free(&canvas);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(wide_characters_are_written_once_and_trailing_blanks_not_at_all),
    };
    return cmocka_run_group_tests(tests, Rig_set_up, NULL);
}
