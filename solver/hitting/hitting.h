/* Minimum covers of a set system, which are the minimum hitting sets of its blocks' lists. The
 * problem is NP-hard: the rules and bounds are near-linear, and the search is not. */
#ifndef SOLVER_HITTING_HITTING_H
#define SOLVER_HITTING_HITTING_H

#include "solver/hitting/search_options.h"
#include "solver/hitting/set_system.h"

/* The bound that it reports to the patience includes `settled`. When the patience or the monitor
 * ends the search, the cover is still valid and the bound still proved. */
HittingSet hitting_solve(const SetSystem *system, const SearchOptions *options, Count settled);

/* The same for a caller that takes less. If memory runs out in the search, the answer is the best
 * so far, and says so. If a system of millions of entries is stopped before its first cover, this
 * is false at once, and the derivation is empty. */
bool hitting_try(const SetSystem *system, const SearchOptions *options, Count settled,
                 HittingSet *answer);

#endif
