/* The paper's Extend-Partial-Solution: a minimum cover of a hole-free component, in time polynomial
 * in its vertices whatever its coordinates. The paper's bound is O(n^10). Writes no witnesses. */
#ifndef SOLVER_HOLEFREE_RECPACK_H
#define SOLVER_HOLEFREE_RECPACK_H

#include "solver/solution.h"

#define RECPACK_VERTEX_LIMIT 5000

/* Fails with STATUS_LIMIT past the limit or once the monitor stops, and leaves `solution` empty. */
bool recpack_cover(const Polygon *component, const Monitor *monitor, Solution *solution,
                   Error *error);

/* Adds to `cover` the fewest squares that complete `placed`, a partial solution. */
bool recpack_extend(const Polygon *component, const SquareList *placed, const Monitor *monitor,
                    Cover *cover, Error *error);

#endif
