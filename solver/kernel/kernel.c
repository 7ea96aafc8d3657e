/* Covers from models that grow only as needed. A small model is solved as it is. A large one is
 * approached by sparse ones, each twice as dense as the last, that give a bound and a cover. */
#include "solver/kernel/kernel.h"

#include "solver/hitting/hitting.h"
#include "solver/kernel/fallback.h"

/* A model is small with so many blocks, and so many more for each cell. */
enum { SMALL_BLOCKS = 250000, SMALL_BLOCKS_PER_CELL = 16 };

/* Denser models are searched for longer, so that memory grows slowly with time. */
enum { FIRST_DENSITY = 4, ROUND_STEPS_PER_DENSITY = 128 };

/* What one model gave. It shares nothing with earlier answers, so a guard may free it. */
typedef struct {
    CellModel model;
    const SolveOptions *options;
    uint32_t density;
    Solution lower, upper;
    ProofRecord record;
    bool is_whole;
} Level;

/* False if the system is too large, or if stopped before there is an answer. */
static bool solve_system(CellModel *model, SearchGoal goal, uint32_t density,
                         const SolveOptions *options, Solution *solution, ProofRecord *record) {
    if (!cell_model_list_blocks(model, goal != GOAL_BOUND, options->monitor))
        return false;
    SearchOptions search = search_options_of(options);
    search.goal = goal;
    search.longest_round = goal == GOAL_MINIMUM ? 0 : ROUND_STEPS_PER_DENSITY * density;
    search.derivation = record ? &record->derivation : NULL;
    /* One side of a sparse model's gap says nothing of the polygon, so nobody is told it. */
    Monitor silent = options->monitor ? *options->monitor : (Monitor){0};
    silent.listen = NULL;
    search.monitor = goal == GOAL_MINIMUM ? options->monitor : &silent;
    search.patience = goal == GOAL_COVER ? NULL : options->patience;
    HittingSet answer;
    if (!hitting_try(&model->system, &search, model->settled, &answer))
        return false;
    if (goal != GOAL_BOUND)
        cell_model_lift_squares(model, &answer, &solution->cover);
    if (goal != GOAL_COVER) {
        cell_model_lift_witnesses(model, &answer, &solution->cover);
        solution->lower_bound = model->settled + answer.lower_bound;
        solution->methods = answer.methods;
    }
    if (answer.lacked_memory)
        solution_set_limit(solution, OUT_OF_MEMORY);
    hitting_set_free(&answer);
    if (record)
        cell_model_record(model, record);
    return true;
}

bool growth_solve_small(const CellModel *cells, const SolveOptions *options, Solution *solution) {
    SCOPED(cell_model_clear) CellModel model = *cells;
    size_t limit = SMALL_BLOCKS + SMALL_BLOCKS_PER_CELL * model.cells.list.count;
    return cell_model_place(&model, ANY_DENSITY, limit, options->monitor) &&
           solve_system(&model, GOAL_MINIMUM, ANY_DENSITY, options, solution, options->record);
}

static bool has_enough(const SolveOptions *options, Count bound) {
    return monitor_stopped(options->monitor) || patience_is_spent(options->patience, bound);
}

static bool solve_level(void *context, Error *error) {
    Level *level = context;
    CellModel *model = &level->model;
    const SolveOptions *options = level->options;
    bool ok = cell_model_place(model, level->density, KERNEL_POSITION_LIMIT, options->monitor);
    level->is_whole = !model->along[AXIS_X].has_loose_stop && !model->along[AXIS_Y].has_loose_stop;
    ok = ok && solve_system(model, level->is_whole ? GOAL_MINIMUM : GOAL_BOUND, level->density,
                            options, &level->lower, options->record ? &level->record : NULL);
    if (ok && !level->is_whole && !has_enough(options, level->lower.lower_bound))
        solve_system(model, GOAL_COVER, level->density, options, &level->upper, NULL);
    cell_model_clear(model);
    return ok || monitor_stopped(options->monitor) ||
           error_set(error, STATUS_LIMIT,
                     "the model of this polygon passes its limit of %d blocks or squares, or of "
                     "%d pairs of them%s",
                     KERNEL_POSITION_LIMIT, KERNEL_ENTRY_LIMIT,
                     sides_are_restricted(options) ? "; allow larger sides" : "");
}

