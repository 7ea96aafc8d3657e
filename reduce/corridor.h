/* The geometry of corridors: their clearances, their paths, and the crossings along a loop. */
#ifndef REDUCE_CORRIDOR_H
#define REDUCE_CORRIDOR_H

#include "base/lists.h"
#include "reduce/layout.h"

/* The least distances from a centre line or a crossing. docs/reduction.md has the reason for each.
 */
enum {
    HALF_WIDTH = 1,                   /* to the side of a corridor */
    STUB_REACH = 2,                   /* from a crossing to the end of its stub */
    LINK_GAP = 2,                     /* from a crossing to a link */
    CROSSING_GAP = 3,                 /* between crossings on one corridor */
    CROSSING_RADIUS = STUB_REACH + 1, /* with room to move by 1 for its colour */
    CORRIDOR_PITCH = 3,               /* between corridors side by side */
    STUB_PITCH = 4,                   /* from a crossing to the corridor that its stub faces */
    FACING_STUBS_PITCH = 5            /* between crossings whose stubs face each other */
};

/* List l has the wires that start on loop l. */
typedef Lists Taps;

Taps taps_of_loops(Parts parts);

/* A bend or a tap, as met on the way round a loop. */
typedef struct {
    Point centre;
    Point side; /* where the signal turns: along the next side at a bend, into the wire at a tap */
    uint32_t wire; /* of a tap; NO_INDEX at a bend */
} Crossing;

typedef ARRAY(Crossing) CrossingList;

static inline bool crossing_is_tap(Crossing crossing) {
    return crossing.wire != NO_INDEX;
}

static inline Rect rect_round(Point centre, Coord radius) {
    return rect_grown(rect_between(centre, centre), radius);
}

/* The unit step from `from` towards `to`, which share a line. */
static inline Point corridor_step(Point from, Point to) {
    return (Point){coord_order(to.x, from.x), coord_order(to.y, from.y)};
}

static inline Coord corridor_length(Point from, Point to) {
    return coord_abs(to.x - from.x) + coord_abs(to.y - from.y);
}

static inline Point corridor_back(Point step) {
    return (Point){-step.x, -step.y};
}

static inline Point corridor_left(Point step) {
    return (Point){-step.y, step.x};
}

/* The blocks of the corridor through `origin`, from `from` steps to `to` steps along it. */
static inline Rect corridor_rect(Point origin, Point step, Coord from, Coord to) {
    return rect_between(point_moved(point_moved(origin, step, from), corridor_left(step), 1),
                        point_moved(point_moved(origin, step, to), corridor_left(step), -1));
}

/* Point `index` of a path. The index wraps round, as a loop does. */
static inline Point path_point(const Layout *layout, Path path, size_t index) {
    return layout->points.items[path.first + index % path.count];
}

/* The step from point `index` to the next. */
static inline Point path_step(const Layout *layout, Path path, size_t index) {
    return corridor_step(path_point(layout, path, index), path_point(layout, path, index + 1));
}

/* Of the centre line, and with the side that closes it if `is_closed`. */
static inline Coord path_length(const Layout *layout, Path path, bool is_closed) {
    const Point *points = layout->points.items + path.first;
    Coord length = is_closed ? corridor_length(points[path.count - 1], points[0]) : 0;
    for (size_t at = 1; at < path.count; at++)
        length += corridor_length(points[at - 1], points[at]);
    return length;
}

static inline Coord path_bends(Path path, bool is_closed) {
    return (Coord)path.count - (is_closed ? 0 : 2);
}

/* The crossings of a loop in the order of its path, from its first corner. A tap that is not on a
 * side of the loop, at right angles to it, is left out. The caller frees the list. */
CrossingList corridor_crossings(Parts parts, const Taps *taps, size_t loop);

/* The points from `first` to the end of the list as a path. Removes those that are not corners. */
Path path_from_tail(PointList *points, size_t first, bool is_closed);

/* Appends the corners of a rectangle, anticlockwise. */
Path path_round_box(PointList *points, Rect box);

#endif
