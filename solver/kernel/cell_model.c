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
    size_t family_count = model->families.list.count, total = 0;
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
        assert(rect_holds_block(model->families.list.items[family].rect, block));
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

static bool add_blocks_of_cell(CellModel *model, size_t cell, bool with_loose,
                               const Monitor *monitor) {
    const Positions *across = &model->along[AXIS_X], *up = &model->along[AXIS_Y];
    IndexSpan holders = cell_holders(&model->cells, &model->cells.list.items[cell]);
    for (uint32_t x = across->first_stop[cell]; x < across->first_stop[cell + 1]; x++) {
        if (is_skipped(across, cell, x, with_loose))
            continue;
        for (uint32_t y = up->first_stop[cell]; y < up->first_stop[cell + 1]; y++) {
            if (is_skipped(up, cell, y, with_loose))
                continue;
            add_block(model, holders, (Point){across->stops.items[x].at, up->stops.items[y].at});
            if (model->system.blocks.members.count > KERNEL_ENTRY_LIMIT ||
                kernel_step_is_stopped(monitor, model->blocks.count))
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

static Coord periods_of(const CellModel *model, const Cell *cell) {
    return corridor_periods(&model->cells, cell, &model->families, AXIS_X) +
           corridor_periods(&model->cells, cell, &model->families, AXIS_Y);
}

static Count count_periods(const CellModel *model) {
    Count periods = 0;
    for (size_t i = 0; i < model->cells.list.count; i++)
        periods += periods_of(model, &model->cells.list.items[i]);
    return periods;
}

/* Whether one cell needs more squares than the limit, with none set aside. Restricted sides can do
 * that, and it is quicker to see here than by listing them. */
static bool has_too_large_a_cell(const CellModel *model) {
    for (size_t i = 0; i < model->cells.list.count; i++) {
        const Cell *cell = &model->cells.list.items[i];
        IndexSpan holders = cell_holders(&model->cells, cell);
        Coord side = 1;
        for (uint32_t k = 0; k < holders.count; k++)
            side = coord_max(side, model->families.list.items[holders.items[k]].side);
        Coord across = (cell->rect.x1 - cell->rect.x0 - 1) / side + 1;
        Coord up = (cell->rect.y1 - cell->rect.y0 - 1) / side + 1;
        if ((Count)across * up > KERNEL_POSITION_LIMIT && !periods_of(model, cell))
            return true;
    }
    return false;
}

bool cell_model_start(const Coarse *coarse, CellModel *model, Error *error) {
    const SolveOptions *options = &coarse->options;
    monitor_note(options->monitor, NOTE_PROGRESS, "finding the maximal squares");
    *model = (CellModel){.families = families_find(&coarse->polygon, options)};
    monitor_note(options->monitor, NOTE_DETAIL,
                 "families: convex vertices force %zu squares, and %zu families remain",
                 model->families.forced.count, model->families.list.count);
    if (!monitor_allows(options->monitor, error))
        return false;
    monitor_note(options->monitor, NOTE_PROGRESS, "finding the positions that matter");
    if (!cells_build(coarse, &model->families, &model->cells, error))
        return false;
    for (Axis axis = AXIS_X; axis < AXIS_COUNT; axis++) {
        if (!monitor_allows(options->monitor, error))
            return false;
        corridors_thin_out(&model->cells, &model->families, axis);
    }
    model->settled = count_periods(model) + model->families.forced.count;
    return true;
}

bool cell_model_place(CellModel *model, uint32_t density, size_t block_limit,
                      const Monitor *monitor) {
    size_t limit = block_limit < KERNEL_POSITION_LIMIT ? block_limit : KERNEL_POSITION_LIMIT;
    if (model->families.sides_bind && has_too_large_a_cell(model))
        return false;
    for (Axis axis = AXIS_X; axis < AXIS_COUNT; axis++)
        if (monitor_stopped(monitor) ||
            !positions_find(&model->cells, &model->families, axis, density, limit, monitor,
                            &model->along[axis]))
            return false;
    return count_blocks(model) <= limit && number_squares(model);
}

bool cell_model_list_blocks(CellModel *model, bool with_loose, const Monitor *monitor) {
    Lists *lists = &model->system.blocks;
    model->blocks.count = lists->ends.count = lists->members.count = 0;
    array_reserve(&model->blocks, 2 * model->cells.list.count);
    array_reserve(&lists->ends, 2 * model->cells.list.count);
    array_reserve(&lists->members, 4 * model->cells.list.count);
    for (size_t cell = 0; cell < model->cells.list.count; cell++)
        if (!add_blocks_of_cell(model, cell, with_loose, monitor))
            return false;
    monitor_note(monitor, NOTE_DETAIL,
                 "model: corridors settle %s squares; %zu blocks and %u squares matter",
                 count_text(model->settled - model->families.forced.count).text,
                 model->blocks.count, model->system.square_count);
    return true;
}

void cell_model_record(const CellModel *model, ProofRecord *record) {
    const Positions *across = &model->along[AXIS_X], *up = &model->along[AXIS_Y];
    assert(model->families.keeps_corridors);
    for (size_t i = 0; i < model->blocks.count; i++)
        array_push(&record->blocks, model->blocks.items[i]);
    for (size_t family = 0; family < model->families.list.count; family++)
        for (uint32_t x = across->first_position[family]; x < across->first_position[family + 1];
             x++)
            for (uint32_t y = up->first_position[family]; y < up->first_position[family + 1]; y++)
                array_push(&record->squares,
                           (Square){across->positions.items[x].low, up->positions.items[y].low,
                                    model->families.list.items[family].side});
    for (size_t i = 0; i < model->families.forced.count; i++)
        proof_record_add_forced(record, model->families.forcing_blocks.items[i],
                                model->families.forced.items[i]);
}

void cell_model_clear(CellModel *model) {
    for (Axis axis = AXIS_X; axis < AXIS_COUNT; axis++)
        positions_free(&model->along[axis]);
    memory_free(model->first_square);
    model->first_square = NULL;
    array_free(&model->blocks);
    set_system_free(&model->system);
}

void cell_model_free(CellModel *model) {
    cell_model_clear(model);
    families_free(&model->families);
    cells_free(&model->cells);
}
