#include "solver/kernel/positions.h"

#include <assert.h>
#include <string.h>

#include "solver/kernel/pair_set.h"

enum { NEAR_OFFSETS = 64 };

/* A cell of a family that slides. */
typedef struct {
    Coord low;
    Coord reach; /* the highest end of this cell and of the family's cells before it */
    uint32_t family, cell;
} Stretch;

typedef struct {
    const Cells *cells;
    Axis axis;
    Positions *found;
    ARRAY(Stretch) stretches;
    uint32_t *first_stretch;
    uint64_t *near_offsets; /* for each family, a bit for each of its first positions */
    PairSet far_offsets;
    uint32_t density;
    /* A sparse model allows a family `density` positions within each length of its side. The set
     * has the ones that are taken, which are always the first. */
    PairSet seats;
} Closure;

/* Where a record keeps its uint32_t owner and its Coord. */
typedef struct {
    size_t size, owner, coord;
} RecordShape;

#define SHAPE_OF(Record, owner, coord)                                                             \
    ((RecordShape){sizeof(Record), offsetof(Record, owner), offsetof(Record, coord)})

static uint32_t owner_of(const char *record, RecordShape shape) {
    uint32_t owner;
    memcpy(&owner, record + shape.owner, sizeof owner);
    return owner;
}

/* Sorts records by owner and coordinate. Returns where each owner's begin, and then their end. */
static uint32_t *group_by_owner(void *records, size_t count, RecordShape shape, size_t owners) {
    char *sorted = records, *copy = memory_copy(records, count, shape.size);
    uint32_t *first = memory_alloc(owners + 2, sizeof *first);
    for (size_t i = 0; i < count; i++)
        first[owner_of(copy + i * shape.size, shape) + 2]++;
    for (size_t owner = 0; owner < owners; owner++)
        first[owner + 2] += first[owner + 1];
    for (size_t i = 0; i < count; i++) {
        const char *record = copy + i * shape.size;
        memcpy(sorted + first[owner_of(record, shape) + 1]++ * shape.size, record, shape.size);
    }
    memory_free(copy);
    for (size_t owner = 0; owner < owners; owner++)
        if (first[owner + 1] - first[owner] > 1)
            sort_by_key(sorted + first[owner] * shape.size, first[owner + 1] - first[owner],
                        shape.size, shape.coord);
    return first;
}

static void index_cells_by_family(Closure *closure) {
    const CellList *cells = &closure->cells->list;
    array_reserve(&closure->stretches, cells->count);
    for (uint32_t cell = 0; cell < cells->count; cell++) {
        Rect rect = cells->items[cell].rect;
        IndexSpan holders = cell_holders(closure->cells, &cells->items[cell]);
        for (uint32_t i = 0; i < holders.count; i++) {
            const Family *family = cells_family(closure->cells, holders.items[i]);
            Coord high = rect_high(rect, closure->axis);
            if (rect_low(family->rect, closure->axis) + family->side < high)
                array_push(&closure->stretches,
                           (Stretch){rect_low(rect, closure->axis), high, holders.items[i], cell});
        }
    }
    Stretch *stretches = closure->stretches.items;
    closure->first_stretch =
        group_by_owner(stretches, closure->stretches.count, SHAPE_OF(Stretch, family, low),
                       closure->cells->families->list.count);
    for (size_t i = 1; i < closure->stretches.count; i++)
        if (stretches[i].family == stretches[i - 1].family)
            stretches[i].reach = coord_max(stretches[i].reach, stretches[i - 1].reach);
}

static bool is_new_position(Closure *closure, uint32_t family, Coord offset) {
    if (offset >= NEAR_OFFSETS)
        return pair_set_add(&closure->far_offsets, (Point){family, offset});
    uint64_t before = closure->near_offsets[family];
    closure->near_offsets[family] |= UINT64_C(1) << offset;
    return closure->near_offsets[family] != before;
}

static bool has_position(const Closure *closure, uint32_t family, Coord offset) {
    return offset < NEAR_OFFSETS ? closure->near_offsets[family] >> offset & 1
                                 : pair_set_has(&closure->far_offsets, (Point){family, offset});
}

static Point seat_key(const Closure *closure, uint32_t family, size_t seat, Coord length) {
    return (Point){(Coord)family * closure->density + (Coord)seat, length};
}

static bool take_seat(Closure *closure, uint32_t family, Coord length) {
    size_t seat = 0;
    BISECT(seat, closure->density,
           pair_set_has(&closure->seats, seat_key(closure, family, seat, length)));
    return seat < closure->density &&
           pair_set_add(&closure->seats, seat_key(closure, family, seat, length));
}

/* Whether the family may have the position at this offset for a stop in the cell. Its last one is
 * always needed, and so are those of a long cell, whose middle is set aside. */
