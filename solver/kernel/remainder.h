/* A region from which rectangles are taken away, one after another. Each costs a query of an R-tree
 * and the fragments of the pieces that it meets. */
#ifndef SOLVER_KERNEL_REMAINDER_H
#define SOLVER_KERNEL_REMAINDER_H

#include "solver/kernel/pieces.h"

typedef struct {
    Rect rect;
    uint32_t next; /* in its piece, or among the unused */
} Fragment;

/* Its owner calls remainder_free. */
typedef struct {
    const PieceTree *tree;
    ARRAY(Fragment) fragments;
    IndexList first; /* for each piece, one of its fragments, or NO_INDEX */
    uint32_t unused;
    size_t piece; /* those before it are gone */
    IndexList found;
    size_t work; /* fragments looked at so far */
} Remainder;

/* Borrows the tree of the pieces. */
Remainder remainder_create(const PieceList *pieces, const PieceTree *tree);

/* The lowest fragment of the first piece that has any. False if nothing remains. */
bool remainder_next(Remainder *remainder, Rect *fragment);

void remainder_take(Remainder *remainder, Rect rect);
void remainder_free(Remainder *remainder);

#endif
