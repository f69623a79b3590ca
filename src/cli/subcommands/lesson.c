/* Plays a lesson without a screen, so that its author can read it through and check its claims. */
#include <math.h>
#include <stdlib.h>

#include "matchtop/base/memory.h"
#include "matchtop/cli/deliver.h"
#include "matchtop/cli/subcommands/subcommands.h"
#include "matchtop/formats/scenario_file.h"
#include "matchtop/io/embedded.h"
#include "matchtop/lesson/player.h"
#include "matchtop/theory/chain.h"
#include "matchtop/ui/input/lessons.h"
#include "matchtop/ui/views/views.h"

static bool list_lessons(const Request *request, Error *error) {
    Output output;
    Output_open(&output);
    for (const Embedded *file = EMBEDDED_LESSONS; file->name; file++)
        fprintf(output.stream, "%-14s%s\n", file->name,
                ScenarioFile_lesson_title(file->name, Lessons_stage(&VIEWS)).text);
    return Deliver_text(&output, request->output, error);
}

static Prediction theory_for(const LiveRun *live) {
    const Params params = LiveRun_params(live);
    Solution solution = Chain_solve(&params, params.policy, CHAIN_FULL_EFFORT, NULL);
    Solution_free(&solution);
    return solution.prediction;
}

static bool play_step(Player *player, LiveRun *live, FILE *stream, Error *error) {
    Prediction theory = theory_for(live);
    Telling telling;
    Player_tell(player, live, &theory, &telling);
    fprintf(stream, "\n%zu. %s\n", player->step + 1, telling.question.text);
    if (!Player_next(player, live, &theory, error))
        return Error_prefix(error, "step %zu: ", player->step + 1);
    const Params params = LiveRun_params(live);
    Scenario rest = Scenario_of(&params, 0, 0);
    rest.days = Player_step(player)->days;
    if (!Scenario_check_length(&rest, error))
        return Error_prefix(error, "step %zu: ", player->step + 1);
    while (player->phase == PHASE_WATCH)
        Player_advance(player, live, &(EventLog){.count = 0}, INFINITY,
                       &(Budget){BUDGET_UNLIMITED});
    theory = theory_for(live);
    Player_tell(player, live, &theory, &telling);
    fprintf(stream, "   %s\n", telling.tell.text);
    const char *failed = telling.failed_claim;
    if (failed)
        return Error_failure(error, "step %zu: the figures do not bear out the claim %s",
                             player->step + 1, failed);
    return Player_next(player, live, &theory, error);
}

bool Subcommand_lesson(Request *request, Error *error) {
    if (!request->operand)
        return list_lessons(request, error);
    Scenario scenario;
    if (!Settings_resolve(&request->settings, request->pool, &scenario, error) ||
        !Lesson_complete(&request->lesson, &scenario.variants, error))
        return false;
    LiveRun *live = LiveRun_new(Script_of(&scenario));
    Player *player = Memory_zeroed(1, sizeof *player);
    Player_start(player, &request->lesson);
    Output output;
    Output_open(&output);
    fprintf(output.stream, "%s\n", request->lesson.title.text);
    bool sound = true;
    while (sound && player->phase != PHASE_OVER)
        sound = play_step(player, live, output.stream, error);
    if (sound)
        fputs("\nEvery claim holds.\n", output.stream);
    free(player);
    LiveRun_free(live);
    return Deliver_text(&output, request->output, error) && sound;
}
