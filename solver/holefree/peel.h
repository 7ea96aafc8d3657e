/* The default coverer without holes: peels the medial axis from its leaves, and crosses a corridor
 * in one step. O(n log n) time and O(n) rec-packs; docs/solver.md has the arguments. */
#ifndef SOLVER_HOLEFREE_PEEL_H
#define SOLVER_HOLEFREE_PEEL_H

#include "solver/solution.h"

/* A minimum cover of one component without holes, with a witness for each square. */
Coverer peel_cover;

#endif
