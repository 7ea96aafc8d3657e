#include "solver/holefree/peel_overhang.h"

static Rect square_in(const OverhangStore *store, PeelFrame frame, uint32_t node) {
    return frame_enter(frame, store->nodes.items[node].square);
}

static uint32_t merge_heaps(OverhangStore *store, PeelFrame frame, uint32_t a, uint32_t b) {
    uint32_t root;
    uint32_t *slot = &root;
    while (a && b) {
        bool a_is_first = square_in(store, frame, a).x0 <= square_in(store, frame, b).x0;
        *slot = a_is_first ? a : b;
        uint32_t *children = store->nodes.items[*slot].children[frame];
        b = a_is_first ? b : a;
        a = children[1];
        children[1] = children[0];
        slot = &children[0];
    }
    *slot = a ? a : b;
    return root;
}

/* A node belongs to one overhang, so any node of the dropped one can hold the square. */
void overhang_replace(OverhangStore *store, Overhang *overhang, Rect square) {
    uint32_t node = 0;
    for (PeelFrame frame = 0; frame < FRAME_COUNT && !node; frame++)
        node = overhang->root[frame];
    if (store->nodes.count == 0)
        array_push(&store->nodes, (OverhangNode){0});
    if (!node) {
        node = (uint32_t)store->nodes.count;
        array_push(&store->nodes, (OverhangNode){0});
    }
    store->nodes.items[node] = (OverhangNode){.square = square};
    *overhang = (Overhang){{node, node, node, node}};
}

Overhang overhang_merge(OverhangStore *store, Overhang a, Overhang b) {
    for (PeelFrame frame = 0; frame < FRAME_COUNT; frame++)
        a.root[frame] = merge_heaps(store, frame, a.root[frame], b.root[frame]);
    return a;
}

/* Moves the squares that start at or before the slab's first column from the heap to the traces. */
static void take_started_squares(OverhangStore *store, uint32_t *root, PeelFrame frame, Rect slab) {
    while (*root && square_in(store, frame, *root).x0 <= slab.x0) {
        uint32_t node = *root;
        Rect square = square_in(store, frame, node);
        uint32_t *children = store->nodes.items[node].children[frame];
        *root = merge_heaps(store, frame, children[0], children[1]);
        children[0] = children[1] = 0;
        Rect part = rect_intersection(square, slab);
        if (!rect_is_empty(part))
            array_push(&store->traces, (OverhangTrace){part.y0, part.y1, square.x1, node});
    }
}

/* Upwards, and each trace before those that it holds. */
static int compare_traces(const void *left, const void *right) {
    const OverhangTrace *a = left, *b = right;
    if (a->y0 != b->y0)
        return coord_order(a->y0, b->y0);
    if (a->y1 != b->y1)
        return coord_order(b->y1, a->y1);
    return a->x1 != b->x1 ? coord_order(b->x1, a->x1) : coord_order(a->node, b->node);
}

/* Drops the sorted traces that lie within another. Each is compared with the kept ones over its
 * lowest block, of which there are O(1), since the squares are maximal. */
static void drop_held_traces(OverhangStore *store) {
    OverhangTrace *traces = store->traces.items;
    size_t passed = 0, kept = 0;
    for (size_t i = 0; i < store->traces.count; i++) {
        OverhangTrace trace = traces[i];
        bool is_held = false;
        for (size_t k = passed; k < kept; k++) {
            OverhangTrace other = traces[k];
            is_held |= other.y1 >= trace.y1 && other.x1 >= trace.x1;
            if (other.y1 <= trace.y0) {
                traces[k] = traces[passed];
                traces[passed++] = other;
            }
        }
        if (!is_held)
            traces[kept++] = trace;
    }
    store->traces.count = kept;
}

/* The first row from `y` upwards that none of the sorted traces covers. */
static Coord first_uncovered_row(const OverhangStore *store, Coord y) {
    for (size_t i = 0; i < store->traces.count && store->traces.items[i].y0 <= y; i++)
        y = coord_max(y, store->traces.items[i].y1);
    return y;
}

/* Returns the column, at most `limit`, at which the first trace ends, and drops those that do. */
static Coord advance_to_first_end(OverhangStore *store, Coord limit) {
    OverhangTrace *traces = store->traces.items;
    for (size_t i = 0; i < store->traces.count; i++)
        limit = coord_min(limit, traces[i].x1);
    size_t kept = 0;
    for (size_t i = 0; i < store->traces.count; i++)
        if (traces[i].x1 > limit)
            traces[kept++] = traces[i];
    store->traces.count = kept;
    return limit;
}

bool overhang_find_uncovered(OverhangStore *store, Overhang *overhang, PeelFrame frame, Rect slab,
                             Point *block) {
    uint32_t *root = &overhang->root[frame];
    store->traces.count = 0;
    while (slab.x0 < slab.x1) {
        take_started_squares(store, root, frame, slab);
        array_sort(&store->traces, compare_traces);
        *block = (Point){slab.x0, first_uncovered_row(store, slab.y0)};
        if (block->y < slab.y1)
            return true;
        drop_held_traces(store);
        slab.x0 = advance_to_first_end(store, slab.x1);
    }
    for (size_t i = 0; i < store->traces.count; i++)
        *root = merge_heaps(store, frame, *root, store->traces.items[i].node);
    return false;
}

void overhang_store_free(OverhangStore *store) {
    array_free(&store->nodes);
    array_free(&store->traces);
}
