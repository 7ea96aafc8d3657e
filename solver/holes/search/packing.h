/* Many pairwise independent blocks. Finding the most is NP-hard; this takes small blocks first and
 * then augments along chains of exchanges, as in a matching. Each pass is near-linear. */
#ifndef SOLVER_HOLES_SEARCH_PACKING_H
#define SOLVER_HOLES_SEARCH_PACKING_H

#include "base/monitor.h"
#include "solver/holes/set_system.h"

/* `contents` lists the blocks under each square. */
IndexList packing_find(const SetSystem *system, const Lists *contents, const Monitor *monitor);

#endif
