/* The sides that SolveOptions allow. */
#ifndef SOLVER_SIDES_H
#define SOLVER_SIDES_H

#include "solver/solution.h"

static inline bool sides_are_restricted(const SolveOptions *options) {
    return options->sides.count || options->max_side;
}

/* The largest allowed side that is at most `side`, or 0. Linear in the list of sides. */
Coord sides_largest_within(const SolveOptions *options, Coord side);

/* Fails with STATUS_BAD_INPUT, and names the block in the units of the input. */
bool sides_refuse_block(const Polygon *polygon, Point block, Error *error);

#endif
