/* The paper's Separating-Square-Recursion: a minimum cover of a hole-free component with n vertices
 * and k knobs, in O(n^2) plus O(n) runs of recpack on at most 4k - 4 vertices. No witnesses. */
#ifndef SOLVER_HOLEFREE_KNOBS_H
#define SOLVER_HOLEFREE_KNOBS_H

#include "solver/solution.h"

/* Fails with STATUS_LIMIT if a leaf is too large for recpack or once the monitor stops, and leaves
 * `solution` empty. */
bool knobs_cover(const Polygon *component, const Monitor *monitor, Solution *solution,
                 Error *error);

#endif
