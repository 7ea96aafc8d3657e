/* The methods that narrow the gap between the cover and the bound of one component. */
#ifndef SOLVER_HITTING_METHODS_H
#define SOLVER_HITTING_METHODS_H

#include "solver/hitting/search.h"

/* Finds a cover with one square per witness, or raises the bound above their number. On a narrow
 * component the cover also improves then. Returns the work of the engines. */
uint64_t tight_find_cover(ComponentSearch *search);

/* A refutation that was hard involves much of the component, so one more square at a random place
 * may break it. Trying places in turn is much quicker than asking for any place at once. Some forty
 * are tried. */
void tight_guess_extra_square(ComponentSearch *search, uint64_t refutation_work);

/* Tries, within a budget, to replace the witnesses by one per square of a minimum cover. */
void tight_find_witnesses(ComponentSearch *search);

/* Whether the linear relaxation is worth trying before the cores, and whether even before any SAT
 * engine. */
bool fractional_may_help(const ComponentSearch *search);
bool fractional_comes_first(const ComponentSearch *search);

/* Works on the relaxation in rounds that double in length, as long as the gap is worth it. That is
 * at most about 100,000 steps of the relaxation, unless the options allow less. */
void fractional_narrow_gap(ComponentSearch *search);

/* The core-guided search. It ends with a minimum cover, or when the effort is over. */
void cores_close_gap(ComponentSearch *search);

#endif
