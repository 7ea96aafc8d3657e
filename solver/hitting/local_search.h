/* A local search for small covers. It swaps one square at a time, and blocks that stay uncovered
 * gain weight. It proves nothing: it supplies the cover that a stopped search returns, and ends a
 * search early when it meets the lower bound. */
#ifndef SOLVER_HITTING_LOCAL_SEARCH_H
#define SOLVER_HITTING_LOCAL_SEARCH_H

#include "solver/hitting/set_system.h"

typedef struct LocalSearch LocalSearch;

/* Starts from those `preferred` squares that add a block in their turn, and completes the cover
 * greedily, in near-linear time. Borrows the system and `contents`, which lists the blocks under
 * each square. */
LocalSearch *local_search_start(const SetSystem *system, const Lists *contents,
                                const IndexList *preferred);

/* Reads about `work` list entries, or fewer if it meets the answer's lower bound. Replaces the
 * answer's cover if that is empty or larger than the best one found. */
void local_search_improve(LocalSearch *local, uint64_t work, HittingSet *answer);

void local_search_free(LocalSearch *local);

#endif
