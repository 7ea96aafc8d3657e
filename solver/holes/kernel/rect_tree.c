#include "solver/holes/kernel/rect_tree.h"

#include "base/sort.h"

enum { FAN_OUT = 8, DEPTH_LIMIT = 12 };

/* Orders one level so that each run of FAN_OUT nodes lies close together. */
static void sort_into_tiles(RectNode *nodes, size_t count) {
    size_t slice = FAN_OUT;
    while (slice * slice < count * FAN_OUT)
        slice += FAN_OUT;
    sort_by_key(nodes, count, sizeof *nodes, offsetof(RectNode, bounds.y0));
    for (size_t first = 0; first < count; first += slice)
        sort_by_key(nodes + first, count - first < slice ? count - first : slice, sizeof *nodes,
                    offsetof(RectNode, bounds.x0));
}

static void add_parents(RectTree *tree, size_t first, size_t end) {
    while (first < end) {
        RectNode parent = {tree->items[first].bounds, (uint32_t)first, 0};
        for (; first < end && parent.count < FAN_OUT; first++, parent.count++)
            parent.bounds = rect_hull(parent.bounds, tree->items[first].bounds);
        array_push(tree, parent);
    }
}

RectTree rect_tree_build(const RectList *rects) {
    RectTree tree = {0};
    array_reserve(&tree, rects->count + rects->count / (FAN_OUT - 1) + DEPTH_LIMIT);
    for (size_t i = 0; i < rects->count; i++)
        array_push(&tree, (RectNode){rects->items[i], (uint32_t)i, 0});
    for (size_t first = 0; tree.count == 1 || tree.count - first > 1;) {
        size_t end = tree.count;
        sort_into_tiles(tree.items + first, end - first);
        add_parents(&tree, first, end);
        first = end;
    }
    return tree;
}

static bool rects_overlap(const Rect *a, const Rect *b) {
    return (a->x0 < b->x1) & (b->x0 < a->x1) & (a->y0 < b->y1) & (b->y0 < a->y1);
}

void rect_tree_find(const RectTree *tree, Rect rect, IndexList *found) {
    const RectNode *pending[FAN_OUT * DEPTH_LIMIT];
    size_t count = 0;
    if (tree->count)
        pending[count++] = &array_last(tree);
    while (count) {
        const RectNode *parent = pending[--count];
        for (uint32_t i = 0; i < parent->count; i++) {
            const RectNode *child = &tree->items[parent->first + i];
            if (!rects_overlap(&child->bounds, &rect))
                continue;
            if (child->count)
                pending[count++] = child;
            else
                array_push(found, child->first);
        }
    }
}
