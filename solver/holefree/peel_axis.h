/* The medial axis of a hole-free component, as a tree on its maximal squares in which the squares
 * over any one block are connected. Members of a family are joined in a path, and links join the
 * families. O(n log n). */
#ifndef SOLVER_HOLEFREE_PEEL_AXIS_H
#define SOLVER_HOLEFREE_PEEL_AXIS_H

#include "solver/maximal.h"

/* A frame looks at the plane from one of four sides, so that code for the left serves them all. */
typedef enum { FRAME_LEFT, FRAME_RIGHT, FRAME_BOTTOM, FRAME_TOP, FRAME_COUNT } PeelFrame;

static inline Rect frame_swap_axes(PeelFrame frame, Rect rect) {
    bool swaps = frame == FRAME_BOTTOM || frame == FRAME_TOP;
    return swaps ? (Rect){rect.y0, rect.x0, rect.y1, rect.x1} : rect;
}

static inline Rect frame_mirror(PeelFrame frame, Rect rect) {
    bool mirrors = frame == FRAME_RIGHT || frame == FRAME_TOP;
    return mirrors ? (Rect){-rect.x1, rect.y0, -rect.x0, rect.y1} : rect;
}

/* The side of `rect` that the frame is named for becomes its left side. */
static inline Rect frame_enter(PeelFrame frame, Rect rect) {
    return frame_mirror(frame, frame_swap_axes(frame, rect));
}

static inline Rect frame_leave(PeelFrame frame, Rect rect) {
    return frame_swap_axes(frame, frame_mirror(frame, rect));
}

/* Joins one member of each of two families. */
typedef struct {
    uint32_t family[2];
    Coord offset[2];
} AxisLink;

typedef struct {
    RectList families;
    ARRAY(AxisLink) links; /* one fewer than families */
} PeelAxis;

/* A member's offset is its distance from the one at the family's lower left. */
static inline Coord family_last_offset(Rect family) {
    return coord_abs((family.x1 - family.x0) - (family.y1 - family.y0));
}

static inline bool family_is_horizontal(Rect family) {
    return family.x1 - family.x0 > family.y1 - family.y0;
}

static inline Rect family_member(Rect family, Coord offset) {
    bool horizontal = family_is_horizontal(family);
    return square_rect((Square){family.x0 + (horizontal ? offset : 0),
                                family.y0 + (horizontal ? 0 : offset), family_side(family)});
}

PeelAxis axis_of_component(const Polygon *component);
void axis_free(PeelAxis *axis);

#endif
