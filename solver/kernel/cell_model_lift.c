/* Puts the settled squares and their witnesses back around an answer to the model. */
#include <assert.h>

#include "solver/kernel/cell_model.h"

/* Joins the rec-pack to the last one if it continues that to the right or upwards. */
static void add_pack(Cover *cover, RecPack pack) {
    RecPack *last = cover->packs.count ? &array_last(&cover->packs) : NULL;
    bool is_beyond = last && pack.x >= last->x && pack.y >= last->y;
    if (!is_beyond || !recpack_join(last, pack))
        array_push(&cover->packs, pack);
}

/* Of the chosen members that reach over one long cell, only the last brings its squares along.
 * A long cell makes its family slide along one axis only, so positions and squares run in step. */
static Coord squares_along(const Position *position, const Position *end, const bool *is_chosen,
                           Coord side) {
    if (position->long_cell == NO_INDEX)
        return 1;
    for (const Position *later = position + 1;
         later < end && later->long_cell == position->long_cell; later++)
        if (is_chosen[later - position])
            return 1;
    return (position->high - position->low) / side;
}

static void add_chosen_members(const CellModel *model, size_t family, const bool *is_chosen,
                               Cover *cover) {
    const Position *first[AXIS_COUNT], *end[AXIS_COUNT];
    for (Axis axis = AXIS_X; axis < AXIS_COUNT; axis++) {
        const Positions *along = &model->along[axis];
        first[axis] = along->positions.items + along->first_position[family];
        end[axis] = along->positions.items + along->first_position[family + 1];
    }
    Coord side = model->families->list.items[family].side;
    is_chosen += model->first_square[family];
    for (const Position *x = first[AXIS_X]; x < end[AXIS_X]; x++)
        for (const Position *y = first[AXIS_Y]; y < end[AXIS_Y]; y++, is_chosen++)
            if (*is_chosen)
                add_pack(cover, (RecPack){x->low, y->low, side,
                                          squares_along(x, end[AXIS_X], is_chosen, side),
                                          squares_along(y, end[AXIS_Y], is_chosen, side)});
}

/* For each square, the witness that it holds, or NO_INDEX. */
static uint32_t *witnesses_by_square(const CellModel *model, const HittingSet *answer) {
    uint32_t *witnesses = indices_unset(model->system.square_count);
    for (size_t i = 0; i < answer->witnesses.count; i++) {
        IndexSpan squares = set_system_squares_over(&model->system, answer->witnesses.items[i]);
        for (uint32_t k = 0; k < squares.count; k++) {
            assert(witnesses[squares.items[k]] == NO_INDEX);
            witnesses[squares.items[k]] = answer->witnesses.items[i];
        }
    }
    return witnesses;
}

/* The witnesses of a long cell begin at its start, or one side after a witness that is closer. */
static WitnessRun witnesses_of_long_cell(const CellModel *model, Axis axis, uint32_t first_position,
                                         const uint32_t *witnesses) {
    const Positions *along = &model->along[axis];
    Position position = along->positions.items[first_position];
    Rect cell = model->cells.list.items[position.long_cell].rect;
    Coord side = model->families->list.items[position.family].side;
    Coord start = rect_low(cell, axis), first = start;
    uint32_t square = model->first_square[position.family] + first_position -
                      along->first_position[position.family];
    for (size_t i = first_position;
         i < along->positions.count && along->positions.items[i].long_cell == position.long_cell;
         i++, square++) {
        if (witnesses[square] == NO_INDEX)
            continue;
        Point block = model->blocks.items[witnesses[square]];
        Coord at = axis == AXIS_X ? block.x : block.y;
        if (at <= start)
            first = coord_max(first, at + side);
    }
    Coord periods = (position.high - position.low) / side - 1;
    return axis == AXIS_X ? (WitnessRun){first, cell.y0, side, periods, 1}
                          : (WitnessRun){cell.x0, first, side, 1, periods};
}

static void lift_witnesses(const CellModel *model, const HittingSet *answer, Cover *cover) {
    array_reserve(&cover->witnesses, model->families->forced.count + 2 * answer->witnesses.count);
    for (size_t i = 0; i < model->families->forcing_blocks.count; i++)
        cover_add_witness(cover, model->families->forcing_blocks.items[i]);
    for (size_t i = 0; i < answer->witnesses.count; i++)
        cover_add_witness(cover, model->blocks.items[answer->witnesses.items[i]]);
    SCRATCH uint32_t *witnesses = witnesses_by_square(model, answer);
    for (Axis axis = AXIS_X; axis < AXIS_COUNT; axis++) {
        const Position *positions = model->along[axis].positions.items;
        for (uint32_t i = 0; i < model->along[axis].positions.count; i++)
            if (positions[i].long_cell != NO_INDEX &&
                (i == 0 || positions[i].long_cell != positions[i - 1].long_cell))
                array_push(&cover->witnesses, witnesses_of_long_cell(model, axis, i, witnesses));
    }
    assert(cover_witness_count(cover) == model->settled + answer->witnesses.count);
}

/* A model with a record has no long cells, so each position is one square. */
static void fill_record(const CellModel *model, ProofRecord *record) {
    const Positions *across = &model->along[AXIS_X], *up = &model->along[AXIS_Y];
    array_append(&record->blocks, &model->blocks);
    for (size_t family = 0; family < model->families->list.count; family++)
        for (uint32_t x = across->first_position[family]; x < across->first_position[family + 1];
             x++)
            for (uint32_t y = up->first_position[family]; y < up->first_position[family + 1]; y++)
                array_push(&record->squares,
                           (Square){across->positions.items[x].low, up->positions.items[y].low,
                                    model->families->list.items[family].side});
    for (size_t i = 0; i < model->families->forced.count; i++)
        proof_record_add_forced(record, model->families->forcing_blocks.items[i],
                                model->families->forced.items[i]);
}

void cell_model_lift_bound(const CellModel *model, const HittingSet *answer, Solution *solution) {
    solution->lower_bound = model->settled + answer->lower_bound;
    solution->methods = answer->methods;
    if (!model->families->sides_bind)
        lift_witnesses(model, answer, &solution->cover);
    if (model->families->coarse->options.keeps_record)
        fill_record(model, &solution->record);
}

void cell_model_lift_squares(const CellModel *model, const HittingSet *answer, Cover *cover) {
    SCRATCH bool *is_chosen = indices_as_flags(&answer->squares, model->system.square_count);
    array_reserve(&cover->packs, model->families->forced.count + answer->squares.count);
    for (size_t i = 0; i < model->families->forced.count; i++)
        cover_add_square(cover, model->families->forced.items[i]);
    for (size_t family = 0; family < model->families->list.count; family++)
        if (model->first_square[family] < model->first_square[family + 1])
            add_chosen_members(model, family, is_chosen, cover);
    assert(cover_square_count(cover) == model->settled + answer->squares.count);
}
