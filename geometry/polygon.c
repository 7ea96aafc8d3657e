#include "geometry/polygon.h"

bool polygon_is_convex_at(const Polygon *polygon, Ring ring, size_t i) {
    const Point *points = polygon->points.items + ring.first;
    Point before = points[ring_previous(ring, i)];
    Point here = points[i];
    Point after = points[ring_next(ring, i)];
    return coord_order(here.x, before.x) * coord_order(after.y, here.y) >
           coord_order(here.y, before.y) * coord_order(after.x, here.x);
}

Count polygon_ring_area(const Polygon *polygon, Ring ring) {
    /* Partial sums of a spiral may pass the range of Count, so they wrap. */
    unsigned __int128 area = 0;
    const Point *points = polygon->points.items + ring.first;
    for (size_t i = 0; i < ring.count; i++) {
        Count strip = (Count)points[i].x * (points[ring_next(ring, i)].y - points[i].y);
        area += (unsigned __int128)strip;
    }
    return (Count)area;
}

Count polygon_area(const Polygon *polygon) {
    Count area = 0;
    for (size_t r = 0; r < polygon->rings.count; r++)
        area += polygon_ring_area(polygon, polygon->rings.items[r]);
    return area;
}

Count polygon_perimeter(const Polygon *polygon) {
    Count length = 0;
    for (size_t r = 0; r < polygon->rings.count; r++) {
        Ring ring = polygon->rings.items[r];
        const Point *points = polygon->points.items + ring.first;
        for (size_t i = 0; i < ring.count; i++) {
            Rect edge = rect_between(points[i], points[ring_next(ring, i)]);
            length += edge.x1 - edge.x0 + edge.y1 - edge.y0;
        }
    }
    return length;
}

Rect polygon_bounds(const Polygon *polygon) {
    const Point *points = polygon->points.items;
    if (polygon->points.count == 0)
        return (Rect){0};
    Rect bounds = rect_between(points[0], points[0]);
    for (size_t i = 1; i < polygon->points.count; i++)
        bounds = rect_hull(bounds, rect_between(points[i], points[i]));
    return bounds;
}

size_t polygon_hole_count(const Polygon *polygon) {
    size_t holes = 0;
    for (size_t r = 0; r < polygon->rings.count; r++)
        holes += polygon->rings.items[r].is_hole;
    return holes;
}

size_t polygon_component_count(const Polygon *polygon) {
    return polygon->rings.count - polygon_hole_count(polygon);
}

size_t polygon_knob_count(const Polygon *polygon) {
    size_t knobs = 0;
    for (size_t r = 0; r < polygon->rings.count; r++) {
        Ring ring = polygon->rings.items[r];
        bool was_convex = polygon_is_convex_at(polygon, ring, ring.count - 1);
        for (size_t i = 0; i < ring.count; i++) {
            bool is_convex = polygon_is_convex_at(polygon, ring, i);
            knobs += was_convex && is_convex;
            was_convex = is_convex;
        }
    }
    return knobs;
}

Polygon polygon_component(const Polygon *polygon, size_t *ring) {
    Polygon component = {.decimals = polygon->decimals};
    size_t first = polygon->rings.items[*ring].first;
    size_t count = 0;
    do {
        Ring next = polygon->rings.items[(*ring)++];
        array_push(&component.rings, (Ring){count, next.count, next.is_hole});
        count += next.count;
    } while (*ring < polygon->rings.count && polygon->rings.items[*ring].is_hole);
    Point *points = memory_copy(polygon->points.items + first, count, sizeof *points);
    component.points = (PointList){points, count, count};
    return component;
}

void polygon_free(Polygon *polygon) {
    array_free(&polygon->points);
    array_free(&polygon->rings);
}
