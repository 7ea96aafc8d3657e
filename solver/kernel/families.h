/* The sliding families of allowed squares, and the squares that convex vertices force. */
#ifndef SOLVER_KERNEL_FAMILIES_H
#define SOLVER_KERNEL_FAMILIES_H

#include "solver/coarse.h"

typedef enum { AXIS_X, AXIS_Y, AXIS_COUNT } Axis;

/* Its members are all the squares of this side in the rectangle. They slide along one axis at most,
 * unless the side is less than that of the maximal squares. No two families share a member. */
typedef struct {
    Rect rect;
    Coord side;
} Family;

/* Its owner calls families_free. */
typedef struct {
    const Coarse *coarse; /* borrowed */
    ARRAY(Family) list;   /* without those whose only member is forced */
    SquareList forced;
    PointList forcing_blocks; /* for each forced square, its block at a convex vertex */
    bool sides_bind;          /* some maximal square has a side that is not allowed */
    bool hold_all_blocks;     /* each maximal square has room for an allowed one */
} Families;

/* O(n log n). */
Families families_find(const Coarse *coarse);

void families_free(Families *families);

static inline Axis axis_across(Axis axis) {
    return axis == AXIS_X ? AXIS_Y : AXIS_X;
}

static inline Coord rect_low(Rect rect, Axis axis) {
    return axis == AXIS_X ? rect.x0 : rect.y0;
}

static inline Coord rect_high(Rect rect, Axis axis) {
    return axis == AXIS_X ? rect.x1 : rect.y1;
}

static inline Rect rect_with_range(Rect rect, Axis axis, Coord low, Coord high) {
    return axis == AXIS_X ? (Rect){low, rect.y0, high, rect.y1}
                          : (Rect){rect.x0, low, rect.x1, high};
}

static inline bool family_slides(const Family *family, Axis axis) {
    return rect_high(family->rect, axis) - rect_low(family->rect, axis) > family->side;
}

#endif
