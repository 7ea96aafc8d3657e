/* Packs separate pieces into rows, and joins them into one polygon with bridges.
 *
 * A bridge is a rec-pack of side 2 that meets its neighbours only along edges of length 1. No
 * square of side 2 crosses such an edge, so a bridge costs its own squares whatever the rest does.
 */
#ifndef REDUCE_BRIDGES_H
#define REDUCE_BRIDGES_H

#include "geometry/cover.h"

/* The extreme points of a piece, where a bridge can touch it and nothing else. Along each axis
 * they are the least and the greatest point; ties go to the greater other coordinate. */
typedef struct {
    Point least[2], greatest[2];
} Extremes;

/* For at least one rectangle. */
Extremes extremes_of_rects(const RectList *rects);

/* Gives each piece a shift, and appends the bridges. The whole then starts at (0, 0), and is about
 * as high as wide. Without pieces the result is one bridge, since a polygon is never empty. */
void bridges_join(const Extremes *pieces, size_t count, Point *shifts, RecPackList *bridges);

#endif
