/* A static R-tree, packed by sorting into tiles: which rectangles overlap a given one. Building
 * takes two radix sorts, and a query typically O(log n) plus its answers. */
#ifndef SOLVER_HOLES_KERNEL_RECT_TREE_H
#define SOLVER_HOLES_KERNEL_RECT_TREE_H

#include "geometry/shapes.h"

typedef struct {
    Rect bounds;
    uint32_t first, count; /* its children; a leaf has none, and `first` names its rectangle */
} RectNode;

/* The root is last. Its owner calls array_free. */
typedef ARRAY(RectNode) RectTree;

RectTree rect_tree_build(const RectList *rects);

/* Appends the index of each rectangle that shares a block with `rect`. */
void rect_tree_find(const RectTree *tree, Rect rect, IndexList *found);

#endif
