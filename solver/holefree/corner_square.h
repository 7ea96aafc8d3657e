/* Largest squares at a given corner, in a polygon of one ring. O(n) each, and allocates nothing. */
#ifndef SOLVER_HOLEFREE_CORNER_SQUARE_H
#define SOLVER_HOLEFREE_CORNER_SQUARE_H

#include "geometry/polygon.h"

/* The largest valid square that reaches from `corner` towards `quadrant`, whose members are 1 or
 * -1. Its side is 0 if there is none. */
Square corner_square_at(const Polygon *polygon, Point corner, Point quadrant);

/* MCS(v): the one maximal square at the convex vertex with this index. */
Square corner_square_of_vertex(const Polygon *polygon, size_t vertex);

/* Whether `square` is valid and lies in no larger valid square. */
bool square_is_maximal(const Polygon *polygon, Square square);

/* Quadrant 0 to 3. */
static inline Point quadrant_direction(int quadrant) {
    return (Point){quadrant % 2 ? -1 : 1, quadrant / 2 ? -1 : 1};
}

#endif
