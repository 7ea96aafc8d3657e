/* The boundary as OGC simple features want it: no ring passes through a point twice. A canonical
 * ring that does is cut there into loops that touch. Expected O(n). */
#include "base/lists.h"
#include "base/random.h"
#include "geometry/polygon.h"

/* The smallest ring that touches itself is a hole of two blocks. */
enum { FEWEST_POINTS_TO_TOUCH = 8 };

#define VISITED UINT32_MAX

/* The slot that holds `point`, or the free one where it belongs. Slots hold an index plus 1. */
static uint32_t *find_slot(uint32_t *slots, size_t mask, const Point *points, Point point) {
    Random hash = {(uint64_t)point.x * UINT64_C(0xD1342543DE82EF95) + (uint64_t)point.y};
    size_t slot = random_next(&hash) & mask;
    while (slots[slot] && !point_equals(points[slots[slot] - 1], point))
        slot = (slot + 1) & mask;
    return &slots[slot];
}

/* The convex corners with the inside above them, or those with the inside below. */
static IndexList convex_corners(const Polygon *polygon, Ring ring, bool inside_above) {
    const Point *points = polygon->points.items + ring.first;
    IndexList corners = {0};
    for (size_t i = 0; i < ring.count; i++) {
        bool runs_east = points[ring_previous(ring, i)].x < points[ring_next(ring, i)].x;
        if (runs_east == inside_above && polygon_is_convex_at(polygon, ring, i))
            array_push(&corners, (uint32_t)i);
    }
    return corners;
}

/* For each point, its other occurrence or else itself. NULL if no point occurs twice. Of two that
 * coincide, one has the inside above it and the other below. */
static uint32_t *find_twins(const Polygon *polygon, Ring ring) {
    const Point *points = polygon->points.items + ring.first;
    SCRATCH IndexList floors = convex_corners(polygon, ring, true);
    SCRATCH IndexList ceilings = convex_corners(polygon, ring, false);
    size_t size = 1;
    while (size < 3 * floors.count)
        size *= 2;
    SCRATCH uint32_t *slots = memory_alloc(size, sizeof *slots);
    for (size_t i = 0; i < floors.count; i++)
        *find_slot(slots, size - 1, points, points[floors.items[i]]) = floors.items[i] + 1;
    uint32_t *twins = NULL;
    for (size_t i = 0; i < ceilings.count; i++) {
        uint32_t found = *find_slot(slots, size - 1, points, points[ceilings.items[i]]);
        if (!found)
            continue;
        twins = twins ? twins : indices_in_order(ring.count);
        twins[found - 1] = ceilings.items[i];
        twins[ceilings.items[i]] = found - 1;
    }
    return twins;
}

static size_t lowest_point(const Point *points, size_t count) {
    size_t lowest = 0;
    for (size_t i = 1; i < count; i++)
        lowest = points[i].y < points[lowest].y ? i : lowest;
    return lowest;
}

/* A loop arrives at a point and leaves from its twin. Of a shell's loops, the one through its
 * lowest point is the shell, and the others are holes. */
static void visit_loops(const Point *points, Ring ring, uint32_t *twins, RingVisitor *visit,
                        void *context) {
    SCRATCH PointList loop = {0};
    size_t start = lowest_point(points, ring.count);
    for (size_t tried = 0; tried < ring.count; tried++, start = ring_next(ring, start)) {
        loop.count = 0;
        for (size_t at = start; twins[at] != VISITED;) {
            array_push(&loop, points[at]);
            size_t twin = twins[at];
            twins[at] = VISITED;
            at = ring_next(ring, twin);
        }
        if (loop.count > 0)
            visit(context, loop.items, loop.count, ring.is_hole || tried > 0);
    }
}

void polygon_visit_simple_rings(const Polygon *polygon, RingVisitor *visit, void *context) {
    for (size_t r = 0; r < polygon->rings.count; r++) {
        Ring ring = polygon->rings.items[r];
        const Point *points = polygon->points.items + ring.first;
        SCRATCH uint32_t *twins =
            ring.count < FEWEST_POINTS_TO_TOUCH ? NULL : find_twins(polygon, ring);
        if (twins)
            visit_loops(points, ring, twins, visit, context);
        else
            visit(context, points, ring.count, ring.is_hole);
    }
}
