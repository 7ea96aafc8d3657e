/* Hole-free polygons of one component and any size, for tests and benchmarks. Each has about
 * `vertices` vertices (at least 4), takes O(n log n), and is freed by the caller. */
#ifndef TESTS_SUPPORT_LARGE_POLYGONS_H
#define TESTS_SUPPORT_LARGE_POLYGONS_H

#include "base/random.h"
#include "geometry/polygon.h"

/* Teeth of random widths and lengths on one spine. */
Polygon sample_comb(Random *random, size_t vertices);

/* Orthogonally convex: four random staircases, and so four knobs. Its area is quadratic. */
Polygon sample_convex(Random *random, size_t vertices);

/* `name` is comb, spiral, staircase, convex or random (the maze). Any other gives no blocks. */
Polygon sample_named(const char *name, Random *random, size_t vertices);

#endif
