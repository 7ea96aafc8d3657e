/* The boundary as OGC simple features want it: no ring passes through a point twice. A canonical
 * ring that does is cut there into loops that touch. Expected O(n). */
#ifndef GEOMETRY_SIMPLE_RINGS_H
#define GEOMETRY_SIMPLE_RINGS_H

#include "geometry/polygon.h"

/* The points last until it returns, and the first is not repeated. */
typedef void RingVisitor(void *context, const Point *points, size_t count, bool is_hole);

/* Visits each shell, and after it its holes. */
void polygon_visit_simple_rings(const Polygon *polygon, RingVisitor *visit, void *context);

#endif
