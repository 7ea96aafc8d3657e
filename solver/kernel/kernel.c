#include "solver/kernel/kernel.h"

#include "solver/kernel/fallback.h"
#include "solver/kernel/growth.h"
#include "solver/sides.h"

enum { FIRST_DENSITY = 4 };

/* The coarsest lattice that holds all vertices and all allowed sides. */
typedef struct {
    Point origin;
    Coord step;
} Grid;

static Grid coarsest_grid(const Polygon *polygon, const SolveOptions *options) {
    Grid grid = {polygon->points.items[0], options->max_side};
    for (size_t i = 0; i < options->sides.count; i++)
        grid.step = coord_gcd(options->sides.items[i], grid.step);
    for (size_t i = 0; grid.step != 1 && i < polygon->points.count; i++) {
        grid.step = coord_gcd(polygon->points.items[i].x - grid.origin.x, grid.step);
        grid.step = coord_gcd(polygon->points.items[i].y - grid.origin.y, grid.step);
    }
    return grid.step == 1 ? (Grid){{0, 0}, 1} : grid;
}

static Point from_grid(Grid grid, Coord x, Coord y) {
    return point_moved(grid.origin, (Point){x, y}, grid.step);
}

static void move_off_grid(Cover *cover, Grid grid) {
    for (size_t i = 0; i < cover->packs.count; i++) {
        RecPack *pack = &cover->packs.items[i];
        Point corner = from_grid(grid, pack->x, pack->y);
        *pack = (RecPack){corner.x, corner.y, pack->side * grid.step, pack->across, pack->up};
    }
    for (size_t i = 0; i < cover->witnesses.count; i++) {
        WitnessRun *run = &cover->witnesses.items[i];
        Point block = from_grid(grid, run->x, run->y);
        *run = (WitnessRun){block.x, block.y, run->step * grid.step, run->across, run->up};
    }
}

static void move_record_off_grid(ProofRecord *record, Grid grid) {
    for (size_t i = 0; i < record->blocks.count; i++)
        record->blocks.items[i] =
            from_grid(grid, record->blocks.items[i].x, record->blocks.items[i].y);
    for (size_t i = 0; i < record->squares.count; i++) {
        Square *square = &record->squares.items[i];
        Point corner = from_grid(grid, square->x, square->y);
        *square = (Square){corner.x, corner.y, square->side * grid.step};
    }
}

/* A polygon and its options in the units of a grid. */
typedef struct {
    const Polygon *original;
    Grid grid;
    Polygon polygon;
    SolveOptions options;
} Coarse;

static Coarse coarse_create(const Polygon *polygon, const SolveOptions *options) {
    Grid grid = coarsest_grid(polygon, options);
    Coarse coarse = {polygon, grid, *polygon, *options};
    if (grid.step == 1)
        return coarse;
    coarse.polygon.points = (PointList){0};
    for (size_t i = 0; i < polygon->points.count; i++) {
        Point point = polygon->points.items[i];
        array_push(&coarse.polygon.points, (Point){(point.x - grid.origin.x) / grid.step,
                                                   (point.y - grid.origin.y) / grid.step});
    }
    coarse.options.max_side /= grid.step;
    coarse.options.sides = (CoordList){0};
    for (size_t i = 0; i < options->sides.count; i++)
        array_push(&coarse.options.sides, options->sides.items[i] / grid.step);
    return coarse;
}

/* Moves the answer off the grid, and frees what coarse_create made. */
static void coarse_finish(Coarse *coarse, Solution *solution) {
    if (coarse->grid.step == 1)
        return;
    move_off_grid(&solution->cover, coarse->grid);
    if (coarse->options.record)
        move_record_off_grid(coarse->options.record, coarse->grid);
    array_free(&coarse->polygon.points);
    array_free(&coarse->options.sides);
}

static bool refuse_block(const Coarse *coarse, Point bare, Error *error) {
    return sides_refuse_block(coarse->original, from_grid(coarse->grid, bare.x, bare.y), error);
}

static bool cover_without_model(const Coarse *coarse, const Families *families, Solution *solution,
                                Error *error) {
    Point bare = {0};
    FallbackOutcome outcome =
        fallback_cover(&coarse->polygon, families, solution, coarse->options.record, &bare);
    if (outcome == FALLBACK_NOT_COVERABLE)
        return refuse_block(coarse, bare, error);
    return outcome == FALLBACK_DONE ||
           error_set(
               error, STATUS_LIMIT,
               "a cover by such small squares takes more than %d rec-packs; allow larger sides",
               FALLBACK_ROW_LIMIT);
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

static bool cover_by_models(const Coarse *coarse, CellModel *model, Solution *solution,
                            Error *error) {
    const SolveOptions *options = &coarse->options;
    Point bare = {0};
    CellsOutcome outcome = cell_model_start(&coarse->polygon, options, model, &bare);
    if (outcome == CELLS_NOT_COVERABLE)
        return refuse_block(coarse, bare, error);
    if (outcome == CELLS_BUILT && growth_solve_small(model, options, solution))
        return true;
    /* The greedy cover and its bound are what the growing models have to beat. */
    if (!cover_without_model(coarse, &model->families, solution, error))
        return false;
    if (outcome == CELLS_BUILT)
        return grow_model(model, options, solution, error);
    if (monitor_stopped(options->monitor))
        return true;
    return error_set(
        error, STATUS_LIMIT,
        "the model of this polygon passes its limit of %d pairs of a cell and a family",
        KERNEL_ENTRY_LIMIT);
}

bool kernel_cover(const Polygon *polygon, const SolveOptions *options, Solution *solution,
                  Error *error) {
    *solution = (Solution){.algorithm = ALGORITHM_KERNEL};
    if (!polygon->points.count)
        return true;
    Coarse coarse = coarse_create(polygon, options);
    CellModel model;
    bool ok = cover_by_models(&coarse, &model, solution, error);
    cell_model_free(&model);
    coarse_finish(&coarse, solution);
    return ok;
}

bool kernel_cover_roughly(const Polygon *polygon, const SolveOptions *options, Solution *solution,
                          Error *error) {
    *solution = (Solution){.algorithm = ALGORITHM_KERNEL};
    if (!polygon->points.count)
        return true;
    Coarse coarse = coarse_create(polygon, options);
    Families families = families_find(&coarse.polygon, &coarse.options);
    bool ok = cover_without_model(&coarse, &families, solution, error);
    families_free(&families);
    coarse_finish(&coarse, solution);
    return ok;
}
