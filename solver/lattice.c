#include "solver/lattice.h"

#include "base/sort.h"
#include "solver/hitting/hitting.h"
#include "solver/sides.h"

/* What the search for maximal squares knows of each block. */
typedef struct {
    uint32_t above; /* the block, or NO_INDEX */
    uint32_t side;  /* of the largest square that has this block as its lower left corner */
} Corner;

static PointList blocks_in_order(const Polygon *polygon) {
    PointList blocks = {0};
    RectList rects = polygon_to_rects(polygon);
    for (size_t i = 0; i < rects.count; i++) {
        Rect rect = rects.items[i];
        for (Coord y = rect.y0; y < rect.y1; y++)
            for (Coord x = rect.x0; x < rect.x1; x++)
                array_push(&blocks, (Point){x, y});
    }
    array_free(&rects);
    sort_by_key(blocks.items, blocks.count, sizeof(Point), offsetof(Point, x));
    stop_point();
    sort_by_key(blocks.items, blocks.count, sizeof(Point), offsetof(Point, y));
    stop_point();
    return blocks;
}

static bool comes_before(Point a, Point b) {
    return a.y < b.y || (a.y == b.y && a.x < b.x);
}

static uint32_t block_right_of(const PointList *blocks, uint32_t block) {
    if (block == NO_INDEX || block + 1 == blocks->count)
        return NO_INDEX;
    Point right = {blocks->items[block].x + 1, blocks->items[block].y};
    return point_equals(blocks->items[block + 1], right) ? block + 1 : NO_INDEX;
}

static Corner *measure_corners(const PointList *blocks) {
    Corner *corners = memory_alloc(blocks->count, sizeof *corners);
    uint32_t upper = (uint32_t)blocks->count - 1;
    for (uint32_t block = (uint32_t)blocks->count; block-- > 0;) {
        Point wanted = {blocks->items[block].x, blocks->items[block].y + 1};
        while (comes_before(wanted, blocks->items[upper]))
            upper--;
        uint32_t above = point_equals(blocks->items[upper], wanted) ? upper : NO_INDEX;
        uint32_t right = block_right_of(blocks, block);
        uint32_t diagonal = block_right_of(blocks, above);
        Coord inner = 0;
        if (right != NO_INDEX && diagonal != NO_INDEX)
            inner = coord_min(corners[diagonal].side,
                              coord_min(corners[right].side, corners[above].side));
        corners[block] = (Corner){above, (uint32_t)inner + 1};
    }
    return corners;
}

static bool shrink_to_allowed_sides(Corner *corners, size_t count, const SolveOptions *options) {
    bool shrank = false;
    for (size_t block = 0; block < count; block++) {
        uint32_t allowed = (uint32_t)sides_largest_within(options, corners[block].side);
        shrank |= allowed < corners[block].side;
        corners[block].side = allowed;
    }
    return shrank;
}

/* The corners whose square is not inside that of the corner to the left, below, or both. */
static IndexList maximal_corners(const PointList *blocks, const Corner *corners) {
    IndexList maximal = {0};
    bool *is_held = memory_alloc(blocks->count, sizeof *is_held);
    for (uint32_t block = 0; block < blocks->count; block++) {
        Corner corner = corners[block];
        if (corner.side && !is_held[block])
            array_push(&maximal, block);
        if (corner.side < 2)
            continue;
        uint32_t neighbours[] = {block + 1, corner.above, corner.above + 1};
        for (size_t i = 0; i < LENGTH_OF(neighbours); i++)
            is_held[neighbours[i]] |= corners[neighbours[i]].side < corner.side;
    }
    memory_free(is_held);
    return maximal;
}

static bool list_squares(LatticeModel *model, const Corner *corners, Error *error) {
    IndexList maximal = maximal_corners(&model->blocks, corners);
    size_t entries = 0;
    for (size_t i = 0; i < maximal.count; i++)
        entries += (size_t)corners[maximal.items[i]].side * corners[maximal.items[i]].side;
    if (entries > LATTICE_ENTRY_LIMIT) {
        array_free(&maximal);
        return error_set(error, STATUS_LIMIT,
                         "the block-by-block model has %zu entries, and its limit is %d", entries,
                         LATTICE_ENTRY_LIMIT);
    }
    Lists contents = {0};
    for (size_t i = 0; i < maximal.count; i++) {
        stop_point_in_loop(i);
        uint32_t first = maximal.items[i], side = corners[first].side;
        Point corner = model->blocks.items[first];
        array_push(&model->squares, (Square){corner.x, corner.y, side});
        for (uint32_t row = 0; row < side; row++, first = corners[first].above)
            for (uint32_t column = 0; column < side; column++)
                array_push(&contents.members, first + column);
        lists_close(&contents);
    }
    model->system = (SetSystem){(uint32_t)maximal.count,
                                lists_transposed(&contents, (uint32_t)model->blocks.count)};
    lists_free(&contents);
    array_free(&maximal);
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
    model->blocks = blocks_in_order(polygon);
    Corner *corners = measure_corners(&model->blocks);
    model->sides_bind = shrink_to_allowed_sides(corners, model->blocks.count, options);
    bool ok = list_squares(model, corners, error);
    memory_free(corners);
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

/* Frees the answer. */
static void lift_answer(const LatticeModel *model, HittingSet answer, Solution *solution) {
    *solution = (Solution){.lower_bound = answer.lower_bound,
                           .methods = answer.methods,
                           .algorithm = ALGORITHM_LATTICE};
    if (answer.lacked_memory)
        solution_set_limit(solution, OUT_OF_MEMORY);
    for (size_t i = 0; i < answer.squares.count; i++)
        cover_add_square(&solution->cover, model->squares.items[answer.squares.items[i]]);
    /* Blocks that no allowed square joins may still share a valid one. */
    for (size_t i = 0; !model->sides_bind && i < answer.witnesses.count; i++)
        cover_add_witness(&solution->cover, model->blocks.items[answer.witnesses.items[i]]);
    hitting_set_free(&answer);
}

typedef struct {
    const Polygon *polygon;
    const SolveOptions *options;
    LatticeModel model;
} Building;

static bool build_model(void *context, Error *error) {
    Building *building = context;
    return lattice_model_build(building->polygon, building->options, &building->model, error);
}

bool lattice_cover(const Polygon *polygon, const SolveOptions *options, Solution *solution,
                   Error *error) {
    Building building = {.polygon = polygon, .options = options};
    if (!memory_guard_until_stopped(options->monitor, build_model, &building, error))
        return false;
    SCOPED(lattice_model_free) LatticeModel model = building.model;
    monitor_note(options->monitor, NOTE_DETAIL, "lattice: %zu blocks, %zu maximal squares",
                 model.blocks.count, model.squares.count);
    SearchOptions search = search_options_of(options);
    HittingSet answer;
    if (!hitting_try(&model.system, &search, 0, &answer))
        return monitor_allows(options->monitor, error);
    lift_answer(&model, answer, solution);
    if (options->record) {
        options->record->blocks = model.blocks;
        options->record->squares = model.squares;
        model = (LatticeModel){.system = model.system};
    }
    return true;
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
    const SolveOptions options = {0};
    LatticeModel model;
    if (!lattice_model_build(room, &options, &model, error))
        return false;
    drop_covered_blocks(&model, covered);
    lift_answer(&model, hitting_solve(&model.system, &(SearchOptions){0}, 0), solution);
    lattice_model_free(&model);
    return true;
}
