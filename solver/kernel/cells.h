/* Cuts what the forced squares leave into cells, so that each family holds a cell whole or misses
 * it. The cost follows the crossings of the families' outlines, and no length. */
#ifndef SOLVER_KERNEL_CELLS_H
#define SOLVER_KERNEL_CELLS_H

#include "base/lists.h"
#include "solver/kernel/families.h"

/* The most pairs of a cell and a family, or of a block and a square, that a model may have. */
#define KERNEL_ENTRY_LIMIT 200000000

typedef struct {
    Rect rect;
    uint32_t holders; /* the list of its families */
    /* Whether the cover may have a gap at the cell's low side. False only if whatever covers the
     * blocks before that side is sure to belong to one of the cell's own families. */
    bool opens[AXIS_COUNT];
} Cell;

typedef ARRAY(Cell) CellList;

/* Its owner calls cells_free. */
typedef struct {
    const Families *families; /* borrowed */
    CellList list;
    Lists holders;
} Cells;

/* Leaves out cells that are covered whenever the others are. Fails with STATUS_LIMIT past the
 * limit, and as coarse_refuse_block does. `cells` must be freed either way. */
bool cells_build(const Families *families, Cells *cells, Error *error);

static inline const Family *cells_family(const Cells *cells, size_t index) {
    return &cells->families->list.items[index];
}

static inline IndexSpan cell_holders(const Cells *cells, const Cell *cell) {
    return lists_at(&cells->holders, cell->holders);
}

/* Whether the cell lies in one family only, whose members slide along `axis` only. */
static inline bool cell_is_private(const Cells *cells, const Cell *cell, Axis axis) {
    IndexSpan holders = cell_holders(cells, cell);
    const Family *family = cells_family(cells, holders.items[0]);
    return holders.count == 1 && family_slides(family, axis) &&
           !family_slides(family, axis_across(axis));
}

void cells_free(Cells *cells);

/* Where a family alone holds some block of a column, whatever covers that block covers the family's
 * whole column. Such columns are its corridor.
 *
 * Keeps one private block in each column of a corridor along `axis`, and cuts the family's other
 * blocks in those columns out of their cells. Near-linear in the cells. */
void corridors_thin_out(Cells *cells, Axis axis);

/* How many squares of every cover can be set aside in a cell that is private along `axis`, so that
 * at most two sides of its length remain. 0 for any other cell, or if a record is kept, since a
 * proof names every square. */
Coord corridor_periods(const Cells *cells, const Cell *cell, Axis axis);

#endif
