/* Prints the rings of a polygon, valid as OGC simple features, in the punctuation of a format. */
#ifndef GEOMETRY_FORMATS_RING_WRITER_H
#define GEOMETRY_FORMATS_RING_WRITER_H

#include <stdio.h>

#include "geometry/polygon.h"

/* What stands between two things. The caller opens the first ring and closes the last. */
typedef struct {
    const char *x_and_y, *two_points;
    const char *shell_and_hole, *two_holes, *two_components;
    bool repeats_first_point;
} RingPunctuation;

/* Returns whether the last ring was a hole. Expected O(n). */
bool rings_write(const Polygon *polygon, const RingPunctuation *between, FILE *stream);

#endif
