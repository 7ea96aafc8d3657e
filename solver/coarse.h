/* A polygon in the largest unit that divides all its edges and all allowed sides. Scaling an answer
 * back keeps a cover a cover, and blocks independent if each becomes the lower left block of its
 * image. Linear time. */
#ifndef SOLVER_COARSE_H
#define SOLVER_COARSE_H

#include "solver/solution.h"

typedef struct {
    Point origin;
    Coord step;
    Polygon polygon; /* it borrows the rings, and with a step of 1 also the points */
    SolveOptions options;
} Coarse;

/* The polygon must not be empty. */
Coarse coarse_create(const Polygon *polygon, const SolveOptions *options);

/* Fails with STATUS_BAD_INPUT, since no allowed square covers this block of the coarse polygon. */
bool coarse_refuse_block(const Coarse *coarse, Point block, Error *error);

/* Scales back the cover and the record, and frees what coarse_create made. */
void coarse_finish(Coarse *coarse, Solution *solution);

#endif
