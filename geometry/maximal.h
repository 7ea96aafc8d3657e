/* All maximal squares of a polygon, with holes or without, as O(n) sliding families. */
#ifndef GEOMETRY_MAXIMAL_H
#define GEOMETRY_MAXIMAL_H

#include "geometry/polygon.h"

/* A family is a rectangle, and its members are the lattice squares that span its short side. Each
 * member is maximal, and each maximal square is a member of exactly one family. O(n log n). */
RectList maximal_families(const Polygon *polygon);

#endif
