/* Cuts a polygon along its horizontal edges, each extended through the inside. */
#include "geometry/polygon.h"
#include "geometry/ranks.h"

typedef struct {
    Coord y;
    size_t ends; /* its start and its end are this entry of the ranks and the next */
} Edge;

typedef struct {
    Coord since; /* the bottom of the open rectangle to its right */
    bool opens;  /* the inside is to its right */
} Wall;

typedef struct {
    const Coord *columns;
    RankSet *crossed; /* the columns where the sweep line crosses the boundary */
    Wall *walls;      /* by column */
    RectList rects;
} Slicer;

/* Ends, at height `y`, the rectangle that is open just left of `column`, if there is one. */
static void cut_left_of(Slicer *slicer, size_t column, Coord y) {
    size_t left = rank_set_before(slicer->crossed, column);
    if (left == NO_RANK || !slicer->walls[left].opens || slicer->walls[left].since == y)
        return;
    size_t right = rank_set_after(slicer->crossed, left);
    array_push(&slicer->rects,
               (Rect){slicer->columns[left], slicer->walls[left].since, slicer->columns[right], y});
    slicer->walls[left].since = y;
}

/* An edge going east may join the rectangles on both sides. One going west splits one. */
static void pass_edge(Slicer *slicer, size_t from, size_t to, Coord y) {
    cut_left_of(slicer, from, y);
    if (from < to)
        cut_left_of(slicer, to + 1, y);
    rank_set_toggle(slicer->crossed, from);
    rank_set_toggle(slicer->crossed, to);
    slicer->walls[from] = (Wall){y, true};
    slicer->walls[to] = (Wall){y, false};
}

RectList polygon_to_rects(const Polygon *polygon) {
    SCRATCH ARRAY(Edge) edges = {0};
    SCRATCH CoordList ranks = {0};
    for (size_t r = 0; r < polygon->rings.count; r++) {
        Ring ring = polygon->rings.items[r];
        for (size_t i = 0; i < ring.count; i++) {
            Point from = polygon->points.items[ring.first + i];
            Point to = polygon->points.items[ring.first + ring_next(ring, i)];
            if (from.y == to.y) {
                array_push(&edges, (Edge){from.y, ranks.count});
                array_push(&ranks, from.x);
                array_push(&ranks, to.x);
            }
        }
    }
    sort_by_key(edges.items, edges.count, sizeof(Edge), offsetof(Edge, y));
    SCRATCH CoordList columns = coords_to_ranks(ranks.items, ranks.count);
    SCOPED(rank_set_free) RankSet crossed = rank_set_new(columns.count);
    SCRATCH Wall *walls = memory_alloc(columns.count, sizeof *walls);
    Slicer slicer = {columns.items, &crossed, walls, {0}};
    for (size_t i = 0; i < edges.count; i++) {
        const Coord *ends = ranks.items + edges.items[i].ends;
        pass_edge(&slicer, (size_t)ends[0], (size_t)ends[1], edges.items[i].y);
    }
    return slicer.rects;
}
