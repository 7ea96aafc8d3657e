/* Points, rectangles and squares of the integer lattice. The y axis points up, and a block is the
 * unit square named by its lower left corner. */
#ifndef GEOMETRY_PRIMITIVES_H
#define GEOMETRY_PRIMITIVES_H

#include <assert.h>

#include "base/array.h"
#include "base/count.h"

typedef int64_t Coord;

/* The largest magnitude of a coordinate. A sum of four lengths still fits a Coord. */
#define COORD_LIMIT INT64_C(1000000000000000000)

typedef struct {
    Coord x, y;
} Point;

/* The blocks with x0 <= x < x1 and y0 <= y < y1. */
typedef struct {
    Coord x0, y0, x1, y1;
} Rect;

typedef struct {
    Coord x, y, side; /* from the lower left corner */
} Square;

typedef ARRAY(Coord) CoordList;
typedef ARRAY(Point) PointList;
typedef ARRAY(Rect) RectList;
typedef ARRAY(Square) SquareList;

static inline Coord coord_min(Coord a, Coord b) {
    return a < b ? a : b;
}

static inline Coord coord_max(Coord a, Coord b) {
    return a > b ? a : b;
}

static inline Coord coord_abs(Coord a) {
    return a < 0 ? -a : a;
}

/* -1, 0 or 1 as a is below, at or above b. */
static inline int coord_order(Coord a, Coord b) {
    return (a > b) - (a < b);
}

/* The greatest common divisor. It is never negative, and 0 only if both are. */
static inline Coord coord_gcd(Coord a, Coord b) {
    while (b) {
        Coord remainder = a % b;
        a = b;
        b = remainder;
    }
    return coord_abs(a);
}

static inline bool point_equals(Point a, Point b) {
    return a.x == b.x && a.y == b.y;
}

/* The point `distance` times `step` away. */
static inline Point point_moved(Point point, Point step, Coord distance) {
    return (Point){point.x + step.x * distance, point.y + step.y * distance};
}

static inline Rect square_rect(Square square) {
    return (Rect){square.x, square.y, square.x + square.side, square.y + square.side};
}

/* The rectangle with these opposite corners. */
static inline Rect rect_between(Point a, Point b) {
    return (Rect){coord_min(a.x, b.x), coord_min(a.y, b.y), coord_max(a.x, b.x),
                  coord_max(a.y, b.y)};
}

/* With `margin` more on each side. */
static inline Rect rect_grown(Rect rect, Coord margin) {
    return (Rect){rect.x0 - margin, rect.y0 - margin, rect.x1 + margin, rect.y1 + margin};
}

static inline Rect rect_shifted(Rect rect, Point shift) {
    return (Rect){rect.x0 + shift.x, rect.y0 + shift.y, rect.x1 + shift.x, rect.y1 + shift.y};
}

static inline bool rect_is_empty(Rect rect) {
    return rect.x0 >= rect.x1 || rect.y0 >= rect.y1;
}

static inline Count rect_area(Rect rect) {
    return (Count)(rect.x1 - rect.x0) * (rect.y1 - rect.y0);
}

static inline Rect rect_intersection(Rect a, Rect b) {
    return (Rect){coord_max(a.x0, b.x0), coord_max(a.y0, b.y0), coord_min(a.x1, b.x1),
                  coord_min(a.y1, b.y1)};
}

/* Whether they share a block. It has no branch, since searches cannot predict the answer. */
static inline bool rects_overlap(Rect a, Rect b) {
    Rect shared = rect_intersection(a, b);
    return (shared.x0 < shared.x1) & (shared.y0 < shared.y1);
}

/* The smallest rectangle around both. */
static inline Rect rect_hull(Rect a, Rect b) {
    return (Rect){coord_min(a.x0, b.x0), coord_min(a.y0, b.y0), coord_max(a.x1, b.x1),
                  coord_max(a.y1, b.y1)};
}

/* The smallest rectangle around a list that is not empty. */
static inline Rect rects_hull(const RectList *rects) {
    assert(rects->count > 0);
    Rect hull = rects->items[0];
    for (size_t i = 1; i < rects->count; i++)
        hull = rect_hull(hull, rects->items[i]);
    return hull;
}

static inline bool rect_holds_block(Rect rect, Point block) {
    return rect.x0 <= block.x && block.x < rect.x1 && rect.y0 <= block.y && block.y < rect.y1;
}

static inline bool rect_holds_rect(Rect outer, Rect inner) {
    return outer.x0 <= inner.x0 && inner.x1 <= outer.x1 && outer.y0 <= inner.y0 &&
           inner.y1 <= outer.y1;
}

#endif
