/* Minimum covers of any polygon: picks the algorithm, and joins the components' answers. */
#ifndef SOLVER_SOLVE_H
#define SOLVER_SOLVE_H

#include <stdio.h>

#include "solver/solution.h"

/* A search that is stopped, passes a limit on size or runs out of memory still succeeds, with a
 * valid cover and a proved bound that may not meet. Of the last two, `met_limit` tells. */
bool solve_polygon(const Polygon *polygon, const SolveOptions *options, Solution *solution,
                   Error *error);

/* As solve_polygon, and prints the proof, also of a run that was stopped. `proved` is the bound of
 * the solution, unless that needs more than witnesses and the polygon passes PROOF_BLOCK_LIMIT.
 * Where witnesses do not suffice, the model follows the length of the corridors. */
bool solve_with_proof(const Polygon *polygon, const SolveOptions *options, Solution *solution,
                      FILE *proof, Count *proved, Error *error);

/* Fails with STATUS_LIMIT if the proof shows less than the solution's bound, and says why. */
bool proof_is_whole(const Solution *solution, Count proved, Error *error);

/* The names that --algorithm takes. */
const char *algorithm_name(Algorithm algorithm);
bool algorithm_from_name(const char *name, Algorithm *algorithm);

#endif
