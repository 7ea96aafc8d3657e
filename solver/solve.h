/* Minimum covers of any polygon: picks the algorithm, and joins the components' answers. */
#ifndef SOLVER_SOLVE_H
#define SOLVER_SOLVE_H

#include "solver/solution.h"

/* A search that is stopped, passes a limit on size or runs out of memory still succeeds, with a
 * valid cover and a proved bound that may not meet. Of the last two, `met_limit` tells. */
bool solve_polygon(const Polygon *polygon, const SolveOptions *options, Solution *solution,
                   Error *error);

/* The names that --algorithm takes. */
const char *algorithm_name(Algorithm algorithm);
bool algorithm_from_name(const char *name, Algorithm *algorithm);

#endif
