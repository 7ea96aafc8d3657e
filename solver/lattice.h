/* The plain block-by-block model, and the coverer on it that tests take as their reference. Time
 * and memory follow the blocks and the total area of the maximal squares, not the bounding box. */
#ifndef SOLVER_LATTICE_H
#define SOLVER_LATTICE_H

#include "solver/hitting/set_system.h"
#include "solver/solution.h"

/* Past either limit the functions below fail with STATUS_LIMIT. */
#define LATTICE_BLOCK_LIMIT 20000000
#define LATTICE_ENTRY_LIMIT 200000000 /* pairs of a block and a square over it */

/* The unreduced instance. Blocks and squares are ordered by y, then x, of the lower left corner. */
typedef struct {
    PointList blocks;
    SquareList squares;
    SetSystem system; /* set_system_squares_over(&system, block) is ascending */
    bool sides_bind;  /* some maximal square has a side that is not allowed */
} LatticeModel;

/* The squares are those of solver/block_rows.h. If the sides are restricted, a block under none of
 * them is an error. On failure `model` is empty. */
bool lattice_model_build(const Polygon *polygon, const SolveOptions *options, LatticeModel *model,
                         Error *error);

void lattice_model_free(LatticeModel *model);

/* A minimum cover of any polygon, or the best one found when the search is stopped. */
Coverer lattice_cover;

/* A minimum cover, by maximal squares of `room`, of its blocks outside `covered`. The witnesses lie
 * outside `covered`, and are independent in `room`. */
bool lattice_cover_rest(const Polygon *room, const RectList *covered, Solution *solution,
                        Error *error);

#endif
