/* Many pairwise independent blocks. Finding the most is NP-hard. This starts from a maximum
 * matching among the blocks under two squares, adds the others greedily, and then augments along
 * chains of exchanges, in near-linear passes. If the matching is perfect, no set of witnesses is
 * larger. */
#ifndef SOLVER_HITTING_PACKING_H
#define SOLVER_HITTING_PACKING_H

#include "base/monitor.h"
#include "solver/hitting/set_system.h"

/* Here and below, `contents` lists the blocks under each square. */
IndexList packing_find(const SetSystem *system, const Lists *contents, const Monitor *monitor);

/* Edmonds' maximum matching, in the graph whose vertices are the squares and whose edges are the
 * blocks under exactly two. O(VE) at worst, and near-linear when few augmentations are needed.
 *
 * Returns each square's mate, or NO_INDEX, for the caller to free. If the monitor stops it, the
 * matching may not be maximum. */
uint32_t *matching_find(const SetSystem *system, const Lists *contents, const Monitor *monitor);

#endif
