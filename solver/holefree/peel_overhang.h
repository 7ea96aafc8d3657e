/* The overhang of a peeled branch: its chosen squares that still reach into the current square.
 *
 * It is four mergeable heaps, one per frame, ordered by left side. So a side that moves inwards
 * meets only the squares in its way, however many others there are. Each operation costs O(log n)
 * amortised. */
#ifndef SOLVER_HOLEFREE_PEEL_OVERHANG_H
#define SOLVER_HOLEFREE_PEEL_OVERHANG_H

#include "solver/holefree/peel_axis.h"

/* Points into a store. A zeroed overhang is empty, and one that is dropped needs no freeing. */
typedef struct {
    uint32_t root[FRAME_COUNT];
} Overhang;

/* A node of four skew heaps at once. Node 0 is the empty heap. */
typedef struct {
    Rect square;
    uint32_t children[FRAME_COUNT][2];
} OverhangNode;

/* The rows of a slab that a square covers, from the current column up to `x1`. */
typedef struct {
    Coord y0, y1, x1;
    uint32_t node;
} OverhangTrace;

/* Holds the squares of all overhangs. A zeroed store is empty. */
typedef struct {
    ARRAY(OverhangNode) nodes;
    ARRAY(OverhangTrace) traces; /* scratch */
} OverhangStore;

/* Drops the overhang for one of a single square. */
void overhang_replace(OverhangStore *store, Overhang *overhang, Rect square);

/* Uses up both. */
Overhang overhang_merge(OverhangStore *store, Overhang a, Overhang b);

/* Whether `slab` has a block that no square covers, and if so a leftmost one, after which the
 * overhang must be dropped. Slab and block are in the frame. The slab's rows are those of the
 * current square, and no later call asks about it or about other rows of the present squares. */
bool overhang_find_uncovered(OverhangStore *store, Overhang *overhang, PeelFrame frame, Rect slab,
                             Point *block);

void overhang_store_free(OverhangStore *store);

#endif
