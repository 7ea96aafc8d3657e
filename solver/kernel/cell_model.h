/* A set system for a polygon whose size follows the vertices, and the way back from its answer.
 *
 * Its blocks are the crossings of the stops in each cell, and its squares the positions of each
 * family. Forced squares, and most squares of each long corridor, are settled beforehand. */
#ifndef SOLVER_KERNEL_CELL_MODEL_H
#define SOLVER_KERNEL_CELL_MODEL_H

#include "solver/hitting/set_system.h"
#include "solver/kernel/positions.h"

/* Its owner calls cell_model_free. Making one passes stop points. */
typedef struct {
    const Families *families; /* borrowed */
    Cells cells;
    Count settled; /* a minimum cover has this many squares more than one of the whole system */
    Positions along[AXIS_COUNT];
    uint32_t *first_square; /* of each family, and then the end */
    PointList blocks;
    SetSystem system;
} CellModel;

/* Finds the cells, which may fail as cells_build does. `model` must be freed either way. */
bool cell_model_start(const Families *families, CellModel *model, Error *error);

/* Makes the system. With the blocks at loose stops, its covers are covers of the polygon. Without
 * them, its bounds are bounds for the polygon. False past `block_limit` or another limit. */
bool cell_model_finish(CellModel *model, uint32_t density, bool with_loose, size_t block_limit);

/* Adds the squares of an answer, and `settled` more. */
void cell_model_lift_squares(const CellModel *model, const HittingSet *answer, Cover *cover);

/* The same for its bound and witnesses, and the record if one is kept. There are no witnesses if
 * the sides bind, since those would not be independent under all valid squares. */
void cell_model_lift_bound(const CellModel *model, const HittingSet *answer, Solution *solution);

void cell_model_free(CellModel *model);

#endif
