/* What some squares leave of a polygon. O((n + pieces) log n). */
#ifndef SOLVER_HOLES_KERNEL_UNCOVERED_H
#define SOLVER_HOLES_KERNEL_UNCOVERED_H

#include "geometry/polygon.h"

/* Disjoint rectangles, each as wide as it can be. The squares lie inside the polygon. */
RectList uncovered_pieces(const Polygon *polygon, const SquareList *squares);

#endif
