/* The paper's Extend-Partial-Solution: a minimum cover of a hole-free component, in time polynomial
 * in its vertices whatever its coordinates. The paper's bound is O(n^10). Writes no witnesses. */
#ifndef SOLVER_HOLEFREE_RECPACK_H
#define SOLVER_HOLEFREE_RECPACK_H

#include "solver/solution.h"

#define RECPACK_VERTEX_LIMIT 5000

/* Fails with STATUS_LIMIT past the limit. */
Coverer recpack_cover;

/* Adds to `cover` the fewest squares that complete `placed`, a partial solution. */
bool recpack_extend(const Polygon *component, const SquareList *placed, const Monitor *monitor,
                    Cover *cover, Error *error);

/* Vertical and horizontal lines, by their coordinates. */
typedef struct {
    CoordList xs, ys;
} GridLines;

/* The maximal squares with a corner where one of `lines` crosses a line through a vertex. */
typedef struct {
    GridLines lines;
    SquareList squares;
} GridSquares;

/* A partial solution R of the polygon P. The paper's sets of lattice points C and D only grow with
 * R, so their maximal squares are kept from one iteration to the next, until R covers them. */
typedef struct {
    const Polygon *polygon; /* borrowed */
    GridLines vertex_lines;
    RectList packs;         /* R */
    GridSquares candidates; /* from C: at least one is unambiguous */
    GridSquares padded;     /* from D */
} PartialSolution;

/* The empty one. O(n^3). */
PartialSolution partial_create(const Polygon *polygon);

/* Adds a rec-pack, which the caller knows to keep R a partial solution. */
void partial_add(PartialSolution *partial, Rect pack);

/* Whether R covers `rect`, or all of P, by Klee's measure. */
bool partial_covers_rect(const PartialSolution *partial, Rect rect);
bool partial_covers_polygon(const PartialSolution *partial);

/* Check-if-Unambiguous: whether `square` is maximal, and holds some uncovered block together with
 * all its uncovered neighbours in G(P). */
bool partial_is_unambiguous(const PartialSolution *partial, Square square);

/* Generate-Rec-pack: the longest row of copies of `seed`, a maximal square of R, that follows it
 * within a strip and overlaps nothing in R. It heads right after `turns` quarter turns of the
 * plane, and is empty if there is none. O(n + |R|). */
Rect partial_generate_recpack(const PartialSolution *partial, Square seed, int turns);

void partial_free(PartialSolution *partial);

#endif
