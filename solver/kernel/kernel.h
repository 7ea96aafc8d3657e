/* The exact coverer for polygons with holes. Its cost follows the vertices and the hardness of what
 * the reduction rules leave, and not the area. docs/solver.md proves it. */
#ifndef SOLVER_KERNEL_KERNEL_H
#define SOLVER_KERNEL_KERNEL_H

#include "solver/solution.h"

/* A minimum cover of any polygon, or the best one found when stopped. If it fails with STATUS_LIMIT
 * because a model is too large, `solution` still has the best so far, which the caller frees. */
bool kernel_cover(const Polygon *polygon, const SolveOptions *options, Solution *solution,
                  Error *error);

/* A greedy cover and a bound, in near-linear time and whatever the monitor says. */
bool kernel_cover_roughly(const Polygon *polygon, const SolveOptions *options, Solution *solution,
                          Error *error);

#endif
