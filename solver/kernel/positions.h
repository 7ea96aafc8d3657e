/* The few positions of the sliding families that can matter, along one axis.
 *
 * A stop is a coordinate in a cell where the cover may have a gap: the cell's low side if it opens,
 * or the end of a position of one of its families. Each family of the cell gets the last position
 * that still holds the stop. The two sets are closed under these rules (see docs/solver.md).
 *
 * A sparse model bounds the density: the positions of a family within one length of its side. Past
 * that, a stop gets the position that starts this length, and is called loose. */
#ifndef SOLVER_KERNEL_POSITIONS_H
#define SOLVER_KERNEL_POSITIONS_H

#include "solver/kernel/cells.h"

/* The most positions, or stops, along one axis. */
#define KERNEL_POSITION_LIMIT 40000000

#define ANY_DENSITY UINT32_MAX

/* A member that holds the first column of a long private cell stands for itself and the squares
 * that were set aside there, so `high` lies that many sides further on. */
typedef struct {
    Coord low, high;
    uint32_t family;
    uint32_t long_cell; /* or NO_INDEX */
} Position;

typedef struct {
    Coord at;
    uint32_t cell;
    bool is_loose;
} Stop;

/* Its owner calls positions_free. Both lists ascend by owner and then by coordinate, and a stop may
 * occur more than once. */
typedef struct {
    ARRAY(Position) positions;
    ARRAY(Stop) stops;
    uint32_t *first_position; /* of each family, and then the end */
    uint32_t *first_stop;     /* of each cell, and then the end */
    bool has_loose_stop;
} Positions;

/* Returns false past `limit` positions or stops. `positions` must be freed either way. */
bool positions_find(const Cells *cells, Axis axis, uint32_t density, size_t limit,
                    Positions *positions);

void positions_free(Positions *positions);

#endif
