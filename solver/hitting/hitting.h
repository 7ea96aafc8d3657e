/* Minimum covers of a set system, which are the minimum hitting sets of its blocks' lists. The
 * problem is NP-hard: the rules and bounds are near-linear, and the search is not. */
#ifndef SOLVER_HITTING_HITTING_H
#define SOLVER_HITTING_HITTING_H

#include "solver/hitting/search_options.h"
#include "solver/hitting/set_system.h"

/* The bound that it reports to the patience includes `settled`. When the patience or the monitor
 * ends the search, the cover is still valid and the bound still proved. Fails with STATUS_LIMIT if
 * it gives up or memory runs out, and `answer` is then the best so far, or empty. */
bool hitting_try(const SetSystem *system, const SearchOptions *options, Count settled,
                 HittingSet *answer, Error *error);

/* For a caller that takes no less, and so does not let it give up. */
static inline HittingSet hitting_solve(const SetSystem *system, const SearchOptions *options,
                                       Count settled) {
    HittingSet answer;
    if (!hitting_try(system, options, settled, &answer, &(Error){0}))
        memory_exhausted();
    return answer;
}

#endif
