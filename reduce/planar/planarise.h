/* Makes any formula a planar 3-CNF: a planar part, the other occurrences routed into it, fewer
 * crossings, and then clauses. docs/planar.md has the method and its cost. */
#ifndef REDUCE_PLANAR_PLANARISE_H
#define REDUCE_PLANAR_PLANARISE_H

#include "reduce/planar.h"

/* Fails with STATUS_LIMIT when the monitor stops, or as soon as the result seems sure to pass the
 * limit. A result that it returns may still be over the limit. */
bool planarise(const Formula *source, PlanarOptions options, PlanarFormula *planar, Error *error);

#endif
