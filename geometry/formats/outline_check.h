/* Validates the rings of an outline by winding numbers. O(n log n). */
#ifndef GEOMETRY_FORMATS_OUTLINE_CHECK_H
#define GEOMETRY_FORMATS_OUTLINE_CHECK_H

#include "geometry/formats/outline.h"

/* Whether each ring, each shell less its holes, and all of these together cover every point once
 * or not at all. `turns[r]` is 1 if ring r runs anticlockwise, and else -1. */
bool outline_check(const Outline *outline, const int *turns, Error *error);

#endif
