/* Builds the canonical polygon from its corners, in time linear in a radix sort.
 *
 * The weight of a lattice point is NE - NW - SE + SW, counting 1 for each of its four blocks that
 * is inside. It is 1 or -1 at a vertex, 2 or -2 where two blocks meet only there, and else 0. */
#ifndef GEOMETRY_CORNERS_H
#define GEOMETRY_CORNERS_H

#include "geometry/polygon.h"

/* The vertices by rows from the bottom, and from the left within a row. Start zeroed. */
typedef struct {
    PointList points;
    ARRAY(bool) is_positive;
} Corners;

/* Takes the points in the order above, each at most once. */
static inline void corners_add(Corners *corners, Point point, int weight) {
    for (int copies = weight < 0 ? -weight : weight; copies > 0; copies--) {
        array_push(&corners->points, point);
        array_push(&corners->is_positive, weight > 0);
    }
}

/* Frees `corners`. */
Polygon polygon_from_corners(Corners *corners);

#endif
