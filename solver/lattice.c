#include "solver/lattice.h"

#include "solver/block_rows.h"
#include "solver/hitting/hitting.h"

/* For each square, the blocks under it. */
static Lists list_contents(const BlockRows *rows) {
    Lists contents = {0};
    for (size_t i = 0; i < rows->squares.count; i++) {
        stop_point_in_loop(i);
        uint32_t first = rows->corners.items[i], side = (uint32_t)rows->squares.items[i].side;
        for (uint32_t row = 0; row < side; row++, first = rows->above[first])
            for (uint32_t column = 0; column < side; column++)
                array_push(&contents.members, first + column);
        lists_close(&contents);
    }
    return contents;
}

static bool fill_model(LatticeModel *model, BlockRows *rows, Error *error) {
    size_t entries = 0;
    for (size_t i = 0; i < rows->squares.count; i++)
        entries += (size_t)(rows->squares.items[i].side * rows->squares.items[i].side);
    if (entries > LATTICE_ENTRY_LIMIT)
        return error_set(error, STATUS_LIMIT,
                         "the block-by-block model has %zu entries, and its limit is %d", entries,
                         LATTICE_ENTRY_LIMIT);
    for (size_t r = 0; r < rows->runs.count; r++)
        for (uint32_t i = 0; i < rows->runs.items[r].length; i++)
            array_push(&model->blocks, (Point){rows->runs.items[r].x + i, rows->runs.items[r].y});
    array_free(&rows->runs); /* before the peak */
    SCOPED(lists_free) Lists contents = list_contents(rows);
    model->system = (SetSystem){lists_count(&contents), lists_transposed(&contents, rows->count)};
    model->sides_bind = rows->sides_bind;
    SWAP(model->squares, rows->squares);
    return true;
}

bool lattice_model_build(const Polygon *polygon, const SolveOptions *options, LatticeModel *model,
                         Error *error) {
    *model = (LatticeModel){0};
    Count area = polygon_area(polygon);
    if (area > LATTICE_BLOCK_LIMIT)
        return error_set(error, STATUS_LIMIT,
                         "the polygon has %s blocks, and the block-by-block model takes at most %d",
                         count_text(area).text, LATTICE_BLOCK_LIMIT);
    SCOPED(block_rows_free) BlockRows rows = block_rows_create(polygon, options);
    bool ok = fill_model(model, &rows, error);
    for (size_t block = 0; ok && block < model->blocks.count; block++)
        if (!set_system_squares_over(&model->system, block).count)
            ok = sides_refuse_block(polygon, model->blocks.items[block], error);
    if (!ok)
        lattice_model_free(model);
    return ok;
}

void lattice_model_free(LatticeModel *model) {
    array_free(&model->blocks);
    array_free(&model->squares);
    set_system_free(&model->system);
}

static void lift_answer(const LatticeModel *model, const HittingSet *answer, Solution *solution) {
    solution->lower_bound = answer->lower_bound;
    solution->methods = answer->methods;
    for (size_t i = 0; i < answer->squares.count; i++)
        cover_add_square(&solution->cover, model->squares.items[answer->squares.items[i]]);
    /* Blocks that no allowed square joins may still share a valid one. */
    for (size_t i = 0; !model->sides_bind && i < answer->witnesses.count; i++)
        cover_add_witness(&solution->cover, model->blocks.items[answer->witnesses.items[i]]);
}

bool lattice_cover(const Polygon *polygon, const SolveOptions *options, Solution *solution,
                   Error *error) {
    *solution = (Solution){0};
    SCOPED(lattice_model_free) LatticeModel model = {0};
    if (!lattice_model_build(polygon, options, &model, error))
        return false;
    monitor_note(options->monitor, NOTE_DETAIL, "lattice: %zu blocks, %zu maximal squares",
                 model.blocks.count, model.squares.count);
    SearchOptions search = search_options_of(options, solution);
    SCOPED(hitting_set_free) HittingSet answer = {0};
    bool ok = hitting_try(&model.system, &search, 0, &answer, error);
    lift_answer(&model, &answer, solution);
    if (options->keeps_record) {
        SWAP(solution->record.blocks, model.blocks);
        SWAP(solution->record.squares, model.squares);
    }
    return ok;
}

static bool any_holds_block(const RectList *rects, Point block) {
    for (size_t i = 0; i < rects->count; i++)
        if (rect_holds_block(rects->items[i], block))
            return true;
    return false;
}

static void drop_covered_blocks(LatticeModel *model, const RectList *covered) {
    Lists rest = {0};
    for (size_t block = 0; block < model->blocks.count; block++) {
        if (any_holds_block(covered, model->blocks.items[block]))
            continue;
        model->blocks.items[lists_count(&rest)] = model->blocks.items[block];
        lists_add(&rest, set_system_squares_over(&model->system, block));
    }
    model->blocks.count = lists_count(&rest);
    lists_free(&model->system.blocks);
    model->system.blocks = rest;
}

bool lattice_cover_rest(const Polygon *room, const RectList *covered, Solution *solution,
                        Error *error) {
    SCOPED(lattice_model_free) LatticeModel model = {0};
    if (!lattice_model_build(room, &(SolveOptions){0}, &model, error))
        return false;
    drop_covered_blocks(&model, covered);
    SCOPED(hitting_set_free)
    HittingSet answer = hitting_solve(&model.system, &(SearchOptions){0}, 0);
    *solution = (Solution){0};
    lift_answer(&model, &answer, solution);
    return true;
}