static bool admits(Closure *closure, uint32_t cell, uint32_t index, Coord offset) {
    const Family *family = cells_family(closure->cells, index);
    Axis axis = closure->axis;
    return closure->density == ANY_DENSITY || offset % family->side == 0 ||
           rect_low(family->rect, axis) + offset + family->side == rect_high(family->rect, axis) ||
           has_position(closure, index, offset) ||
           corridor_periods(closure->cells, &closure->cells->list.items[cell], axis) ||
           take_seat(closure, index, offset / family->side);
}

static void add_stop(Closure *closure, uint32_t cell, Coord at) {
    const Cell *own = &closure->cells->list.items[cell];
    assert(rect_low(own->rect, closure->axis) <= at && at < rect_high(own->rect, closure->axis));
    array_push(&closure->found->stops, (Stop){at, cell, false});
    IndexSpan holders = cell_holders(closure->cells, own);
    for (uint32_t i = 0; i < holders.count; i++) {
        const Family *family = cells_family(closure->cells, holders.items[i]);
        Coord start = rect_low(family->rect, closure->axis);
        Coord low = coord_min(at, rect_high(family->rect, closure->axis) - family->side);
        assert(start <= low && at < low + family->side);
        if (!admits(closure, cell, holders.items[i], low - start)) {
            low -= (low - start) % family->side;
            array_last(&closure->found->stops).is_loose = closure->found->has_loose_stop = true;
        }
        if (is_new_position(closure, holders.items[i], low - start))
            array_push(&closure->found->positions,
                       (Position){low, low + family->side, holders.items[i], NO_INDEX});
    }
}

/* Adds a stop in each cell that the position ends in. */
static void follow_position(Closure *closure, size_t index) {
    Position position = closure->found->positions.items[index];
    Coord side = position.high - position.low;
    size_t first = closure->first_stretch[position.family], i = first;
    BISECT(i, closure->first_stretch[position.family + 1],
           closure->stretches.items[i].low <= position.high);
    while (i-- > first) {
        Stretch stretch = closure->stretches.items[i];
        const Cell *cell = &closure->cells->list.items[stretch.cell];
        if (stretch.reach <= position.high)
            return;
        if (rect_high(cell->rect, closure->axis) <= position.high)
            continue;
        bool holds_start = position.low <= stretch.low && stretch.low < position.high;
        Coord periods = holds_start ? corridor_periods(closure->cells, cell, closure->axis) : 0;
        if (periods) {
            assert(position.long_cell == NO_INDEX); /* it ends in that cell, so it meets no other */
            position.high += periods * side;
            position.long_cell = stretch.cell;
            closure->found->positions.items[index] = position;
        }
        if (position.high > stretch.low || !cell->opens[closure->axis])
            add_stop(closure, stretch.cell, position.high);
    }
}

static bool close_positions(Closure *closure, size_t limit) {
    const CellList *cells = &closure->cells->list;
    const Positions *found = closure->found;
    for (uint32_t cell = 0; cell < cells->count; cell++) {
        stop_point_in_loop(cell);
        if (cells->items[cell].opens[closure->axis])
            add_stop(closure, cell, rect_low(cells->items[cell].rect, closure->axis));
    }
    for (size_t next = 0; next < found->positions.count; next++) {
        stop_point_in_loop(next);
        if (found->positions.count > limit || found->stops.count > limit)
            return false;
        follow_position(closure, next);
    }
    return true;
}

bool positions_find(const Cells *cells, Axis axis, uint32_t density, size_t limit,
                    Positions *positions) {
    const Families *families = cells->families;
    *positions = (Positions){0};
    Closure closure = {cells, axis, positions, .density = density};
    closure.near_offsets = memory_alloc(families->list.count, sizeof *closure.near_offsets);
    array_reserve(&positions->stops, 2 * cells->list.count);
    array_reserve(&positions->positions, 2 * families->list.count);
    index_cells_by_family(&closure);
    bool fits = close_positions(&closure, limit);
    array_free(&closure.stretches);
    memory_free(closure.first_stretch);
    memory_free(closure.near_offsets);
    memory_free(closure.far_offsets.slots);
    memory_free(closure.seats.slots);
    if (!fits)
        return false;
    positions->first_position =
        group_by_owner(positions->positions.items, positions->positions.count,
                       SHAPE_OF(Position, family, low), families->list.count);
    positions->first_stop = group_by_owner(positions->stops.items, positions->stops.count,
                                           SHAPE_OF(Stop, cell, at), cells->list.count);
    return true;
}

void positions_free(Positions *positions) {
    array_free(&positions->positions);
    array_free(&positions->stops);
    memory_free(positions->first_position);
    memory_free(positions->first_stop);
}
