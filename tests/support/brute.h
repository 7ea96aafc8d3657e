/* Answers by definition, block by block, for polygons of up to a few hundred blocks. Shares no code
 * with the solvers or the checkers. */
#ifndef TESTS_SUPPORT_BRUTE_H
#define TESTS_SUPPORT_BRUTE_H

#include "geometry/cover.h"
#include "tests/support/grid.h"

enum { BRUTE_NO_COVER = -1 };

/* The valid squares that lie in no larger one, sorted by y and then x. The caller frees them. */
SquareList brute_maximal_squares(const Polygon *polygon);

/* The size of a minimum cover, by branching. */
int64_t brute_minimum(const Polygon *polygon);

/* The same with only `sides` (any if empty) up to `max_side` (any if 0), or BRUTE_NO_COVER. */
int64_t brute_minimum_with_sides(const Polygon *polygon, CoordList sides, Coord max_side);

/* Whether the union of the squares is the polygon. */
bool brute_squares_are_valid(const Polygon *polygon, const Cover *cover);

/* Whether the witnesses are inside and pairwise independent. */
bool brute_witnesses_are_valid(const Polygon *polygon, const Cover *cover);

#endif
