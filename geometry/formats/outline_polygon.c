/* From the rings of a file to the canonical polygon. Winding numbers show if they are valid. */
#include "geometry/corners.h"
#include "geometry/formats/outline.h"
#include "geometry/sweep.h"

enum { RECTANGLE_POINTS = 4 };

/* Some rings that are checked together. */
typedef struct {
    const Outline *outline;
    size_t first, end;
    const char *crossing, *misplaced; /* the messages for its two faults, less the place */
} Group;

static Ring ring_of(const Group *group, size_t r) {
    return group->outline->rings.rings.items[r];
}

static Rect edge_of(const Group *group, Ring ring, size_t i) {
    const Point *points = group->outline->rings.points.items + ring.first;
    return rect_between(points[i], points[ring_next(ring, i)]);
}

/* Finds the lowest point whose winding number is not 0 or 1. A hole that is checked on its own
 * counts as a shell. */
static bool find_wrong_winding(const Group *group, const int *turns, Point *found) {
    SCOPED(sweep_free) Sweep sweep = {0};
    Ring last = ring_of(group, group->end - 1);
    size_t point_count = last.first + last.count - ring_of(group, group->first).first;
    array_reserve(&sweep.edges, point_count / 2);
    array_reserve(&sweep.columns, point_count);
    for (size_t r = group->first; r < group->end; r++) {
        Ring ring = ring_of(group, r);
        int weight = ring.is_hole && r > group->first ? -turns[r] : turns[r];
        sweep_add_ring(&sweep, group->outline->rings.points.items + ring.first, ring.count, weight);
    }
    sweep_start(&sweep);
    for (size_t next = 0, bands = 1; next < sweep.edges.count; bands++) {
        stop_point_in_loop(bands);
        Rect band = sweep_next_band(&sweep, &next);
        Depths depths = sweep_depths(&sweep);
        if (depths.least < 0 || depths.most > 1) {
            size_t column =
                depths.least < 0 ? sweep_find_below(&sweep, 0, 0) : sweep_find_above(&sweep, 0, 1);
            *found = (Point){sweep.columns.items[column], band.y0};
            return true;
        }
    }
    return false;
}

/* The lattice points strictly within vertical edges get depth. Those strictly within horizontal
 * edges follow as edges without weight. */
static void add_inner_points(Sweep *sweep, const Group *group, bool of_vertical_edges) {
    for (size_t r = group->first; r < group->end; r++) {
        Ring ring = ring_of(group, r);
        for (size_t i = 0; i < ring.count; i++) {
            Rect edge = edge_of(group, ring, i);
            if (of_vertical_edges && edge.x0 == edge.x1)
                sweep_add_rects(sweep, &(Rect){edge.x0, edge.y0 + 1, edge.x0 + 1, edge.y1}, 1);
            else if (!of_vertical_edges && edge.y0 == edge.y1)
                sweep_add_edge(sweep, edge.y0, edge.x0 + 1, edge.x1, 0);
        }
    }
}

static bool find_crossing(const Group *group, Point *found) {
    SCOPED(sweep_free) Sweep sweep = {0};
    add_inner_points(&sweep, group, true);
    add_inner_points(&sweep, group, false);
    sweep_start(&sweep);
    for (size_t i = 0; i < sweep.edges.count; i++) {
        SweepEdge edge = sweep.edges.items[i];
        sweep_apply(&sweep, edge);
        size_t column = edge.weight ? edge.right : sweep_find_above(&sweep, edge.left, 0);
        if (column < edge.right) {
            *found = (Point){sweep.columns.items[column], edge.y};
            return true;
        }
    }
    return false;
}

/* Where the input has the group's last edge through `point`. */
static const char *place_of_edge_at(const Group *group, Point point) {
    size_t found = ring_of(group, group->first).first;
    for (size_t r = group->first; r < group->end; r++) {
        Ring ring = ring_of(group, r);
        for (size_t i = 0; i < ring.count; i++)
            if (rect_holds_rect(edge_of(group, ring, i), rect_between(point, point)))
                found = ring.first + i;
    }
    return group->outline->input->bytes + group->outline->offsets.items[found];
}

static bool check_group(Group group, const int *turns) {
    Point point;
    stop_point();
    if (!find_wrong_winding(&group, turns, &point))
        return true;
    const char *fault = find_crossing(&group, &point) ? group.crossing : group.misplaced;
    return parse_fail(group.outline, place_of_edge_at(&group, point), "%s at %s", fault,
                      point_text(point, group.outline->rings.decimals).text);
}

/* Whether each ring, each shell less its holes, and all of these together cover every point once
 * or not at all. `turns[r]` is 1 if ring r runs anticlockwise, and else -1. */
