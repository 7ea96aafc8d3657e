#include "solver/kernel/cell_model.h"

#include <assert.h>

/* Some of a family's positions, counted from its first. */
typedef struct {
    uint32_t first, end;
} Range;

static uint32_t position_count(const Positions *along, size_t family) {
    return along->first_position[family + 1] - along->first_position[family];
}

/* A family's squares are numbered by their position along x, and then along y. */
static bool number_squares(CellModel *model) {
    size_t family_count = model->families->list.count, total = 0;
    model->first_square = memory_alloc(family_count + 1, sizeof *model->first_square);
    for (size_t family = 0; family < family_count; family++) {
        total += (size_t)position_count(&model->along[AXIS_X], family) *
                 position_count(&model->along[AXIS_Y], family);
        if (total > KERNEL_POSITION_LIMIT)
            return false;
        model->first_square[family + 1] = (uint32_t)total;
    }
    model->system.square_count = (uint32_t)total;
    return true;
}

static Range positions_holding(const Positions *along, uint32_t family, Coord at) {
    const Position *positions = along->positions.items + along->first_position[family];
    size_t count = position_count(along, family), first = 0;
    BISECT(first, count, positions[first].high <= at);
    Range range = {(uint32_t)first, (uint32_t)first};
    while (range.end < count && positions[range.end].low <= at)
        range.end++;
    assert(range.first < range.end); /* each family of a cell has a position over each stop */
    return range;
}

static void add_block(CellModel *model, IndexSpan holders, Point block) {
    for (uint32_t i = 0; i < holders.count; i++) {
        uint32_t family = holders.items[i];
        assert(rect_holds_block(model->families->list.items[family].rect, block));
        Range across = positions_holding(&model->along[AXIS_X], family, block.x);
        Range up = positions_holding(&model->along[AXIS_Y], family, block.y);
        uint32_t stride = position_count(&model->along[AXIS_Y], family);
        for (uint32_t x = across.first; x < across.end; x++)
            for (uint32_t y = up.first; y < up.end; y++)
                array_push(&model->system.blocks.members,
                           model->first_square[family] + x * stride + y);
    }
    lists_close(&model->system.blocks);
    array_push(&model->blocks, block);
}

static bool is_skipped(const Positions *along, size_t cell, uint32_t stop, bool with_loose) {
    return (along->stops.items[stop].is_loose && !with_loose) ||
           (stop > along->first_stop[cell] &&
            along->stops.items[stop].at == along->stops.items[stop - 1].at);
}

static bool add_blocks_of_cell(CellModel *model, size_t cell, bool with_loose) {
    const Positions *across = &model->along[AXIS_X], *up = &model->along[AXIS_Y];
    IndexSpan holders = cell_holders(&model->cells, &model->cells.list.items[cell]);
    for (uint32_t x = across->first_stop[cell]; x < across->first_stop[cell + 1]; x++) {
        if (is_skipped(across, cell, x, with_loose))
            continue;
        for (uint32_t y = up->first_stop[cell]; y < up->first_stop[cell + 1]; y++) {
            if (is_skipped(up, cell, y, with_loose))
                continue;
            add_block(model, holders, (Point){across->stops.items[x].at, up->stops.items[y].at});
            stop_point_in_loop(model->blocks.count);
            if (model->system.blocks.members.count > KERNEL_ENTRY_LIMIT)
                return false;
        }
    }
    return true;
}

static size_t distinct_stops(const Positions *along, size_t cell) {
    size_t count = 0;
    for (uint32_t stop = along->first_stop[cell]; stop < along->first_stop[cell + 1]; stop++)
        count += !is_skipped(along, cell, stop, true);
    return count;
}

static size_t count_blocks(const CellModel *model) {
    size_t count = 0;
    for (size_t cell = 0; cell < model->cells.list.count; cell++)
        count += distinct_stops(&model->along[AXIS_X], cell) *
                 distinct_stops(&model->along[AXIS_Y], cell);
    return count;
}

static Coord periods_of(const Cells *cells, const Cell *cell) {
    return corridor_periods(cells, cell, AXIS_X) + corridor_periods(cells, cell, AXIS_Y);
}

/* Whether one cell needs more squares than the limit, with none set aside. Restricted sides can do
 * that, and it is quicker to see here than by listing them. */
static bool has_too_large_a_cell(const CellModel *model) {
    for (size_t i = 0; i < model->cells.list.count; i++) {
        const Cell *cell = &model->cells.list.items[i];
        IndexSpan holders = cell_holders(&model->cells, cell);
        Coord side = 1;
        for (uint32_t k = 0; k < holders.count; k++)
            side = coord_max(side, model->families->list.items[holders.items[k]].side);
        Coord across = (cell->rect.x1 - cell->rect.x0 - 1) / side + 1;
        Coord up = (cell->rect.y1 - cell->rect.y0 - 1) / side + 1;
        if ((Count)across * up > KERNEL_POSITION_LIMIT && !periods_of(&model->cells, cell))
            return true;
    }
    return false;
}

bool cell_model_start(const Families *families, CellModel *model, Error *error) {
    *model = (CellModel){families, .settled = families->forced.count};
    stop_point();
    if (!cells_build(families, &model->cells, error))
        return false;
    for (Axis axis = AXIS_X; axis < AXIS_COUNT; axis++) {
        stop_point();
        corridors_thin_out(&model->cells, axis);
    }
    for (size_t i = 0; i < model->cells.list.count; i++)
        model->settled += periods_of(&model->cells, &model->cells.list.items[i]);
    return true;
}

bool cell_model_finish(CellModel *model, uint32_t density, bool with_loose, size_t block_limit) {
    size_t limit = block_limit < KERNEL_POSITION_LIMIT ? block_limit : KERNEL_POSITION_LIMIT;
    if (model->families->sides_bind && has_too_large_a_cell(model))
        return false;
    for (Axis axis = AXIS_X; axis < AXIS_COUNT; axis++)
        if (!positions_find(&model->cells, axis, density, limit, &model->along[axis]))
            return false;
    if (count_blocks(model) > limit || !number_squares(model))
        return false;
    array_reserve(&model->blocks, 2 * model->cells.list.count);
    array_reserve(&model->system.blocks.ends, 2 * model->cells.list.count);
    array_reserve(&model->system.blocks.members, 4 * model->cells.list.count);
    for (size_t cell = 0; cell < model->cells.list.count; cell++)
        if (!add_blocks_of_cell(model, cell, with_loose))
            return false;
    monitor_note(model->families->coarse->options.monitor, NOTE_DETAIL,
                 "model: corridors settle %s squares; %zu blocks and %u squares matter",
                 count_text(model->settled - model->families->forced.count).text,
                 model->blocks.count, model->system.square_count);
    return true;
}

void cell_model_free(CellModel *model) {
    for (Axis axis = AXIS_X; axis < AXIS_COUNT; axis++)
        positions_free(&model->along[axis]);
    memory_free(model->first_square);
    array_free(&model->blocks);
    set_system_free(&model->system);
    cells_free(&model->cells);
}
