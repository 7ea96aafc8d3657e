/* Makes the paths of a layout. */
#ifndef REDUCE_LAYOUT_PATH_H
#define REDUCE_LAYOUT_PATH_H

#include "reduce/layout.h"

/* The points from `first` to the end of the list as a path. Removes those that are not corners. */
Path path_from_tail(PointList *points, size_t first, bool is_closed);

/* Appends the corners of a rectangle, anticlockwise. */
Path path_round_box(PointList *points, Rect box);

#endif
