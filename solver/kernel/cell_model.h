/* A set system for a polygon whose size follows the vertices, and the way back from its answer.
 *
 * Its blocks are the crossings of the stops in each cell, and its squares the positions of each
 * family. Forced squares, and most squares of each long corridor, are settled beforehand. */
#ifndef SOLVER_KERNEL_CELL_MODEL_H
#define SOLVER_KERNEL_CELL_MODEL_H

#include "solver/hitting/set_system.h"
#include "solver/kernel/positions.h"

/* Its owner calls cell_model_free. A copy may borrow the first three members, and be cleared. */
typedef struct {
    Families families;
    Cells cells;
    Count settled; /* a minimum cover has this many squares more than one of the whole system */
    Positions along[AXIS_COUNT];
    uint32_t *first_square; /* of each family, and then the end */
    PointList blocks;
    SetSystem system;
} CellModel;

/* Finds the families, and then the cells, which may fail as cells_build does. `model` must be freed
 * either way. */
bool cell_model_start(const Coarse *coarse, CellModel *model, Error *error);

/* Finds the squares and the stops. False past `block_limit` or another limit, or if stopped. */
bool cell_model_place(CellModel *model, uint32_t density, size_t block_limit,
                      const Monitor *monitor);

/* Makes the system anew. With the blocks at loose stops, its covers are covers of the polygon.
 * Without them, its bounds are bounds for the polygon. False past a limit, or if stopped. */
bool cell_model_list_blocks(CellModel *model, bool with_loose, const Monitor *monitor);

/* These add the squares or the witnesses of an answer, and `settled` more. There are no witnesses
 * if the sides bind, since those would not be independent under all valid squares. */
void cell_model_lift_squares(const CellModel *model, const HittingSet *answer, Cover *cover);
void cell_model_lift_witnesses(const CellModel *model, const HittingSet *answer, Cover *cover);

/* Copies the blocks and squares of a model whose corridors are kept. */
void cell_model_record(const CellModel *model, ProofRecord *record);

/* Frees all that was made after cell_model_start. */
void cell_model_clear(CellModel *model);

void cell_model_free(CellModel *model);

#endif
