/* Checks a cover without any solver. Near-linear in vertices, rec-packs and witness runs. */
#ifndef GEOMETRY_CHECK_H
#define GEOMETRY_CHECK_H

#include "geometry/cover.h"
#include "geometry/polygon.h"

/* Whether the union of the squares is the polygon, by its area (Klee's measure). Otherwise fails
 * with STATUS_CHECK_FAILED, and names a block that is outside or uncovered. */
bool check_squares(const Polygon *polygon, const Cover *cover, Error *error);

/* Whether the witnesses are inside and pairwise independent. Otherwise fails with
 * STATUS_CHECK_FAILED, and names the blocks. */
bool check_witnesses(const Polygon *polygon, const Cover *cover, Error *error);

#endif
