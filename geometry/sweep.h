/* The sweep of Klee's measure: a horizontal line moves up through weighted rectangles, and a tree
 * keeps the depth along it, which is the sum of the weights over each point. O(n log n) in all. */
#ifndef GEOMETRY_SWEEP_H
#define GEOMETRY_SWEEP_H

#include "geometry/primitives.h"

/* From `y` upwards, the depth between two columns is greater by `weight`. */
typedef struct {
    Coord y;
    uint32_t left, right; /* in Sweep.columns */
    int32_t weight;
} SweepEdge;

typedef struct SweepNode SweepNode;

/* Start zeroed, add edges, call sweep_start, and then apply `edges` in their order. */
typedef struct {
    ARRAY(SweepEdge) edges; /* by y, and otherwise in the order of their adding */
    CoordList columns;      /* the distinct x in order; the line spans the first to the last */
    SweepNode *nodes;
    size_t leaves;
    IndexList stale; /* leaves whose ancestors are out of date */
} Sweep;

/* The depths along the whole line. */
typedef struct {
    int32_t least, most;
    Coord length_at_least;
} Depths;

void sweep_add_edge(Sweep *sweep, Coord y, Coord x0, Coord x1, int32_t weight);

/* Adds the bottoms of all rectangles with weight 1, then their tops. Skips empty rectangles. */
void sweep_add_rects(Sweep *sweep, const Rect *rects, size_t count);

/* Adds the horizontal edges of a ring, so that the depth grows by `weight` on their left. */
void sweep_add_ring(Sweep *sweep, const Point *points, size_t count, int32_t weight);

void sweep_start(Sweep *sweep);
void sweep_apply(Sweep *sweep, SweepEdge edge);

/* Applies all edges at the height of edge `*next`, and moves `*next` past them. Returns the band
 * from there up to the next edge, which is empty after the last. */
Rect sweep_next_band(Sweep *sweep, size_t *next);

Depths sweep_depths(Sweep *sweep);

/* The first column from `column` on where the depth to its right is below, or above, `depth`. The
 * last column if there is none. */
size_t sweep_find_below(Sweep *sweep, size_t column, int32_t depth);
size_t sweep_find_above(Sweep *sweep, size_t column, int32_t depth);

void sweep_free(Sweep *sweep);

/* Klee's measure: the area of the union of any rectangles, of which some may be empty. */
Count rects_union_area(const Rect *rects, size_t count);

#endif
