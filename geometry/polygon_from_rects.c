/* Both unions reduce to bottom and top sides that do not overlap their own kind, and whose ends
 * sum to the weights of the corners. */
#include "geometry/corners.h"
#include "geometry/sweep.h"

typedef struct {
    Coord y, x0, x1;
} Side;

typedef ARRAY(Side) SideList;

static void sort_by_rows(SideList *sides) {
    sort_by_key(sides->items, sides->count, sizeof(Side), offsetof(Side, x0));
    sort_by_key(sides->items, sides->count, sizeof(Side), offsetof(Side, y));
}

/* Ends 2i and 2i + 1 are those of side i. Past the last comes a point after all others. */
static Point side_end(const SideList *sides, size_t end) {
    if (end >= 2 * sides->count)
        return (Point){INT64_MAX, INT64_MAX};
    const Side *side = &sides->items[end / 2];
    return (Point){end % 2 ? side->x1 : side->x0, side->y};
}

/* Moves `*end` past the ends at `point`, and counts 1 for a left end and -1 for a right end. */
static int take_ends_at(const SideList *sides, size_t *end, Point point) {
    int weight = 0;
    for (; point_equals(side_end(sides, *end), point); (*end)++)
        weight += *end % 2 ? -1 : 1;
    return weight;
}

/* Frees both lists. */
static Polygon polygon_from_sides(SideList *bottoms, SideList *tops) {
    sort_by_rows(bottoms);
    sort_by_rows(tops);
    Corners corners = {0};
    for (size_t bottom = 0, top = 0; bottom < 2 * bottoms->count || top < 2 * tops->count;) {
        Point point = side_end(bottoms, bottom);
        Point other = side_end(tops, top);
        if (other.y < point.y || (other.y == point.y && other.x < point.x))
            point = other;
        corners_add(&corners, point,
                    take_ends_at(bottoms, &bottom, point) - take_ends_at(tops, &top, point));
    }
    array_free(bottoms);
    array_free(tops);
    return polygon_from_corners(&corners);
}

static SideList sides_of(const Rect *rects, size_t count, bool are_tops) {
    SideList sides = {0};
    array_reserve(&sides, count);
    for (const Rect *rect = rects; count-- > 0; rect++)
        if (!rect_is_empty(*rect))
            array_push(&sides, (Side){are_tops ? rect->y1 : rect->y0, rect->x0, rect->x1});
    return sides;
}

Polygon polygon_from_disjoint_rects(const Rect *rects, size_t count) {
    SideList bottoms = sides_of(rects, count, false), tops = sides_of(rects, count, true);
    return polygon_from_sides(&bottoms, &tops);
}

Polygon polygon_from_freed_rects(RectList *rects) {
    SideList bottoms = sides_of(rects->items, rects->count, false);
    SideList tops = sides_of(rects->items, rects->count, true);
    array_free(rects);
    return polygon_from_sides(&bottoms, &tops);
}

/* Adds the intervals of `edge` where the depth is 0. */
static void add_uncovered_intervals(Sweep *sweep, SweepEdge edge, SideList *sides) {
    const Coord *columns = sweep->columns.items;
    for (size_t left = edge.left; (left = sweep_find_below(sweep, left, 1)) < edge.right;) {
        size_t right = sweep_find_above(sweep, left, 0);
        Coord end = coord_min(columns[right], columns[edge.right]);
        array_push(sides, (Side){edge.y, columns[left], end});
        left = right;
    }
}

/* At each height the bottoms come before the tops, so every interval found is on the boundary. */
Polygon polygon_from_rects(const Rect *rects, size_t count) {
    Sweep sweep = {0};
    sweep_add_rects(&sweep, rects, count);
    sweep_start(&sweep);
    SideList bottoms = {0};
    SideList tops = {0};
    for (size_t i = 0; i < sweep.edges.count; i++) {
        SweepEdge edge = sweep.edges.items[i];
        if (edge.weight > 0)
            add_uncovered_intervals(&sweep, edge, &bottoms);
        sweep_apply(&sweep, edge);
        if (edge.weight < 0)
            add_uncovered_intervals(&sweep, edge, &tops);
    }
    sweep_free(&sweep);
    return polygon_from_sides(&bottoms, &tops);
}
