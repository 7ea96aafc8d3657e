#include "solver/holefree/corner_square.h"

#include <assert.h>

static Point seen_from(Point corner, Point quadrant, Point point) {
    return (Point){(point.x - corner.x) * quadrant.x, (point.y - corner.y) * quadrant.y};
}

/* Each edge that enters the quadrant bounds the side. The first block is inside if a ray along its
 * row crosses an odd number of them. */
Square corner_square_at(const Polygon *polygon, Point corner, Point quadrant) {
    Coord side = INT64_MAX;
    bool is_inside = false;
    Point from = seen_from(corner, quadrant, array_last(&polygon->points));
    for (size_t i = 0; i < polygon->points.count; i++) {
        Point to = seen_from(corner, quadrant, polygon->points.items[i]);
        Rect edge = rect_between(from, to);
        if (edge.x1 > 0 && edge.y1 > 0) {
            side = coord_min(side, coord_max(edge.x0, edge.y0));
            is_inside ^= edge.y0 <= 0;
        }
        from = to;
    }
    if (!is_inside)
        return (Square){corner.x, corner.y, 0};
    Rect rect = rect_between(corner, point_moved(corner, quadrant, side));
    return (Square){rect.x0, rect.y0, side};
}

Square corner_square_of_vertex(const Polygon *polygon, size_t vertex) {
    Ring ring = polygon->rings.items[0];
    assert(polygon_is_convex_at(polygon, ring, vertex));
    Point corner = polygon->points.items[vertex];
    Point next = polygon->points.items[ring_next(ring, vertex)];
    Point previous = polygon->points.items[ring_previous(ring, vertex)];
    Point quadrant = {coord_order(next.x, corner.x) + coord_order(previous.x, corner.x),
                      coord_order(next.y, corner.y) + coord_order(previous.y, corner.y)};
    return corner_square_at(polygon, corner, quadrant);
}

bool square_is_maximal(const Polygon *polygon, Square square) {
    for (int i = 0; i < 4; i++) {
        Point quadrant = quadrant_direction(i);
        Point corner = {square.x + (quadrant.x < 0) * square.side,
                        square.y + (quadrant.y < 0) * square.side};
        if (corner_square_at(polygon, corner, quadrant).side != square.side)
            return false;
    }
    return true;
}
