/* Covers from models that grow only as needed. A small model is solved as it is. A large one is
 * approached by sparse ones, each twice as dense as the last, that give a bound and a cover. */
#include "solver/kernel/kernel.h"

#include "solver/hitting/hitting.h"
#include "solver/kernel/cell_model.h"

/* A model is small with so many blocks, and so many more for each cell. */
enum { SMALL_BLOCKS = 250000, SMALL_BLOCKS_PER_CELL = 16 };

/* Denser models are searched for longer, so that memory grows slowly with time. */
enum { FIRST_DENSITY = 4, ROUND_STEPS_PER_DENSITY = 128 };

/* One model, and what it gave. It shares nothing with earlier answers, so a guard may free it. */
typedef struct {
    const Families *families;
    uint32_t density;
    SearchGoal goal; /* becomes GOAL_MINIMUM if the model turns out to be whole */
    Solution found;
} Attempt;

static bool search_model(const CellModel *model, Attempt *attempt, Error *error) {
    Solution found = {0};
    SearchOptions search = search_options_of(&attempt->families->coarse->options, &found);
    search.goal = attempt->goal;
    Monitor silent = search.monitor ? *search.monitor : (Monitor){0};
    silent.listen = NULL;
    if (search.goal != GOAL_MINIMUM) {
        search.monitor = &silent; /* one side of a sparse model's gap says nothing of the polygon */
        search.longest_round = ROUND_STEPS_PER_DENSITY * attempt->density;
    }
    if (search.goal == GOAL_COVER) {
        search.patience = NULL;
        search.derivation = NULL;
    }
    SCOPED(hitting_set_free) HittingSet answer = {0};
    bool ok = hitting_try(&model->system, &search, model->settled, &answer, error);
    if (!ok && answer.squares.count == 0)
        return false;
    if (search.goal != GOAL_BOUND)
        cell_model_lift_squares(model, &answer, &found.cover);
    if (search.goal != GOAL_COVER)
        cell_model_lift_bound(model, &answer, &found);
    attempt->found = found;
    return ok;
}

/* A model that is too large gives nothing. If it was for a bound, that ends the search. */
static bool run_attempt(void *context, Error *error) {
    Attempt *attempt = context;
    SCOPED(cell_model_free) CellModel model = {0};
    if (!cell_model_start(attempt->families, &model, error))
        return false;
    size_t block_limit = attempt->density == ANY_DENSITY
                             ? SMALL_BLOCKS + SMALL_BLOCKS_PER_CELL * model.cells.list.count
                             : KERNEL_POSITION_LIMIT;
    if (cell_model_finish(&model, attempt->density, attempt->goal != GOAL_BOUND, block_limit)) {
        if (!model.along[AXIS_X].has_loose_stop && !model.along[AXIS_Y].has_loose_stop)
            attempt->goal = GOAL_MINIMUM;
        return search_model(&model, attempt, error);
    }
    if (attempt->goal != GOAL_BOUND)
        return true;
    bool is_restricted = sides_are_restricted(&attempt->families->coarse->options);
    return error_set(error, STATUS_LIMIT,
                     "the model of this polygon passes its limit of %d blocks or squares, or of "
                     "%d pairs of them%s",
                     KERNEL_POSITION_LIMIT, KERNEL_ENTRY_LIMIT,
                     is_restricted ? "; allow larger sides" : "");
}

/* Leaves the better squares, witnesses and bound in `best`, and frees the others. */
static void keep_better(Solution *best, Solution other) {
    Count squares = cover_square_count(&other.cover), so_far = cover_square_count(&best->cover);
    if (squares > 0 && (so_far == 0 || squares < so_far))
        SWAP(best->cover.packs, other.cover.packs);
    if (cover_witness_count(&other.cover) > cover_witness_count(&best->cover))
        SWAP(best->cover.witnesses, other.cover.witnesses);
    if (other.lower_bound > best->lower_bound) {
        best->lower_bound = other.lower_bound;
        best->methods = other.methods;
        SWAP(best->record, other.record);
    }
    if (cover_witness_count(&best->cover) == best->lower_bound)
        best->methods = 0;
    solution_free(&other);
}

static bool try_model(Attempt *attempt, Solution *best, Error *error) {
    const Monitor *monitor = attempt->families->coarse->options.monitor;
    bool ok = memory_guard_until_stopped(monitor, run_attempt, attempt, error);
    keep_better(best, attempt->found);
    return ok;
}

bool kernel_improve(const Families *families, uint32_t density, Solution *best, bool *is_done,
                    Error *error) {
    const SolveOptions *options = &families->coarse->options;
    Attempt lower = {families, density, .goal = GOAL_BOUND};
    Attempt upper = {families, density, .goal = GOAL_COVER};
    if (!try_model(&lower, best, error))
        return false;
    *is_done =
        lower.goal == GOAL_MINIMUM || patience_is_spent(options->patience, lower.found.lower_bound);
    if (!*is_done && !try_model(&upper, best, error))
        return false;
    monitor_note(options->monitor, NOTE_DETAIL, "density %u: a bound of %s, a cover of %s", density,
                 count_text(best->lower_bound).text,
                 count_text(cover_square_count(&best->cover)).text);
    *is_done = *is_done || solution_is_optimal(best) ||
               patience_is_spent(options->patience, best->lower_bound);
    return true;
}

static bool cover_by_models(const Families *families, Solution *solution, Error *error) {
    const Monitor *monitor = families->coarse->options.monitor;
    monitor_note(monitor, NOTE_DETAIL,
                 "families: convex vertices force %zu squares, and %zu families remain",
                 families->forced.count, families->list.count);
    monitor_note(monitor, NOTE_PROGRESS, "finding the positions that matter");
    bool ok = try_model(&(Attempt){families, ANY_DENSITY, .goal = GOAL_MINIMUM}, solution, error);
    if (solution->cover.packs.count > 0 || (!ok && error->status != STATUS_LIMIT))
        return ok;
    /* The greedy cover is what the growing models have to beat, and what a failure leaves. */
    if (!fallback_cover(families, solution, error))
        return false;
    bool is_done = solution_is_optimal(solution);
    for (uint32_t density = FIRST_DENSITY; ok && !is_done; density *= 2) {
        monitor_note(monitor, NOTE_PROGRESS, "growing: at least %s squares, at most %s",
                     count_text(solution->lower_bound).text,
                     count_text(cover_square_count(&solution->cover)).text);
        ok = kernel_improve(families, density, solution, &is_done, error);
    }
    return ok;
}

static bool cover_coarsely(const Polygon *polygon, const SolveOptions *options, bool uses_models,
                           Solution *solution, Error *error) {
    *solution = (Solution){0};
    if (!polygon->points.count)
        return true;
    Coarse coarse = coarse_create(polygon, options);
    SCOPED(families_free) Families families = families_find(&coarse);
    bool ok = uses_models ? cover_by_models(&families, solution, error)
                          : fallback_cover(&families, solution, error);
    coarse_finish(&coarse, solution);
    return ok;
}

bool kernel_cover(const Polygon *polygon, const SolveOptions *options, Solution *solution,
                  Error *error) {
    monitor_note(options->monitor, NOTE_PROGRESS, "finding the maximal squares");
    return cover_coarsely(polygon, options, true, solution, error);
}

bool kernel_cover_roughly(const Polygon *polygon, const SolveOptions *options, Solution *solution,
                          Error *error) {
    return cover_coarsely(polygon, options, false, solution, error);
}
