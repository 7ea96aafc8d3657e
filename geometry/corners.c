#include "geometry/corners.h"

#include <string.h>

#include "base/lists.h"
#include "geometry/ranks.h"

/* Corners 2i and 2i + 1 are the ends of a horizontal edge. In the order by columns, the same holds
 * for the vertical edges. */
typedef struct {
    uint32_t across; /* the corner at the other end of the vertical edge */
    uint32_t label;  /* the vertical edge's place by columns */
} Link;

typedef struct {
    uint32_t next_place; /* in the order by columns */
    uint32_t last_corner;
} Column;

typedef struct {
    uint32_t start; /* its lowest, leftmost corner */
    uint32_t shell; /* the ring that is the shell of its component */
} RingOrigin;

typedef struct {
    const Corners *corners;
    Link *links;
    uint32_t *ring_of_edge; /* by the label of a vertical edge; NO_INDEX until it is traced */
    ARRAY(RingOrigin) origins;
    Polygon polygon;
} Tracer;

/* At a double point the first corner ends the edge from the left. It belongs to the block below if
 * the weight is positive, and else to the block above, so that it comes second in its column. */
static size_t corner_in_column_order(const Corners *corners, size_t corner) {
    size_t twin = corner % 2 ? corner + 1 : corner - 1;
    bool swaps = !corners->is_positive.items[corner] && twin < corners->points.count &&
                 point_equals(corners->points.items[corner], corners->points.items[twin]);
    return swaps ? twin : corner;
}

/* A counting sort by columns that keeps only the places, and not the sorted corners. */
static Link *link_vertical_edges(const Corners *corners) {
    size_t count = corners->points.count;
    SCRATCH Coord *ranks = memory_resize(NULL, count, sizeof *ranks);
    for (size_t i = 0; i < count; i++)
        ranks[i] = corners->points.items[i].x;
    SCRATCH CoordList distinct = coords_to_ranks(ranks, count);
    SCRATCH Column *columns = memory_alloc(distinct.count + 1, sizeof *columns);
    for (size_t i = 0; i < count; i++)
        columns[ranks[i] + 1].next_place++;
    for (size_t i = 0; i < distinct.count; i++) {
        assert(columns[i + 1].next_place % 2 == 0);
        columns[i + 1].next_place += columns[i].next_place;
    }
    Link *links = memory_resize(NULL, count, sizeof *links);
    for (size_t i = 0; i < count; i++) {
        Column *column = &columns[ranks[i]];
        uint32_t corner = (uint32_t)corner_in_column_order(corners, i);
        uint32_t place = column->next_place++;
        links[corner] = (Link){column->last_corner, place / 2};
        if (place % 2)
            links[column->last_corner].across = corner;
        column->last_corner = corner;
    }
    return links;
}

/* The lowest edge of a shell runs east, and that of a hole west. */
static void trace_ring(Tracer *tracer, uint32_t lowest) {
    Polygon *polygon = &tracer->polygon;
    const Point *points = tracer->corners->points.items;
    uint32_t number = (uint32_t)polygon->rings.count;
    Ring ring = {polygon->points.count, 0, !tracer->corners->is_positive.items[lowest]};
    uint32_t first = ring.is_hole ? lowest + 1 : lowest;
    uint32_t corner = first;
    do {
        polygon->points.items[polygon->points.count++] = points[corner];
        polygon->points.items[polygon->points.count++] = points[corner ^ 1];
        Link link = tracer->links[corner ^ 1];
        tracer->ring_of_edge[link.label] = number;
        corner = link.across;
    } while (corner != first);
    ring.count = polygon->points.count - ring.first;
    array_push(&polygon->rings, ring);
    array_push(&tracer->origins, (RingOrigin){lowest, number});
}

/* The nearest edge to the left of a hole is of the same component, and its ring began earlier. */
static void assign_holes(Tracer *tracer) {
    SCOPED(rank_set_free) RankSet crossed = rank_set_new(tracer->corners->points.count / 2);
    size_t corner = 0;
    for (size_t ring = 0; ring < tracer->origins.count; ring++) {
        if (!tracer->polygon.rings.items[ring].is_hole)
            continue;
        RingOrigin *hole = &tracer->origins.items[ring];
        for (; corner < hole->start; corner++)
            rank_set_toggle(&crossed, tracer->links[corner].label);
        size_t edge = rank_set_before(&crossed, tracer->links[corner].label);
        assert(edge != NO_RANK);
        hole->shell = tracer->origins.items[tracer->ring_of_edge[edge]].shell;
    }
}

typedef struct {
    int64_t shell;
    Ring ring;
} OwnedRing;

static void group_rings_by_shell(Polygon *polygon, const RingOrigin *origins) {
    size_t count = polygon->rings.count;
    SCRATCH OwnedRing *owned = memory_resize(NULL, count, sizeof *owned);
    for (size_t i = 0; i < count; i++)
        owned[i] = (OwnedRing){origins[i].shell, polygon->rings.items[i]};
    sort_by_key(owned, count, sizeof *owned, offsetof(OwnedRing, shell));
    PointList grouped = {0};
    array_reserve(&grouped, polygon->points.count);
    for (size_t i = 0; i < count; i++) {
        Ring ring = owned[i].ring;
        memcpy(grouped.items + grouped.count, polygon->points.items + ring.first,
               ring.count * sizeof(Point));
        polygon->rings.items[i] = (Ring){grouped.count, ring.count, ring.is_hole};
        grouped.count += ring.count;
    }
    array_free(&polygon->points);
    polygon->points = grouped;
}

Polygon polygon_from_corners(Corners *corners) {
    size_t count = corners->points.count;
    if (count >= NO_INDEX)
        memory_exhausted();
    Tracer tracer = {corners, link_vertical_edges(corners),
                     .ring_of_edge = indices_unset(count / 2)};
    array_reserve(&tracer.polygon.points, count);
    for (uint32_t corner = 0; corner < count; corner += 2)
        if (tracer.ring_of_edge[tracer.links[corner].label] == NO_INDEX)
            trace_ring(&tracer, corner);

    size_t holes = polygon_hole_count(&tracer.polygon);
    bool needs_grouping = holes > 0 && tracer.polygon.rings.count - holes > 1;
    if (needs_grouping)
        assign_holes(&tracer);
    memory_free(tracer.links);
    memory_free(tracer.ring_of_edge);
    array_free(&corners->points);
    array_free(&corners->is_positive);
    if (needs_grouping)
        group_rings_by_shell(&tracer.polygon, tracer.origins.items);
    array_free(&tracer.origins);
    return tracer.polygon;
}
