/* Every polyomino of a few blocks, in each of its orientations, by Redelmeier's method. */
#ifndef TESTS_SUPPORT_POLYOMINOES_H
#define TESTS_SUPPORT_POLYOMINOES_H

#include "geometry/polygon.h"

/* Lends `visit` each one of 1 to `most_blocks` blocks, those with holes included. */
void polyominoes_visit(int most_blocks, void (*visit)(const Polygon *polygon, void *context),
                       void *context);

#endif
