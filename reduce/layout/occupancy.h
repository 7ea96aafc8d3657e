/* Which lattice points are taken, a bit for each, with a log that undoes changes. An Occupancy owns
 * its arrays. The cost of a rectangle is its height, for each 64 columns. */
#ifndef REDUCE_LAYOUT_OCCUPANCY_H
#define REDUCE_LAYOUT_OCCUPANCY_H

#include "geometry/primitives.h"

/* The lattice points of a Rect with its boundary: x0 <= x <= x1 and y0 <= y <= y1. It may be a line
 * or a point, so rect_is_empty and rects_overlap do not apply. */
typedef Rect ClosedRect;
typedef RectList ClosedRectList;

typedef struct {
    ClosedRect bounds; /* all points outside count as taken */
    size_t height;
    uint64_t *words;    /* strips of 64 columns, each from the bottom up */
    ClosedRectList log; /* the rectangles that were flipped */
} Occupancy;

Occupancy occupancy_create(ClosedRect bounds);
void occupancy_free(Occupancy *occupancy);

bool occupancy_is_free(const Occupancy *occupancy, ClosedRect rect);

/* Sets all points of a rectangle within the bounds, whatever they were, and logs nothing. */
void occupancy_fill(Occupancy *occupancy, ClosedRect rect, bool taken);

/* Takes a free rectangle or releases a wholly taken one, and logs that. Fails without a change if
 * it is to be taken and is not free. */
bool occupancy_mark(Occupancy *occupancy, ClosedRect rect, bool taken);

/* Undoes the changes since the log had this length. */
void occupancy_undo(Occupancy *occupancy, size_t log_length);

#endif
