/* A polygon block by block, with its maximal squares. Time and memory are linear in the blocks,
 * whatever the bounding box. */
#ifndef SOLVER_BLOCK_ROWS_H
#define SOLVER_BLOCK_ROWS_H

#include "solver/solution.h"

/* `length` blocks from (x, y) to the right, which are numbered from `first`. */
typedef struct {
    Coord x, y;
    uint32_t length, first;
} BlockRun;

/* Blocks and squares are numbered by y, then x, of the lower left corner. So the blocks of a square
 * are `side` numbers in a row from its corner block, and from each block above that. Its owner
 * calls block_rows_free. */
typedef struct {
    ARRAY(BlockRun) runs; /* none touches the next */
    uint32_t count;       /* of the blocks */
    uint32_t *above;      /* for each block, the one above it, or NO_INDEX */
    SquareList squares;
    IndexList corners; /* for each square, its lower left block */
    bool sides_bind;   /* some maximal square has a side that is not allowed */
} BlockRows;

/* The caller has limited the area. If `options` restrict the sides, the squares are the largest
 * allowed one at each block, unless that of a neighbouring block holds it. */
BlockRows block_rows_create(const Polygon *polygon, const SolveOptions *options);

void block_rows_free(BlockRows *rows);

#endif
