/* Small polygons for tests: from pictures, at random, and transformed. The caller frees each. */
#ifndef TESTS_SUPPORT_POLYGONS_H
#define TESTS_SUPPORT_POLYGONS_H

#include "base/random.h"
#include "geometry/polygon.h"
#include "geometry/pose.h"

/* '#' is a block. Rows run from the top and end in '\n' or '/'; the last one has y = 0. */
Polygon sample_picture(const char *picture);

/* The picture of a small polygon, for the message of a failed test. Free it with memory_free. */
char *sample_picture_text(const Polygon *polygon);

/* The random polygons are not empty, lie in [0, size) x [0, size), and may have corner contacts. */

/* Each block is inside with a chance of `percent`. */
Polygon sample_bitmap(Random *random, Coord size, size_t percent);

/* One of those three kinds: any number of components and holes. */
Polygon sample_any(Random *random, Coord size);

/* One component without holes. */
Polygon sample_hole_free(Random *random, Coord size);

/* These change the polygon in place. */

/* Gives each gap between successive x or y coordinates a random length from 1 to `longest`. */
void sample_stretch(Polygon *polygon, Random *random, Coord longest);
void sample_scale(Polygon *polygon, Coord factor);
void sample_move(Polygon *polygon, Pose pose);

/* Any of the eight symmetries, and a small shift. */
Pose sample_pose(Random *random);

#endif
