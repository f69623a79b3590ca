#include "matchtop/ui/draw/lesson_menu.h"

#include "matchtop/base/number.h"
#include "matchtop/formats/scenario_file.h"
#include "matchtop/io/embedded.h"
#include "matchtop/ui/draw/page.h"
#include "matchtop/ui/input/lessons.h"

void LessonMenu_draw(Canvas *canvas, Rect rect, const Dashboard *dashboard, Shown *shown) {
    enum { WIDTH = 70 };
    const int count = Lessons_menu_size();
    const Rect box = {rect.x + (rect.width - WIDTH) / 2,
                      rect.y + Number_max(0, (rect.height - count - 4) / 2), WIDTH, count + 4};
    Canvas_fill(canvas, box, ' ', Style_plain(INK_TEXT));
    Page_draw_frame(canvas, box, "Lessons: ↑ ↓ and Enter. A lesson starts a new market",
                    INK_ACCENT);
    for (int i = 0; i < count; i++) {
        const char *name = EMBEDDED_LESSONS[i].name;
        const Rect row = {box.x + 2, box.y + 2 + i, WIDTH - 4, 1};
        const Style style =
            i == dashboard->menu_choice ? Style_selected(INK_ACCENT) : Style_plain(INK_TEXT);
        Canvas_fill(canvas, row, ' ', style);
        Canvas_text_within(
            canvas, row.x, row.y, row.width,
            Sentence_of(" %c  %s", Lessons_key(i),
                        name ? ScenarioFile_lesson_title(name, Lessons_stage(dashboard->views)).text
                             : "No lesson: keep this market")
                .text,
            style);
        Hotspots_add_button(&shown->hotspots, row, (Command){COMMAND_OPEN_LESSON, i});
    }
}
