#include "matchtop/theory/chain.h"

#include <gsl/gsl_linalg.h>
#include <math.h>
#include <stdlib.h>

#include "matchtop/base/memory.h"
#include "matchtop/base/number.h"
#include "matchtop/theory/path.h"
#include "matchtop/theory/scope.h"

#define MOST_BAND_ENTRIES 16e6

typedef struct {
    int size[TYPE_COUNT];
} State;

typedef struct {
    int hard, easy;
    double rate; /* per d days */
} Move;

enum { MOST_MOVES = 6 };

typedef struct {
    const Params *params;
    Policy policy;
    int low[TYPE_COUNT], count[TYPE_COUNT];
    size_t stride[TYPE_COUNT];
    size_t states, band;
} Window;

static void list_moves(const Window *window, State state, Move moves[MOST_MOVES]) {
    const Params *params = window->params;
    const double x = state.size[TYPE_HARD];
    const double y = state.size[TYPE_EASY];
    const double hard = Params_type_rate(params, TYPE_HARD) * params->d;
    const double easy = params->m * params->d;
    const double no_hard = pow(1 - params->p, x);
    const double no_easy = pow(1 - params->p, y);
    if (window->policy == POLICY_GREEDY) {
        const double no_peer = pow(1 - params->q, y);
        moves[0] = (Move){1, 0, hard * no_easy};
        moves[1] = (Move){0, 1, easy * no_hard * no_peer};
        moves[2] = (Move){-1, 0, easy * (1 - no_hard) + x};
        moves[3] = (Move){0, -1, hard * (1 - no_easy) + easy * no_hard * (1 - no_peer) + y};
        moves[4] = moves[5] = (Move){0, 0, 0};
    } else {
        const double no_peer = pow(1 - params->q, fmax(0, y - 1));
        moves[0] = (Move){1, 0, hard};
        moves[1] = (Move){0, 1, easy};
        moves[2] = (Move){-1, -1, x * (1 - no_easy) + y * (1 - no_hard)};
        moves[3] = (Move){-1, 0, x * no_easy};
        moves[4] = (Move){0, -2, y * no_hard * (1 - no_peer)};
        moves[5] = (Move){0, -1, y * no_hard * no_peer};
    }
}

static State state_at(const Window *window, size_t index) {
    State state;
    for (Type type = 0; type < TYPE_COUNT; type++)
        state.size[type] =
            window->low[type] + (int)(index / window->stride[type] % (size_t)window->count[type]);
    return state;
}

/* SIZE_MAX outside the window. */
static size_t index_of(const Window *window, State state) {
    size_t index = 0;
    for (Type type = 0; type < TYPE_COUNT; type++) {
        const int offset = state.size[type] - window->low[type];
        if (offset < 0 || offset >= window->count[type])
            return SIZE_MAX;
        index += (size_t)offset * window->stride[type];
    }
    return index;
}

/* Numbers the states along whichever side makes the band narrower. */
static void number_states(Window *window) {
    const size_t hard = (size_t)window->count[TYPE_HARD];
    const size_t easy = (size_t)window->count[TYPE_EASY];
    const size_t band_along_hard = window->policy == POLICY_PATIENT ? 2 * hard : hard;
    const bool along_easy = easy + 1 <= band_along_hard;
    window->states = hard * easy;
    window->stride[TYPE_HARD] = along_easy ? easy : 1;
    window->stride[TYPE_EASY] = along_easy ? 1 : hard;
    window->band = along_easy ? easy + 1 : band_along_hard;
    if (window->band >= window->states)
        window->band = window->states - 1;
}

/* Column j of (shift - Q') in GSL's band layout holds the flows out of state j. */
static void fill_band(const Window *window, gsl_matrix *band) {
    const double shift = 1e-6;
    for (size_t from = 0; from < window->states; from++) {
        const State state = state_at(window, from);
        double *diagonal = gsl_matrix_ptr(band, from, 2 * window->band);
        Move moves[MOST_MOVES];
        list_moves(window, state, moves);
        *diagonal = shift;
        for (const Move *move = moves; move < moves + MOST_MOVES; move++) {
            const size_t to = index_of(window, (State){{state.size[TYPE_HARD] + move->hard,
                                                        state.size[TYPE_EASY] + move->easy}});
            if (to == SIZE_MAX)
                continue;
            *diagonal += move->rate;
            diagonal[(ptrdiff_t)to - (ptrdiff_t)from] -= move->rate;
        }
    }
}

