#include "geometry/sweep.h"

#include "geometry/ranks.h"

/* Leaf i holds the change of depth at column i, so an edge touches two leaves. The depths of a node
 * count from the depth just left of it. Leaves from the last column on have no length, and no say
 * in the depths. The root is node 1. */
struct SweepNode {
    Coord length_at_least;
    int32_t change, least, most;
    bool is_stale;
};

void sweep_add_edge(Sweep *sweep, Coord y, Coord x0, Coord x1, int32_t weight) {
    size_t place = sweep->columns.count;
    if (place > INT32_MAX)
        memory_exhausted();
    array_push(&sweep->columns, x0);
    array_push(&sweep->columns, x1);
    array_push(&sweep->edges, (SweepEdge){y, (uint32_t)place, (uint32_t)place + 1, weight});
}

void sweep_add_rects(Sweep *sweep, const Rect *rects, size_t count) {
    size_t bottom = sweep->edges.count;
    array_reserve(&sweep->edges, bottom + 2 * count);
    for (size_t i = 0; i < count; i++)
        if (!rect_is_empty(rects[i]))
            sweep_add_edge(sweep, rects[i].y0, rects[i].x0, rects[i].x1, 1);
    for (size_t i = 0; i < count; i++) {
        if (!rect_is_empty(rects[i])) {
            SweepEdge below = sweep->edges.items[bottom++];
            array_push(&sweep->edges, (SweepEdge){rects[i].y1, below.left, below.right, -1});
        }
    }
}

void sweep_add_ring(Sweep *sweep, const Point *points, size_t count, int32_t weight) {
    for (size_t i = 0; i < count; i++) {
        Point from = points[i];
        Point to = points[i + 1 < count ? i + 1 : 0];
        if (from.y == to.y)
            sweep_add_edge(sweep, from.y, coord_min(from.x, to.x), coord_max(from.x, to.x),
                           from.x < to.x ? weight : -weight);
    }
}

static inline SweepNode nodes_joined(const SweepNode *left, const SweepNode *right) {
    SweepNode node = *left;
    node.is_stale = false;
    if (right->length_at_least == 0)
        return node;
    int32_t least = left->change + right->least;
    int32_t most = left->change + right->most;
    node.change += right->change;
    node.least = least < left->least ? least : left->least;
    node.most = most > left->most ? most : left->most;
    node.length_at_least = (left->length_at_least & -(Coord)(left->least <= least)) +
                           (right->length_at_least & -(Coord)(least <= left->least));
    return node;
}

void sweep_start(Sweep *sweep) {
    CoordList distinct = coords_to_ranks(sweep->columns.items, sweep->columns.count);
    for (size_t i = 0; i < sweep->edges.count; i++) {
        SweepEdge *edge = &sweep->edges.items[i];
        edge->left = (uint32_t)sweep->columns.items[edge->left];
        edge->right = (uint32_t)sweep->columns.items[edge->right];
    }
    array_free(&sweep->columns);
    sweep->columns = distinct;
    sort_by_key(sweep->edges.items, sweep->edges.count, sizeof(SweepEdge), offsetof(SweepEdge, y));

    for (sweep->leaves = 1; sweep->leaves < distinct.count;)
        sweep->leaves *= 2;
    SweepNode *nodes = memory_alloc(2 * sweep->leaves, sizeof *nodes);
    for (size_t i = 0; i + 1 < distinct.count; i++)
        nodes[sweep->leaves + i].length_at_least = distinct.items[i + 1] - distinct.items[i];
    for (size_t node = sweep->leaves - 1; node > 0; node--)
        nodes[node] = nodes_joined(&nodes[2 * node], &nodes[2 * node + 1]);
    sweep->nodes = nodes;
}

static void change_depth_from(Sweep *sweep, size_t column, int32_t weight) {
    SweepNode *leaf = &sweep->nodes[sweep->leaves + column];
    leaf->least = leaf->most = leaf->change += weight;
    array_push(&sweep->stale, (uint32_t)(sweep->leaves + column));
}

