/* The nodes of G(P) and its maximal cliques: the blocks of one component, row by row, and its
 * maximal squares. Linear in the blocks, whatever the bounding box. */
#ifndef SOLVER_HOLEFREE_CHORDAL_BLOCKS_H
#define SOLVER_HOLEFREE_CHORDAL_BLOCKS_H

#include "geometry/polygon.h"

/* The blocks of row y with x0 <= x < x1, numbered from `first`. */
typedef struct {
    Coord y, x0, x1;
    size_t first;
} BlockRun;

/* Owns both lists. */
typedef struct {
    ARRAY(BlockRun) runs; /* by y, then x, and none touches the next */
    SizeList row_starts;  /* the first run of each row, and then the number of runs */
    size_t count;
    Coord width;
} BlockRows;

/* The bounding box of `component` starts at (0, 0). */
BlockRows block_rows_create(const Polygon *component);

/* The number of a block that is inside. Its row goes on with the next numbers. */
size_t block_rows_find(const BlockRows *rows, Point block);

/* By y, then x, of the lower left corner. */
SquareList block_rows_maximal_squares(const BlockRows *rows);

void block_rows_free(BlockRows *rows);

#endif
