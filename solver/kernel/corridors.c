/* The corridors of cells.h: where one family alone decides how the blocks are covered. */
#include <assert.h>

#include "solver/kernel/cells.h"

/* The private cells of each family, disjoint and in order along the axis. */
typedef struct {
    Axis axis;
    CellList cells;
    uint32_t *starts; /* of each family's cells, and then their end */
} Corridors;

/* Appends what `cell` adds to the corridor that ends at `*end`, one block thick. */
static void extend_corridor(Corridors *corridors, Cell cell, Coord *end) {
    Axis axis = corridors->axis, across = axis_across(axis);
    Coord low = rect_low(cell.rect, axis), high = rect_high(cell.rect, axis);
    if (high <= *end)
        return;
    cell.rect = rect_with_range(cell.rect, axis, coord_max(low, *end), high);
    cell.rect = rect_with_range(cell.rect, across, rect_low(cell.rect, across),
                                rect_low(cell.rect, across) + 1);
    cell.opens[axis] = low > *end;
    cell.opens[across] = true;
    array_push(&corridors->cells, cell);
    *end = high;
}

/* Moves the private cells out of `cells`. */
static Corridors take_corridors(Cells *cells, Axis axis) {
    size_t family_count = cells->families->list.count;
    SCRATCH CellList private = {0};
    array_reserve(&private, cells->list.count / 2);
    SCOPED(lists_free) Lists owners = {0};
    size_t kept = 0;
    for (size_t i = 0; i < cells->list.count; i++) {
        Cell cell = cells->list.items[i];
        if (cell_is_private(cells, &cell, axis)) {
            array_push(&private, cell);
            lists_add(&owners, cell_holders(cells, &cell));
        } else {
            cells->list.items[kept++] = cell;
        }
    }
    cells->list.count = kept;
    SCOPED(lists_free) Lists owned = lists_transposed(&owners, (uint32_t)family_count);
    Corridors corridors = {.axis = axis};
    array_reserve(&corridors.cells, private.count);
    corridors.starts = memory_alloc(family_count + 1, sizeof *corridors.starts);
    SCRATCH CellList own = {0};
    for (size_t family = 0; family < family_count; family++) {
        IndexSpan span = lists_at(&owned, family);
        own.count = 0;
        for (uint32_t i = 0; i < span.count; i++)
            array_push(&own, private.items[span.items[i]]);
        sort_by_key(own.items, own.count, sizeof(Cell),
                    axis == AXIS_X ? offsetof(Cell, rect.x0) : offsetof(Cell, rect.y0));
        Coord end = INT64_MIN;
        for (size_t i = 0; i < own.count; i++)
            extend_corridor(&corridors, own.items[i], &end);
        corridors.starts[family + 1] = (uint32_t)corridors.cells.count;
    }
    return corridors;
}

/* The first of a family's private cells that ends after `low`, or NULL. */
static const Cell *first_ending_after(const Corridors *corridors, uint32_t family, Coord low) {
    const Cell *cells = corridors->cells.items;
    size_t first = corridors->starts[family], end = corridors->starts[family + 1];
    assert(cells || first == end);
    BISECT(first, end, rect_high(cells[first].rect, corridors->axis) <= low);
    return first < end ? &cells[first] : NULL;
}

/* Appends the parts of `cell` outside the corridors of its families. A part that follows a corridor
 * does not open: a member of that family covers the block before it. */
static void keep_outside_corridors(const Corridors *corridors, Cell cell, IndexSpan holders,
                                   CellList *kept) {
    Axis axis = corridors->axis;
    Coord low = rect_low(cell.rect, axis), high = rect_high(cell.rect, axis);
    while (low < high) {
        Coord part_end = high, resume = high;
        for (uint32_t i = 0; i < holders.count; i++) {
            const Cell *next = first_ending_after(corridors, holders.items[i], low);
            if (next && rect_low(next->rect, axis) < part_end) {
                part_end = rect_low(next->rect, axis);
                resume = rect_high(next->rect, axis);
            }
        }
        cell.rect = rect_with_range(cell.rect, axis, low, part_end);
        if (low < part_end)
            array_push(kept, cell);
        cell.opens[axis] = false;
        low = resume;
    }
}

void corridors_thin_out(Cells *cells, Axis axis) {
    Corridors corridors = take_corridors(cells, axis);
    CellList *list = &cells->list;
    SCRATCH CellList parts = {0}; /* those that have found no place in the list yet */
    size_t kept = 0;
    for (size_t i = 0; i < list->count; i++) {
        keep_outside_corridors(&corridors, list->items[i], cell_holders(cells, &list->items[i]),
                               &parts);
        while (parts.count && kept <= i)
            list->items[kept++] = array_pop(&parts);
    }
    list->count = kept;
    array_append(list, &parts);
    array_append(list, &corridors.cells);
    array_free(&corridors.cells);
    memory_free(corridors.starts);
}

Coord corridor_periods(const Cells *cells, const Cell *cell, Axis axis) {
    Coord length = rect_high(cell->rect, axis) - rect_low(cell->rect, axis);
    if (length <= 2 || cells->families->coarse->options.keeps_record ||
        !cell_is_private(cells, cell, axis))
        return 0;
    Coord side = cells_family(cells, cell_holders(cells, cell).items[0])->side;
    Coord periods = length > 2 * side ? (length - 1) / side - 1 : 0;
    assert(!periods || (side < length - periods * side && length - periods * side <= 2 * side));
    return periods;
}
