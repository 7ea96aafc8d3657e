/* From the valid rings of a file to the canonical polygon. */
#include "base/sort.h"
#include "geometry/corners.h"
#include "geometry/formats/outline_check.h"

typedef struct {
    Point point;
    int64_t weight;
} WeightedPoint;

/* With the inside on its left, a horizontal edge gives 1 to its start and -1 to its end. */
static Polygon polygon_from_rings(const Polygon *rings, const int *turns) {
    size_t count = rings->points.count;
    WeightedPoint *ends = memory_resize(NULL, count, sizeof *ends);
    for (size_t r = 0; r < rings->rings.count; r++) {
        Ring ring = rings->rings.items[r];
        const Point *points = rings->points.items + ring.first;
        int weight = ring.is_hole == (points[0].y == points[1].y) ? -turns[r] : turns[r];
        for (size_t i = 0; i < ring.count; i++, weight = -weight)
            ends[ring.first + i] = (WeightedPoint){points[i], weight};
    }
    sort_by_key(ends, count, sizeof *ends, offsetof(WeightedPoint, point.x));
    sort_by_key(ends, count, sizeof *ends, offsetof(WeightedPoint, point.y));
    Corners corners = {0};
    array_reserve(&corners.points, count);
    for (size_t i = 0; i < count;) {
        WeightedPoint sum = {ends[i].point, 0};
        while (i < count && point_equals(ends[i].point, sum.point))
            sum.weight += ends[i++].weight;
        corners_add(&corners, sum.point, (int)sum.weight);
    }
    memory_free(ends);
    return polygon_from_corners(&corners);
}

static bool is_multiple_of_ten(const PointList *points) {
    for (size_t i = 0; i < points->count; i++)
        if (points->items[i].x % 10 != 0 || points->items[i].y % 10 != 0)
            return false;
    return true;
}

/* The unit depends on the shape alone, and not on a collinear vertex that had more decimals. */
static void drop_unused_decimals(Polygon *polygon) {
    for (; polygon->decimals > 0 && is_multiple_of_ten(&polygon->points); polygon->decimals--) {
        for (size_t i = 0; i < polygon->points.count; i++) {
            polygon->points.items[i].x /= 10;
            polygon->points.items[i].y /= 10;
        }
    }
}

bool outline_to_polygon(const Outline *outline, const Monitor *monitor, Polygon *polygon,
                        Error *error) {
    const Polygon *rings = &outline->rings;
    int *turns = memory_resize(NULL, rings->rings.count, sizeof *turns);
    for (size_t r = 0; r < rings->rings.count; r++)
        turns[r] = polygon_ring_area(rings, rings->rings.items[r]) < 0 ? -1 : 1;
    bool is_valid = outline_check(outline, turns, error);
    if (is_valid) {
        *polygon = polygon_from_rings(rings, turns);
        if (polygon_perimeter(polygon) != polygon_perimeter(rings))
            monitor_note(
                monitor, NOTE_WARNING,
                "%s: warning: some edges run along each other; they do not count as boundary",
                outline->input->name);
        polygon->decimals = rings->decimals;
        drop_unused_decimals(polygon);
    }
    memory_free(turns);
    return is_valid;
}