static bool check_rings(const Outline *outline, const int *turns) {
    const Ring *rings = outline->rings.rings.items;
    size_t count = outline->rings.rings.count;
    size_t shell = 0;
    for (size_t r = 0; r < count; r++) {
        Group ring = {outline, r, r + 1, "the ring crosses itself",
                      "the ring crosses or overlaps itself"};
        if (rings[r].count > RECTANGLE_POINTS && !check_group(ring, turns))
            return false;
        shell = rings[r].is_hole ? shell : r;
        Group part = {outline, shell, r + 1, "a hole crosses its shell or another hole",
                      "a hole lies outside its shell, or overlaps another hole,"};
        bool is_last_hole = rings[r].is_hole && (r + 1 == count || !rings[r + 1].is_hole);
        if (is_last_hole && !check_group(part, turns))
            return false;
    }
    Group all = {outline, 0, count, "two polygons cross", "two polygons overlap"};
    return shell == 0 || check_group(all, turns);
}

typedef struct {
    Point point;
    int64_t weight;
} WeightedPoint;

/* With the inside on its left, a horizontal edge gives 1 to its start and -1 to its end. */
static Corners corners_of_rings(const Polygon *rings, const int *turns) {
    size_t count = rings->points.count;
    SCRATCH WeightedPoint *ends = memory_resize(NULL, count, sizeof *ends);
    for (size_t r = 0; r < rings->rings.count; r++) {
        Ring ring = rings->rings.items[r];
        const Point *points = rings->points.items + ring.first;
        int sense = ring.is_hole ? -turns[r] : turns[r]; /* 1 if the inside is on its left */
        int weight = points[0].y == points[1].y ? sense : -sense;
        for (size_t i = 0; i < ring.count; i++, weight = -weight)
            ends[ring.first + i] = (WeightedPoint){points[i], weight};
    }
    sort_by_key(ends, count, sizeof *ends, offsetof(WeightedPoint, point.x));
    stop_point();
    sort_by_key(ends, count, sizeof *ends, offsetof(WeightedPoint, point.y));
    stop_point();
    Corners corners = {0};
    array_reserve(&corners.points, count);
    array_reserve(&corners.is_positive, count);
    for (size_t i = 0; i < count;) {
        WeightedPoint sum = {ends[i].point, 0};
        while (i < count && point_equals(ends[i].point, sum.point))
            sum.weight += ends[i++].weight;
        corners_add(&corners, sum.point, (int)sum.weight);
    }
    return corners;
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

static void warn_of_doubts(const Outline *outline) {
    static const char *const warnings[DOUBTS] = {
        [DOUBT_POINT] = "a point has no area, and is skipped",
        [DOUBT_NO_GEOMETRY] = "a row or feature has no geometry, and is skipped",
        [DOUBT_COLUMN_SKIPPED] = "a polygon outside the column of geometry is skipped",
        [DOUBT_COLUMN_READ] = "a polygon in another column is read too",
        [DOUBT_ROW_SKIPPED] = "this line is skipped as a comment or title, but looks like a row",
        [DOUBT_COMMENT_READ] = "this line is read as a row, but looks like a comment",
        [DOUBT_THOUSANDS] = "the point in this number is read as decimal, but may mark thousands",
        [DOUBT_SIZE] =
            "what may be the size of a rectangle is ignored, and its corner is read as a vertex",
    };
    for (Doubt doubt = 0; doubt < DOUBTS; doubt++) {
        Places places = outline->doubts[doubt];
        if (places.count > 0)
            monitor_note(outline->monitor, NOTE_WARNING, "%s:%zu: warning: %s (%zu in all)",
                         outline->input->name, text_line_at(outline->input, places.first),
                         warnings[doubt], places.count);
    }
}

bool outline_to_polygon(const Outline *outline, Polygon *polygon) {
    const Polygon *rings = &outline->rings;
    if (rings->rings.count == 0 && outline->doubts[DOUBT_POINT].count > 0)
        return parse_fail(outline, outline->doubts[DOUBT_POINT].first,
                          "the file holds points, but no polygon");
    SCRATCH int *turns = memory_resize(NULL, rings->rings.count, sizeof *turns);
    for (size_t r = 0; r < rings->rings.count; r++)
        turns[r] = polygon_ring_area(rings, rings->rings.items[r]) < 0 ? -1 : 1;
    if (!check_rings(outline, turns))
        return false;
    Corners corners = corners_of_rings(rings, turns);
    *polygon = polygon_from_corners(&corners);
    warn_of_doubts(outline);
    if (polygon_perimeter(polygon) != polygon_perimeter(rings))
        monitor_note(outline->monitor, NOTE_WARNING,
                     "%s: warning: some edges run along each other; they do not count as boundary",
                     outline->input->name);
    polygon->decimals = rings->decimals;
    drop_unused_decimals(polygon);
    return true;
}
