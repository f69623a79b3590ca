#include "matchtop/ui/snapshot.h"

#include <math.h>
#include <unistr.h>

#include "matchtop/base/workers.h"
#include "matchtop/ui/jobs/background.h"
#include "matchtop/ui/jobs/playback.h"

bool Snapshot_prepare(Dashboard *dashboard, double day, Error *error) {
    Pace *pace = &dashboard->pace;
    pace->speed = INFINITY;
    pace->pause_day = day;
    pace->paused = false;
    while (Playback_work(dashboard, &(Budget){BUDGET_SLICE}))
        continue;
    dashboard->message.text[0] = '\0';
    return Snapshot_finish_errands(dashboard, error);
}

bool Snapshot_finish_errands(Dashboard *dashboard, Error *error) {

    uv_loop_t loop;
    const int status = uv_loop_init(&loop);
    if (status != 0)
        return Error_failure(error, "cannot start: %s", uv_strerror(status));
    Background background = Background_of(&loop, dashboard, Workers_cores());
    Background_update(&background);
    uv_run(&loop, UV_RUN_DEFAULT);
    uv_loop_close(&loop);
    return true;
}

void Snapshot_write(const Canvas *canvas, FILE *stream) {
    for (int y = 0; y < canvas->height; y++) {
        const Cell *row = &canvas->cells[(size_t)y * (size_t)canvas->width];
        int width = canvas->width;
        while (width > 0 && row[width - 1].character == ' ')
            width--;
        for (int x = 0; x < width; x++) {
            uint8_t bytes[4];
            const int size =
                row[x].character ? u8_uctomb(bytes, row[x].character, sizeof bytes) : 0;
            if (size > 0)
                fwrite(bytes, 1, (size_t)size, stream);
        }
        fputc('\n', stream);
    }
}
