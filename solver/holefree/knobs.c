#include "solver/holefree/knobs.h"

#include <assert.h>

#include "solver/holefree/corner_square.h"
#include "solver/holefree/recpack.h"

/* The boundary of S, anticlockwise from v. A place on it is the distance from v along it. */
typedef struct {
    Coord side;
    Point corners[4], headings[4]; /* of the four sides */
} Rim;

/* A connected part of P outside S. It touches the rim between the places `from` and `to`, and its
 * own boundary runs through the vertices `first` to `last`, which are counted from v. */
typedef struct {
    Coord from, to;
    size_t first, last;
} Part;

typedef ARRAY(Part) PartList;

static Point heading_between(Point from, Point to) {
    return (Point){coord_order(to.x, from.x), coord_order(to.y, from.y)};
}

static size_t vertex_after(const KnobsPiece *piece, size_t vertex, size_t steps) {
    size_t count = piece->polygon.points.count;
    return vertex + steps < count ? vertex + steps : vertex + steps - count;
}

static Point point_after(const KnobsPiece *piece, size_t vertex, size_t steps) {
    return piece->polygon.points.items[vertex_after(piece, vertex, steps)];
}

static Rim rim_at(const KnobsPiece *piece, size_t vertex, Coord side) {
    Rim rim = {.side = side};
    Point corner = point_after(piece, vertex, 0);
    Point heading = heading_between(corner, point_after(piece, vertex, 1));
    for (int i = 0; i < 4; i++) {
        rim.corners[i] = corner;
        rim.headings[i] = heading;
        corner = point_moved(corner, heading, side);
        heading = (Point){-heading.y, heading.x};
    }
    return rim;
}

static Point rim_point(const Rim *rim, Coord place) {
    Coord i = place / rim->side % 4;
    return point_moved(rim->corners[i], rim->headings[i], place % rim->side);
}

static Coord distance_along(Point origin, Point heading, Point point) {
    return (point.x - origin.x) * heading.x + (point.y - origin.y) * heading.y;
}

/* Whether the edge runs along a side of the rim, if only for a point, and between which places. An
 * edge that heads the other way belongs to a corner contact, which separates nothing. */
static bool find_contact(const Rim *rim, Point from, Point to, Coord *start, Coord *end) {
    Point heading = heading_between(from, to);
    int i = 0;
    while (i < 3 && !point_equals(rim->headings[i], heading))
        i++;
    Point corner = rim->corners[i];
    if (heading.x ? from.y != corner.y : from.x != corner.x)
        return false;
    Coord low = coord_max(0, distance_along(corner, heading, from));
    Coord high = coord_min(rim->side, distance_along(corner, heading, to));
    if (low > high)
        return false;
    *start = i * rim->side + low;
    *end = i * rim->side + high;
    return true;
}

/* Without holes the boundary meets the rim in the rim's own order, and each gap is one part. */
static PartList find_parts(const KnobsPiece *piece, size_t vertex, const Rim *rim) {
    PartList parts = {0};
    Part gap = {0};
    for (size_t i = 0; i < piece->polygon.points.count; i++) {
        Coord start, end;
        if (!find_contact(rim, point_after(piece, vertex, i), point_after(piece, vertex, i + 1),
                          &start, &end))
            continue;
        if (start > gap.from)
            array_push(&parts, (Part){gap.from, start, gap.first, i});
        if (end >= gap.from)
            gap = (Part){.from = end, .first = i + 1};
    }
    return parts;
}

static bool touch_the_same_sides(const Rim *rim, Part a, Part b) {
    return a.from / rim->side == b.from / rim->side &&
           (a.to - 1) / rim->side == (b.to - 1) / rim->side;
}

/* Replaces the last point if the boundary goes straight on through it. */
static void push_vertex(KnobsPiece *piece, Point point, bool is_placed) {
    PointList *points = &piece->polygon.points;
    if (points->count >= 2) {
        Point before = points->items[points->count - 2];
        if (point_equals(array_last(points), point))
            return;
        if (before.x == point.x || before.y == point.y) {
            points->count--;
            piece->is_placed.count--;
        }
    }
    array_push(points, point);
    array_push(&piece->is_placed, is_placed);
}

/* Walks the rim from one place, which is already reached, to a later one. */
static void push_rim(KnobsPiece *piece, const Rim *rim, Coord from, Coord to) {
    for (Coord corner = (from / rim->side + 1) * rim->side; corner < to; corner += rim->side)
        push_vertex(piece, rim_point(rim, corner), false);
    push_vertex(piece, rim_point(rim, to), false);
}

