/* What some squares leave of a polygon, as rectangles, and an index that finds them by place. */
#ifndef SOLVER_KERNEL_PIECES_H
#define SOLVER_KERNEL_PIECES_H

#include "geometry/polygon.h"

/* Left of `floor_x0` and from `floor_x1` on, the blocks just below the piece are uncovered too. */
typedef struct {
    Rect rect;
    Coord floor_x0, floor_x1;
} UncoveredPiece;

typedef ARRAY(UncoveredPiece) PieceList;

/* Disjoint rectangles, each as wide as it can be, ordered by their tops. The squares lie inside the
 * polygon. O((n + pieces) log n). */
PieceList uncovered_pieces(const Polygon *polygon, const SquareList *squares);

typedef struct {
    Rect bounds;
    uint32_t first, count; /* its children; a leaf has none, and `first` names its piece */
} PieceNode;

/* A static R-tree, packed by sorting into tiles. Building takes a radix sort, and a query typically
 * O(log n) plus its answers. The root is last. Its owner calls array_free. */
typedef ARRAY(PieceNode) PieceTree;

/* The pieces are any records of this size that begin with a Rect. */
PieceTree piece_tree_build(const void *pieces, size_t count, size_t size);

/* Appends the index of each piece that shares a block with `rect`. */
void piece_tree_find(const PieceTree *tree, Rect rect, IndexList *found);

#endif
