/* A first legal layout of a shape. It is roomy, but evenly so in both directions. Every loop is a
 * rectangle. Time is linear for each round of the spacing. */
#ifndef REDUCE_LAYOUT_INITIAL_INITIAL_LAYOUT_H
#define REDUCE_LAYOUT_INITIAL_INITIAL_LAYOUT_H

#include "reduce/layout/shape/orthogonal_shape.h"

/* Replaces the layout of the draft. */
void initial_layout_of_shape(Draft *draft, const Shape *shape);

#endif