/* Inverse iteration, which needs no state that is known to be likely. NULL on failure. */
static gsl_vector *stationary_law(const Window *window) {
    gsl_matrix *band = gsl_matrix_calloc(window->states, 3 * window->band + 1);
    gsl_vector_uint *pivots = gsl_vector_uint_alloc(window->states);
    gsl_vector *law = gsl_vector_alloc(window->states);
    bool solved = band && pivots && law;
    if (solved) {
        fill_band(window, band);
        gsl_vector_set_all(law, 1);
        solved = gsl_linalg_LU_band_decomp(window->states, window->band, window->band, band,
                                           pivots) == GSL_SUCCESS;
    }
    for (int round = 0; round < 3 && solved; round++) {
        solved =
            gsl_linalg_LU_band_svx(window->band, window->band, band, pivots, law) == GSL_SUCCESS &&
            isnormal(gsl_vector_sum(law));
        gsl_vector_scale(law, 1 / gsl_vector_sum(law));
    }
    gsl_matrix_free(band);
    gsl_vector_uint_free(pivots);
    if (solved)
        return law;
    gsl_vector_free(law);
    return NULL;
}

static Solution summarise(const Window *window, const gsl_vector *law) {
    const Params *params = window->params;
    Solution solution;
    double mean[TYPE_COUNT] = {0, 0};
    double perishing[TYPE_COUNT] = {0, 0};
    for (Type type = 0; type < TYPE_COUNT; type++)
        solution.sizes[type] =
            (SizeLaw){window->low[type], window->count[type],
                      Memory_zeroed((size_t)window->count[type], sizeof(double))};
    for (size_t index = 0; index < window->states; index++) {
        const double chance = fmax(0, gsl_vector_get(law, index));
        const State state = state_at(window, index);
        const double x = state.size[TYPE_HARD];
        const double y = state.size[TYPE_EASY];
        const double fails[TYPE_COUNT] = {
            pow(1 - params->p, y), pow(1 - params->p, x) * pow(1 - params->q, fmax(0, y - 1))};
        for (Type type = 0; type < TYPE_COUNT; type++) {
            solution.sizes[type].chance[state.size[type] - window->low[type]] += chance;
            mean[type] += chance * state.size[type];
            perishing[type] +=
                chance * state.size[type] * (window->policy == POLICY_PATIENT ? fails[type] : 1);
        }
    }
    double match_rate[TYPE_COUNT];
    double waiting_time[TYPE_COUNT];
    for (Type type = 0; type < TYPE_COUNT; type++) {
        const double rate = Params_type_rate(params, type);
        match_rate[type] = fmax(0, 1 - perishing[type] / (rate * params->d));
        waiting_time[type] = mean[type] / rate;
    }
    solution.prediction = Prediction_from(params, THEORY_EXACT, match_rate, waiting_time);
    return solution;
}

static bool first_window(Window *window) {
    const Params *params = window->params;
    PathPoint end = {.days = 50 * params->d};
    if (!Path_solve(params, window->policy, (double[]){0, 0}, &end, 1))
        return false;
    for (Type type = 0; type < TYPE_COUNT; type++) {
        const double unmatched = Params_type_rate(params, type) * params->d;
        const double variance =
            fmin(unmatched, end.size[type] * (window->policy == POLICY_GREEDY ? 3 : 1));
        const double reach = unmatched > 0 ? 6.2 * sqrt(variance) + 8 : 0;
        window->low[type] = (int)fmax(0, end.size[type] - reach);
        window->count[type] = (int)(end.size[type] + reach) - window->low[type] + 1;
    }
    return true;
}

static bool widen(Window *window, const Solution *solution, double edge_mass) {
    bool widened = false;
    for (Type type = 0; type < TYPE_COUNT; type++) {
        const SizeLaw *law = &solution->sizes[type];
        const int more = law->count / 3 + 2;
        const int below = law->chance[0] > edge_mass ? Number_min(more, law->first) : 0;
        const int above = law->count > 1 && law->chance[law->count - 1] > edge_mass ? more : 0;
        window->low[type] -= below;
        window->count[type] += below + above;
        widened |= below + above > 0;
    }
    return widened;
}

Solution Chain_solve(const Params *params, Policy policy, ChainEffort effort,
                     const Cancel *cancel) {
    Params twin;
    Window window = {.params = &twin, .policy = policy};
    const bool has_chain = policy != POLICY_BATCHING && Scope_plain_twin(params, policy, &twin) &&
                           first_window(&window);
    while (has_chain && !Cancel_requested(cancel)) {
        number_states(&window);
        const double entries = (double)window.states * (double)window.band;
        if (3 * entries > MOST_BAND_ENTRIES ||
            entries * (double)(window.band + 40) > effort.most_work)
            break;
        gsl_vector *law = stationary_law(&window);
        if (!law)
            break;
        Solution solution = summarise(&window, law);
        gsl_vector_free(law);
        if (!widen(&window, &solution, effort.edge_mass))
            return solution;
        Solution_free(&solution);
    }
    return (Solution){.prediction = Prediction_large_market(params, policy)};
}

void Solution_free(Solution *solution) {
    for (Type type = 0; type < TYPE_COUNT; type++) {
        free(solution->sizes[type].chance);
        solution->sizes[type] = (SizeLaw){0, 0, NULL};
    }
}
