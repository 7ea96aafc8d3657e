/* The exact coverer for polygons with holes. Its cost follows the vertices and the hardness of what
 * the reduction rules leave, and not the area. docs/solver.md proves it. */
#ifndef SOLVER_KERNEL_KERNEL_H
#define SOLVER_KERNEL_KERNEL_H

#include "solver/kernel/families.h"

/* A minimum cover of any polygon, or the best one found when it is stopped or meets a limit. */
Coverer kernel_cover;

/* A greedy cover and a bound, in near-linear time and whatever the monitor says. */
Coverer kernel_cover_roughly;

/* One step of kernel_cover: improves `best` by the models of this density, and says whether denser
 * ones are of any use. Fails with STATUS_LIMIT if stopped, or if a model is too large for the
 * limits or the memory, and then leaves `best` no worse than it was. */
bool kernel_improve(const Families *families, uint32_t density, Solution *best, bool *is_done,
                    Error *error);

enum {
    FALLBACK_ROW_LIMIT = 1000000,   /* rec-packs that families may add by sliding both ways */
    FALLBACK_VERTEX_LIMIT = 300000, /* past it there are no sweeps, unless the sides bind */
};

/* Fills the empty `solution` without a model. Fails with STATUS_LIMIT past FALLBACK_ROW_LIMIT, and
 * as coarse_refuse_block does. */
bool fallback_cover(const Families *families, Solution *solution, Error *error);

#endif
