/* An orthogonal polygon: any finite set of blocks, held as its boundary.
 *
 * The form is canonical. The inside lies left of every edge, so shells run anticlockwise and holes
 * clockwise. Edges are horizontal and vertical in turn, and the last point is not repeated. A
 * component is a set of blocks joined by their sides; its shell comes first and its holes follow.
 * Where two blocks meet only at a corner the boundary turns left round each, so that point occurs
 * twice, both times as a convex vertex. */
#ifndef GEOMETRY_POLYGON_H
#define GEOMETRY_POLYGON_H

#include "geometry/primitives.h"

typedef struct {
    size_t first, count; /* in Polygon.points */
    bool is_hole;
} Ring;

/* A zeroed polygon is empty. The rings use the points in order, without gaps. */
typedef struct {
    PointList points;
    ARRAY(Ring) rings;
    int decimals; /* a coordinate is the user's number times 10^decimals */
} Polygon;

/* The neighbours of a ring's point `i`, all counted from the ring's first point. */
static inline size_t ring_next(Ring ring, size_t i) {
    return i + 1 < ring.count ? i + 1 : 0;
}

static inline size_t ring_previous(Ring ring, size_t i) {
    return i > 0 ? i - 1 : ring.count - 1;
}

/* Whether the boundary turns left at the ring's point `i`. */
bool polygon_is_convex_at(const Polygon *polygon, Ring ring, size_t i);

/* The union of rectangles whose insides are disjoint. O(n log n), and tuned for millions. */
Polygon polygon_from_disjoint_rects(const Rect *rects, size_t count);

/* The same, but it frees the list as soon as it can, which saves a quarter of the memory. */
Polygon polygon_from_freed_rects(RectList *rects);

/* The union of any rectangles. O((n + vertices) log n). */
Polygon polygon_from_rects(const Rect *rects, size_t count);

/* O(n) disjoint rectangles whose union is the polygon. O(n log n). */
RectList polygon_to_rects(const Polygon *polygon);

/* The rest is O(n). */
Count polygon_area(const Polygon *polygon);
Count polygon_ring_area(const Polygon *polygon, Ring ring); /* negative if it runs clockwise */
Count polygon_perimeter(const Polygon *polygon);
Rect polygon_bounds(const Polygon *polygon);
size_t polygon_hole_count(const Polygon *polygon);
size_t polygon_component_count(const Polygon *polygon);
size_t polygon_knob_count(const Polygon *polygon);

/* The points last until it returns, and the first is not repeated. */
typedef void RingVisitor(void *context, const Point *points, size_t count, bool is_hole);

/* Visits each shell and then its holes, as rings that pass through no point twice. */
void polygon_visit_simple_rings(const Polygon *polygon, RingVisitor *visit, void *context);

/* Copies the component whose shell is ring `*ring`, and moves `*ring` on to the next shell. */
Polygon polygon_component(const Polygon *polygon, size_t *ring);

void polygon_free(Polygon *polygon);

#endif