/* Leaves the better squares and the better witnesses in `best`, and frees the others. */
static void keep_better(Cover *best, Cover *other) {
    Cover old = *best;
    if (other->packs.count && cover_square_count(other) < cover_square_count(best)) {
        best->packs = other->packs;
        other->packs = old.packs;
    }
    if (cover_witness_count(other) > cover_witness_count(best)) {
        best->witnesses = other->witnesses;
        other->witnesses = old.witnesses;
    }
    cover_free(other);
}

bool growth_improve(const CellModel *cells, const SolveOptions *options, uint32_t density,
                    Solution *best, bool *is_done, Error *error) {
    Level level = {.model = *cells, .options = options, .density = density};
    if (!memory_guard(solve_level, &level, error))
        return false;
    keep_better(&best->cover, &level.lower.cover);
    keep_better(&best->cover, &level.upper.cover);
    if (level.lower.lower_bound > best->lower_bound) {
        best->lower_bound = level.lower.lower_bound;
        best->methods = level.lower.methods;
        if (options->record) {
            ProofRecord weaker = *options->record;
            *options->record = level.record;
            level.record = weaker;
        }
    }
    proof_record_free(&level.record);
    if (cover_witness_count(&best->cover) == best->lower_bound)
        best->methods = 0;
    monitor_note(options->monitor, NOTE_DETAIL, "density %u: a bound of %s, a cover of %s", density,
                 count_text(best->lower_bound).text,
                 count_text(cover_square_count(&best->cover)).text);
    *is_done =
        level.is_whole || solution_is_optimal(best) || has_enough(options, best->lower_bound);
    if (*level.lower.limit || *level.upper.limit)
        return error_set(error, STATUS_LIMIT, OUT_OF_MEMORY);
    return true;
}

/* Improves the solution by ever denser models, until one of them ends the search. */
static bool grow_model(const CellModel *model, const SolveOptions *options, Solution *solution,
                       Error *error) {
    bool is_done = solution_is_optimal(solution) || monitor_stopped(options->monitor);
    for (uint32_t density = FIRST_DENSITY; !is_done; density *= 2) {
        monitor_note(options->monitor, NOTE_PROGRESS, "growing: at least %s squares, at most %s",
                     count_text(solution->lower_bound).text,
                     count_text(cover_square_count(&solution->cover)).text);
        if (!growth_improve(model, options, density, solution, &is_done, error))
            return false;
    }
    return true;
}

static bool cover_by_models(const Coarse *coarse, Solution *solution, Error *error) {
    SCOPED(cell_model_free) CellModel model = {0};
    bool has_cells = cell_model_start(coarse, &model, error);
    if (!has_cells && error->status != STATUS_LIMIT)
        return false;
    if (has_cells && growth_solve_small(&model, &coarse->options, solution))
        return true;
    /* The greedy cover and its bound are what the growing models have to beat. */
    if (!fallback_cover(coarse, &model.families, solution, error))
        return false;
    if (!has_cells)
        return false; /* with the limit that cell_model_start met, and with that cover */
    return grow_model(&model, &coarse->options, solution, error);
}

bool kernel_cover(const Polygon *polygon, const SolveOptions *options, Solution *solution,
                  Error *error) {
    *solution = (Solution){.algorithm = ALGORITHM_KERNEL};
    if (!polygon->points.count)
        return true;
    Coarse coarse = coarse_create(polygon, options);
    bool ok = cover_by_models(&coarse, solution, error);
    coarse_finish(&coarse, &solution->cover);
    return ok;
}

bool kernel_cover_roughly(const Polygon *polygon, const SolveOptions *options, Solution *solution,
                          Error *error) {
    *solution = (Solution){.algorithm = ALGORITHM_KERNEL};
    if (!polygon->points.count)
        return true;
    Coarse coarse = coarse_create(polygon, options);
    SCOPED(families_free) Families families = families_find(&coarse.polygon, &coarse.options);
    bool ok = fallback_cover(&coarse, &families, solution, error);
    coarse_finish(&coarse, &solution->cover);
    return ok;
}