void sweep_apply(Sweep *sweep, SweepEdge edge) {
    change_depth_from(sweep, edge.left, edge.weight);
    change_depth_from(sweep, edge.right, -edge.weight);
}

Rect sweep_next_band(Sweep *sweep, size_t *next) {
    const SweepEdge *edges = sweep->edges.items;
    Coord y = edges[*next].y;
    while (*next < sweep->edges.count && edges[*next].y == y)
        sweep_apply(sweep, edges[(*next)++]);
    Coord top = *next < sweep->edges.count ? edges[*next].y : y;
    return (Rect){sweep->columns.items[0], y, array_last(&sweep->columns), top};
}

/* Level by level, so that the edges of one height share the work on their common ancestors. */
static void refresh(Sweep *sweep) {
    SweepNode *nodes = sweep->nodes;
    uint32_t *stale = sweep->stale.items;
    size_t count = sweep->stale.count;
    while (count > 1) {
        size_t parents = 0;
        for (size_t i = 0; i < count; i++) {
            uint32_t parent = stale[i] / 2;
            stale[parents] = parent;
            parents += !nodes[parent].is_stale;
            nodes[parent].is_stale = true;
        }
        count = parents;
        for (size_t i = 0; i < count; i++) {
            size_t node = stale[i];
            nodes[node] = nodes_joined(&nodes[2 * node], &nodes[2 * node + 1]);
        }
    }
    for (size_t node = count ? stale[0] / 2 : 0; node > 0; node /= 2)
        nodes[node] = nodes_joined(&nodes[2 * node], &nodes[2 * node + 1]);
    sweep->stale.count = 0;
}

Depths sweep_depths(Sweep *sweep) {
    refresh(sweep);
    const SweepNode *root = &sweep->nodes[1];
    return (Depths){root->least, root->most, root->length_at_least};
}

static bool leaves_range(const SweepNode *node, int64_t base, int32_t low, int32_t high) {
    return node->length_at_least > 0 && (base + node->least < low || base + node->most > high);
}

static size_t find_outside_range(Sweep *sweep, size_t column, int32_t low, int32_t high) {
    refresh(sweep);
    const SweepNode *nodes = sweep->nodes;
    size_t node = sweep->leaves + column;
    int64_t base = 0;
    for (size_t ancestor = node; ancestor > 1; ancestor /= 2)
        base += ancestor % 2 ? nodes[ancestor - 1].change : 0;
    while (!leaves_range(&nodes[node], base, low, high)) {
        base += nodes[node].change;
        while (node % 2)
            node /= 2;
        if (node++ == 0)
            return sweep->columns.count - 1;
    }
    while (node < sweep->leaves) {
        node *= 2;
        if (!leaves_range(&nodes[node], base, low, high))
            base += nodes[node++].change;
    }
    return node - sweep->leaves;
}

size_t sweep_find_below(Sweep *sweep, size_t column, int32_t depth) {
    return find_outside_range(sweep, column, depth, INT32_MAX);
}

size_t sweep_find_above(Sweep *sweep, size_t column, int32_t depth) {
    return find_outside_range(sweep, column, INT32_MIN, depth);
}

void sweep_free(Sweep *sweep) {
    array_free(&sweep->edges);
    array_free(&sweep->columns);
    array_free(&sweep->stale);
    memory_free(sweep->nodes);
    *sweep = (Sweep){0};
}

Count rects_union_area(const Rect *rects, size_t count) {
    SCOPED(sweep_free) Sweep sweep = {0};
    sweep_add_rects(&sweep, rects, count);
    sweep_start(&sweep);
    Count area = 0;
    for (size_t next = 0; next < sweep.edges.count;) {
        Rect band = sweep_next_band(&sweep, &next);
        Depths depths = sweep_depths(&sweep);
        Coord uncovered = depths.least == 0 ? depths.length_at_least : 0;
        area += (Count)(band.x1 - band.x0 - uncovered) * (band.y1 - band.y0);
    }
    return area;
}
