/* The exact coverer for polygons with holes. Its cost follows the vertices and the hardness of what
 * the reduction rules leave, and not the area. docs/solver.md proves it. */
#ifndef SOLVER_KERNEL_KERNEL_H
#define SOLVER_KERNEL_KERNEL_H

#include "solver/kernel/cell_model.h"

/* A minimum cover of any polygon, or the best one found when stopped. If it fails with STATUS_LIMIT
 * because a model is too large, `solution` still has the best so far, which the caller frees. */
bool kernel_cover(const Polygon *polygon, const SolveOptions *options, Solution *solution,
                  Error *error);

/* A greedy cover and a bound, in near-linear time and whatever the monitor says. */
bool kernel_cover_roughly(const Polygon *polygon, const SolveOptions *options, Solution *solution,
                          Error *error);

/* The two steps of kernel_cover.
 *
 * Solves the whole model of these cells. False if that is large, or if stopped before it has an
 * answer. Fills the empty `solution` and the options' record only if true. */
bool growth_solve_small(const CellModel *cells, const SolveOptions *options, Solution *solution);

/* Improves `best` and the options' record by the model of this density, and says whether a denser
 * one is of any use. Fails with STATUS_LIMIT if the model is too large for the limits or the
 * memory, and then leaves both no worse than they were. */
bool growth_improve(const CellModel *cells, const SolveOptions *options, uint32_t density,
                    Solution *best, bool *is_done, Error *error);

#endif