static KnobsPiece join_with_square(const KnobsPiece *whole, size_t vertex, const Rim *rim,
                                   const Part *parts, size_t part_count) {
    KnobsPiece piece = {0};
    push_vertex(&piece, rim->corners[0], true);
    Coord reached = 0;
    for (const Part *part = parts; part < parts + part_count; part++) {
        push_rim(&piece, rim, reached, part->from);
        for (size_t i = part->first; i <= part->last; i++)
            push_vertex(&piece, point_after(whole, vertex, i),
                        whole->is_placed.items[vertex_after(whole, vertex, i)]);
        push_vertex(&piece, rim_point(rim, part->to), false);
        reached = part->to;
    }
    push_rim(&piece, rim, reached, 4 * rim->side);
    piece.is_placed.count = --piece.polygon.points.count; /* v came round again */
    array_push(&piece.polygon.rings, (Ring){0, piece.polygon.points.count, false});
    return piece;
}

KnobsPiece piece_create(const Polygon *component) {
    KnobsPiece piece = {.polygon = polygon_component(component, &(size_t){0})};
    for (size_t i = 0; i < piece.polygon.points.count; i++)
        array_push(&piece.is_placed, false);
    return piece;
}

bool piece_is_non_knob_convex(const KnobsPiece *piece, size_t vertex) {
    const Polygon *polygon = &piece->polygon;
    Ring ring = polygon->rings.items[0];
    return polygon_is_convex_at(polygon, ring, vertex) &&
           !polygon_is_convex_at(polygon, ring, ring_previous(ring, vertex)) &&
           !polygon_is_convex_at(polygon, ring, ring_next(ring, vertex));
}

Square piece_split(const KnobsPiece *piece, size_t vertex, KnobsPieceList *pieces) {
    Square square = corner_square_of_vertex(&piece->polygon, vertex);
    Rim rim = rim_at(piece, vertex, square.side);
    SCRATCH PartList parts = find_parts(piece, vertex, &rim);
    assert(parts.count >= 2);
    for (size_t first = 0, end = 0; first < parts.count; first = end) {
        while (end < parts.count &&
               touch_the_same_sides(&rim, parts.items[first], parts.items[end]))
            end++;
        array_push(pieces, join_with_square(piece, vertex, &rim, parts.items + first, end - first));
    }
    return square;
}

void piece_free(KnobsPiece *piece) {
    polygon_free(&piece->polygon);
    array_free(&piece->is_placed);
}

/* Any non-knob convex vertex will do. One far from the last cut tends to halve the piece. */
static bool find_non_knob_convex(const KnobsPiece *piece, size_t *vertex) {
    size_t count = piece->polygon.points.count;
    for (size_t i = 0; i < count; i++) {
        *vertex = (count / 3 + i) % count;
        if (piece_is_non_knob_convex(piece, *vertex))
            return true;
    }
    return false;
}

/* Each separating square is in the cover once, so a leaf takes its own as given. That stands for
 * the paper's subtraction of |Q| - 1. */
static bool cover_leaf(const KnobsPiece *leaf, const Monitor *monitor, Cover *cover, Error *error) {
    SCRATCH SquareList placed = {0};
    for (size_t vertex = 0; vertex < leaf->is_placed.count; vertex++)
        if (leaf->is_placed.items[vertex])
            array_push(&placed, corner_square_of_vertex(&leaf->polygon, vertex));
    return recpack_extend(&leaf->polygon, &placed, monitor, cover, error);
}

bool knobs_cover(const Polygon *component, const SolveOptions *options, Solution *solution,
                 Error *error) {
    *solution = (Solution){0};
    SCRATCH KnobsPieceList pending = {0};
    array_push(&pending, piece_create(component));
    bool ok = true;
    while (pending.count) {
        SCOPED(piece_free) KnobsPiece piece = array_pop(&pending);
        size_t vertex;
        stop_point();
        if (ok && find_non_knob_convex(&piece, &vertex))
            cover_add_square(&solution->cover, piece_split(&piece, vertex, &pending));
        else if (ok)
            ok = cover_leaf(&piece, options->monitor, &solution->cover, error);
    }
    if (!ok)
        cover_free(&solution->cover);
    solution->lower_bound = cover_square_count(&solution->cover);
    return ok;
}
